// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
import{$ as Ue,A as Pe,B as Ht,C as Ie,D as Ne,E as w,F as d,G as tt,H as f,I as De,J as R,K as $,L as b,M as y,N as z,O as l,P as et,Q as ot,R as H,S as D,T as je,U as se,V as Pt,W as It,X as re,Y as Et,Z as Nt,_ as gt,a as m,aa as j,b as fe,ba as W,c as ge,ca as qe,d as be,da as C,ea as Dt,f as At,fa as Y,g as ve,ga as T,h as ye,ha as M,i as xe,ia as _,j as we,ja as Fe,k as $e,l as _e,m as Te,n as ke,o as Ee,p as Se,q as Re,r as Ct,s as Me,t as Oe,u as Ae,v as nt,w as Ce,x as Le,y as Lt,z as He}from"./chunk.js";var K={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},at=s=>(...r)=>({_$litDirective$:s,values:r}),Q=class{constructor(r){}get _$AU(){return this._$AM._$AU}_$AT(r,t,e){this._$Ct=r,this._$AM=t,this._$Ci=e}_$AS(r,t){return this.update(r,t)}update(r,t){return this.render(...t)}};var Be="important",Zi=" !"+Be,k=at(class extends Q{constructor(s){if(super(s),s.type!==K.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((r,t)=>{let e=s[t];return e==null?r:r+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${e};`},"")}update(s,[r]){let{style:t}=s.element;if(this.ft===void 0)return this.
ft=new Set(Object.keys(r)),this.render(r);for(let e of this.ft)r[e]==null&&(this.ft.delete(e),e.includes("-")?t.removeProperty(e):t[e]=null);for(let e in r){let i=r[e];if(i!=null){this.ft.add(e);let n=typeof i=="string"&&i.endsWith(Zi);e.includes("-")||n?t.setProperty(e,n?i.slice(0,-11):i,n?Be:""):t[e]=i}}return tt}});var ze=w`
  ha-card {
    display: grid;
    align-content: start;
    gap: 10px;
    height: 100%;
    padding: 12px;
  }
  header {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .title {
    display: grid;
    flex: 1;
    grid-template-columns: auto 1fr;
    column-gap: 10px;
    border-radius: var(--radius);
    text-align: start;
  }
  .back {
    flex: none;
  }
  .badge {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--accent) 20%, transparent);
    color: var(--accent);
  }
  .badge .icon {
    width: 24px;
    height: 24px;
  }
  .name {
    font-weight: 500;
    line-height: 20px;
  }
  .title .note {
    line-height: 16px;
  }
  .switch {
    flex: none;
    width: 60px;
    padding: 4px;
    border-radius: 18px;
    background: color-mix(in srgb, var(--accent) 25%, transparent);
    direction: ltr;
  }
  .switch span {
    display: grid;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--accent);
    color: var(--card-background-color);
    transition: translate 0.18s;
  }
  .switch[aria-checked="true"] span {
    translate: 24px;
  }
  .tabs {
    container-type: inline-size;
    display: flex;
    gap: 6px;
  }
  /* Tight enough for all of their names to fit on a phone. */
  .tabs .button {
    flex: 1 1 auto;
    gap: 4px;
    padding: 0 4px;
  }
  .tabs .button[aria-expanded="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  /* On a narrow phone, a name has no room beside its sign. */
  @container (width < 310px) {
    .tabs .button {
      flex-direction: column;
      gap: 0;
      height: 46px;
      font-size: var(--ha-font-size-s, 12px);
    }
    .tabs .dot {
      margin: 2px;
    }
  }
  .dot {
    flex: none;
    width: 16px;
    height: 16px;
    border-radius: 50%;
    background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
    box-shadow: inset 0 0 0 1px var(--softer);
  }
  .sliders {
    --accent: var(--state-inactive-color, #9e9e9e);
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .sliders ws28xx-slider {
    flex: 1 1 140px;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .foot:not(:has(*)) {
    display: none;
  }
  .foot > * {
    flex: 1 1 140px;
  }
  .foot > [unfolded] {
    flex-basis: 100%;
  }
  .power {
    display: flex;
    align-items: center;
    gap: 4px;
    margin: -2px 0;
    font-variant-numeric: tabular-nums;
  }
  .power .icon {
    width: 16px;
    height: 16px;
  }
  .meter {
    flex: 1 0 48px;
    height: 4px;
    margin-inline: 6px 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--softer);
  }
  .meter span {
    display: block;
    height: 100%;
    background: var(--primary-color);
    transition: width 0.4s;
  }
  .limited .meter span {
    background: var(--warning-color);
  }
  .limited .icon {
    color: var(--warning-color);
  }
  .why {
    margin: -10px 20px -2px;
  }
  .away {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  }
  .away .icon {
    color: var(--warning-color);
  }
`;function bt(s,r,t,e){return d`
    <div class="chips" role="radiogroup" aria-label=${s} @keydown=${n=>{let o=n.currentTarget,a=getComputedStyle(o).direction==="rtl"?-1:1,p={ArrowLeft:-a,ArrowRight:a}[n.key];if(!p)return;n.preventDefault();let c=o.querySelectorAll("button")[r.findIndex(u=>u.value===t)+p];c?.focus(),c?.click()}}>
      ${r.map(({value:n,name:o,color:a})=>d`
          <button
            role="radio"
            aria-checked=${n===t}
            tabindex=${n===t?0:-1}
            @click=${()=>e(n)}
          >
            ${a?d`<span style=${k({background:a})}></span>`:f}${o}
          </button>
        `)}
    </div>
  `}var lt=w`
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  /* A finger swipes along one row, and a mouse cannot. */
  @media (pointer: coarse) {
    .chips {
      flex-wrap: nowrap;
      overflow-x: auto;
      scrollbar-width: none;
    }
  }
  .chips button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    height: 30px;
    padding: 0 10px;
    border-radius: 15px;
    background: var(--soft);
    outline-offset: -2px;
    font-size: var(--ha-font-size-s, 12px);
  }
  .chips [aria-checked="true"],
  .chips [aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  .chips span {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--softer);
  }
`;function ut(s,r=1,t=1){return X(St(s,r,t))}function St(s,r,t){let e=i=>{let n=((i+s/60)%6+6)%6;return Math.round(255*t*(1-r*Math.max(0,Math.min(n,4-n,1))))};return[e(5),e(3),e(1)]}function Ke([s,r,t]){let e=Math.max(s,r,t),i=e-Math.min(s,r,t),[n,o]=e===s?[6,r-t]:e===r?[2,t-s]:[4,s-r];return[i&&60*(n+o/i)%360,e&&i/e,e/255]}function X(s){return`#${s.map(r=>r.toString(16).padStart(2,"0")).join("")}`}function jt(s){let r=/^#?([\da-f]{3}|[\da-f]{6})$/i.exec(s.trim())?.[1];if(!r)return;let t=parseInt(
r.length===3?r.replace(/./g,"$&$&"):r,16);return[t>>16,t>>8&255,t&255]}function yt(s){return`linear-gradient(to right, ${[...s,...s.length>1?[]:s].join()})`}function Ut(s){let{hs_color:r}=s.attributes;return r?ut(r[0],r[1]/100):void 0}function Ve(s){let[r,t]=s.attributes.hs_color??[0,0];return s.state!=="on"?"var(--state-inactive-color, #9e9e9e)":t<10?"var(--state-light-active-color, #ffc107)":ut(r,Math.max(t/100,.5),.95)}function vt(s,r){let[t,e]=r.attributes.hs_color??[210,100],i=e/100*((s.saturation??
100)/100);return s.rgb??St(t+(s.hue??0),i,(s.brightness??100)/100)}function Ge(s){return[...s].sort((r,t)=>r.position-t.position)}function xt(s,r){let t=e=>`${X(vt(e,r))} ${e.position}%`;return yt(Ge(s??[{position:0,rgb:null}]).map(t))}function We(s,r,t){let e=Ge(s),i=e.findLast(u=>u.position<=r)??e[0],n=e.find(u=>u.position>r)??i;if(!i||!n)return[255,255,255];let o=i===n?0:(r-i.position)/(n.position-i.position),[a,p]=[vt(i,t),vt(n,t)],c=u=>Math.round(a[u]+(p[u]-a[u])*o);return[c(0),c(1),c(2)]}var it=class extends R{constructor(){super(...arguments);this.isWrong=!1}render(){let t=this.rgb?X(this.rgb):"";return d`
      <div class="row">
        <input
          type="color"
          aria-label=${l("picker")}
          .value=${t||"#ffffff"}
          @input=${this.take}
        />
        <input
          class="field"
          aria-label=${l("code_field")}
          aria-invalid=${this.isWrong}
          placeholder="#ff8800"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          size="7"
          .value=${this.typed??t}
          @input=${this.type}
          @change=${this.take}
          @blur=${()=>this.isWrong||(this.typed=void 0)}
        />
      </div>
      ${this.isWrong?d`<p class="problem" role="alert">${l("bad_code")}</p>`:""}
    `}type(t){this.typed=t.target.value,this.isWrong=!1,/[\da-f]{6}/i.test(this.typed)&&this.take(t)}take(t){let{value:e,type:i}=t.target,n=jt(e);this.isWrong=!n&&e.trim()!=="",i==="color"&&(this.typed=void 0),n&&this.choose?.(n)}};it.styles=[_,w`
      [type="color"] {
        flex: none;
        width: 40px;
        height: 40px;
        padding: 0;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
        overflow: hidden;
        background: none;
        cursor: pointer;
      }
      ::-webkit-color-swatch-wrapper {
        padding: 0;
      }
      ::-webkit-color-swatch {
        border: 0;
      }
      ::-moz-color-swatch {
        border: 0;
      }
      .field {
        direction: ltr;
      }
      [aria-invalid="true"] {
        border-color: var(--error-color);
      }
    `],m([b({attribute:!1})],it.prototype,"rgb",2),m([b({attribute:!1})],it.prototype,"choose",2),m([y()],it.prototype,"typed",2),m([y()],it.prototype,"isWrong",2),it=m([$("ws28xx-code-field")],it);var O=class extends R{turnOn(r){this.commands.call("light.turn_on",this.light.entity_id,r)}};m([b({attribute:!1})],O.prototype,"light",2),m([b({attribute:!1})],O.prototype,"collection",2),m([b({attribute:!1})],O.prototype,"commands",2);var{I:ts}=De,Ye=s=>s;var Xe=s=>s.strings===void 0,Qe=()=>document.createComment(""),wt=(s,r,t)=>{let e=s._$AA.parentNode,i=r===void 0?s._$AB:r._$AA;if(t===void 0){let n=e.insertBefore(Qe(),i),o=e.insertBefore(Qe(),i);t=new ts(n,o,s,s.options)}else{let n=t._$AB.nextSibling,o=t._$AM,a=o!==s;if(a){let p;t._$AQ?.(s),t._$AM=s,t._$AP!==void 0&&(p=s._$AU)!==o._$AU&&t._$AP(p)}if(n!==i||a){let p=t._$AA;for(;p!==n;){let c=Ye(p).nextSibling;Ye(e).insertBefore(p,i),p=c}}}return t},pt=(s,r,t=s)=>(s._$AI(r,t),s),es={},$t=(s,r=es)=>s.
_$AH=r,Je=s=>s._$AH,qt=s=>{s._$AR(),s._$AA.remove()};var Ze=at(class extends Q{constructor(s){if(super(s),s.type!==K.PROPERTY&&s.type!==K.ATTRIBUTE&&s.type!==K.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Xe(s))throw Error("`live` bindings can only contain a single expression")}render(s){return s}update(s,[r]){if(r===tt||r===f)return r;let t=s.element,e=s.name;if(s.type===K.PROPERTY){if(r===t[e])return tt}else if(s.type===K.BOOLEAN_ATTRIBUTE){if(!!r===t.hasAttribute(e))return tt}else if(s.type===
K.ATTRIBUTE&&t.getAttribute(e)===r+"")return tt;return $t(s),r}});var is=1200,A=class extends R{constructor(){super(...arguments);this.label="";this.min=0;this.max=100;this.step=1;this.disabled=!1;this.format=ot}render(){let t=this.held??this.value,e=((t??this.min)-this.min)/(this.max-this.min),i=t===void 0?"":this.format(t);return d`
      <div
        class="slider ${this.track?"colors":"bar"} ${t===void 0?"unset":""}"
        style=${k({"--share":e,"--track":this.track})}
      >
        <div class="words" aria-hidden="true">
          <span class="line">${this.label}</span><span>${i}</span>
        </div>
        <input
          type="range"
          min=${this.min}
          max=${this.max}
          step=${this.step}
          aria-label=${this.label}
          aria-valuetext=${i}
          .value=${Ze(String(Math.round(t??this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${n=>n.key==="Home"&&this.choseStart(n)}
        />
      </div>
    `}choseStart(t){(this.held??this.value)===void 0&&this.moved(t)}moved(t){this.held=t.target.valueAsNumber,clearTimeout(this.release),this.release=setTimeout(()=>this.held=void 0,is),this.move?.(this.held)}};A.styles=[_,w`
      .slider {
        position: relative;
      }
      .words {
        display: flex;
        justify-content: space-between;
        gap: 8px;
        pointer-events: none;
        font-variant-numeric: tabular-nums;
      }
      .words :last-child {
        flex: none;
      }
      input {
        display: block;
        width: 100%;
        height: 40px;
        margin: 0;
        border-radius: var(--radius);
        appearance: none;
        cursor: pointer;
        direction: ltr;
        touch-action: pan-y;
      }
      .bar .words {
        position: absolute;
        inset: 0 12px;
        align-items: center;
        font-weight: 500;
      }
      .bar input {
        --thumb: 0px;
        --fill: color-mix(in srgb, var(--accent) 45%, transparent);
        background:
          linear-gradient(to right, var(--fill) calc(var(--share) * 100%), transparent 0),
          color-mix(in srgb, var(--accent) 14%, transparent);
      }
      .bar:has(:disabled) .words {
        opacity: 0.45;
      }
      .colors .words {
        margin-bottom: 4px;
        color: var(--secondary-text-color);
        font-size: var(--ha-font-size-s, 12px);
      }
      .colors input {
        --thumb: 10px;
        height: 32px;
        padding: 0 4px;
        background: var(--track);
        box-shadow: inset 0 0 0 1px var(--softer);
      }
      .unset input {
        --thumb: 0px;
      }
      input::-webkit-slider-thumb {
        width: var(--thumb);
        height: 24px;
        border-radius: 5px;
        appearance: none;
        background: white;
        box-shadow: 0 0 calc(var(--thumb) / 3) rgb(0 0 0 / 70%);
      }
      input::-moz-range-thumb {
        width: var(--thumb);
        height: 24px;
        border: 0;
        border-radius: 5px;
        background: white;
        box-shadow: 0 0 calc(var(--thumb) / 3) rgb(0 0 0 / 70%);
      }
    `],m([b()],A.prototype,"label",2),m([b()],A.prototype,"track",2),m([b({type:Number})],A.prototype,"min",2),m([b({type:Number})],A.prototype,"max",2),m([b({type:Number})],A.prototype,"step",2),m([b({type:Boolean})],A.prototype,"disabled",2),m([b({attribute:!1})],A.prototype,"value",2),m([b({attribute:!1})],A.prototype,"format",2),m([b({attribute:!1})],A.prototype,"move",2),m([y()],A.prototype,"held",2),A=m([$("ws28xx-slider")],A);var ss=[["red",0],["orange",28],["yellow",52],["green",120],["cyan",180],["blue",230],["purple",275],["pink",320]],rs=yt([0,60,120,180,240,300,360].map(s=>ut(s))),ns=yt(["#ff9329","#ffd6aa","#fff","#d6e4ff"]),ne="main";function ti(s,r,t){return d`
    <div class="dots">
      ${ss.map(([e,i])=>d`
          <button
            style=${k({background:ut(i)})}
            title=${l(e)}
            aria-label=${l(e)}
            @click=${()=>t(i,100)}
          ></button>
        `)}
    </div>
    <ws28xx-slider
      label=${l("hue")}
      max="359"
      .track=${rs}
      .value=${s}
      .format=${e=>l("degrees",{value:Math.round(e)})}
      .move=${e=>t(e,r||100)}
    ></ws28xx-slider>
    <ws28xx-slider
      label=${l("saturation")}
      .track=${yt(["#fff",ut(s??0)])}
      .value=${r}
      .move=${e=>t(s??0,e)}
    ></ws28xx-slider>
  `}var _t=class extends O{constructor(){super(...arguments);this.chosen=ne;this.left=[0,1,0]}render(){let t=this.extras,e=t.find(o=>o.value===this.chosen),i=[{value:ne,name:l("main_color"),color:Ut(this.light)},...t.map(o=>({...o,color:X(o.rgb)}))],n=o=>this.chosen=o;return d`
      ${t.length?bt(l("which_color"),i,e?.value??ne,n):f}
      ${e?this.renderExtra(e):this.renderMain()}
    `}get extras(){let{attributes:t}=this.light,e=C(this.collection,t.effect);return Nt.flatMap((i,n)=>{let o=e?.extra_colors[n],a=jt(t[i]??"");return o?{value:i,name:o.label||l(i),rgb:a??o.rgb,isOwn:!a}:[]})}renderMain(){let{attributes:t}=this.light,e=t.color_temp_kelvin??void 0,[i,n]=(e?void 0:t.hs_color)??[];return d`
      ${ti(i,n,(...o)=>this.turnOn({hs_color:o}))}
      <ws28xx-slider
        label=${l("white")}
        step="50"
        .min=${t.min_color_temp_kelvin}
        .max=${t.max_color_temp_kelvin}
        .track=${ns}
        .value=${e}
        .format=${o=>l("kelvin",{value:o})}
        .move=${o=>this.turnOn({color_temp_kelvin:o})}
      ></ws28xx-slider>
      <ws28xx-code-field
        .rgb=${t.rgb_color??void 0}
        .choose=${o=>this.turnOn({rgb_color:o})}
      ></ws28xx-code-field>
    `}renderExtra({value:t,rgb:e,isOwn:i}){let n=X(St(...this.left))===X(e),[o,a,p]=n?this.left:Ke(e),c=h=>this.commands.call(`${H}.set_colors`,this.light.entity_id,{[t]:h}),u=(...h)=>c(St(...this.left=h));return d`
      ${ti(o,100*a,(h,v)=>u(h,v/100,p||1))}
      <ws28xx-slider
        label=${l("level")}
        .track=${yt(["#000",ut(o,a)])}
        .value=${100*p}
        .move=${h=>u(o,a,h/100)}
      ></ws28xx-slider>
      <div class="row">
        <ws28xx-code-field .rgb=${e} .choose=${c}></ws28xx-code-field>
        ${M(Lt,l("own_color"),i?void 0:()=>c(Et))}
      </div>
    `}};_t.styles=[_,lt,w`
      :host {
        display: grid;
        gap: 8px;
      }
      ws28xx-code-field {
        flex: 1;
      }
      .row {
        align-items: start;
      }
      .dots {
        display: flex;
        justify-content: space-between;
        gap: 4px;
        margin: 4px 0;
      }
      .dots button {
        flex: 0 1 36px;
        aspect-ratio: 1;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px var(--softer);
      }
    `],m([y()],_t.prototype,"chosen",2),_t=m([$("ws28xx-colors")],_t);function P(s,r,t){s.dispatchEvent(new CustomEvent(r,{detail:t,bubbles:!0,composed:!0}))}function ei(s,r){P(s,"hass-more-info",{entityId:r})}var Ft=class{constructor(r){this.host=r;this.waiting=new Map;this.sending=!1}call(r,t,e={}){let[i,n]=r.split("."),o={entity_id:t,...e},a=[r,t,...Object.keys(e)].join();this.add(a,{type:"call_service",domain:i,service:n,service_data:o})}keepSettings(r){this.ask("keep_settings",r)}ask(r,t,e={}){this.add(`${r},${t}`,{type:`${H}/${r}`,entity_id:t,...e})}add(r,t){this.waiting.delete(r),this.waiting.set(r,t),!this.sending&&this.host.hass&&this.send(this.host.hass)}async send(r){this.sending=!0;for(let[
t,e]of this.waiting){this.waiting.delete(t);try{await r.callWS(e)}catch(i){this.waiting.clear(),P(this.host,"hass-notification",{message:await Y(r,i)})}}this.sending=!1}};var Bt="ws28xx-card",os=["color","effects","palettes","wipes"];function Rt(s,r){return r.startsWith("light.")&&s.entities[r]?.platform===H}function ii(){let s=os.map(t=>({value:t,label:l(t)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:H,domain:"light"}}}},{name:"name",selector:{text:{}}},{name:"open",selector:{select:{mode:"dropdown",options:s}}},{name:"hide_sliders",selector:{boolean:{}}},{name:"hide_power",selector:{boolean:{}}}],computeLabel:({name:t})=>l(
`config_${t}`)}}function si(){(window.customCards??=[]).push({type:Bt,name:l("card_name"),description:l("card_description"),preview:!0,getEntitySuggestion:(s,r)=>Rt(s,r)?{config:{type:`custom:${Bt}`,entity:r}}:null})}function Mt({name:s,first:r,pixels:t,rectangle:e}){if(!e)return l("segment",{name:s,first:r+1,last:r+t});let{left:i,top:n,width:o,height:a}=e;return l("rectangle",{name:s,left:i+1,right:i+o,top:n+1,bottom:n+a})}function zt(s,r,t){let e={left:t.first,top:0,width:t.pixels,height:1},{left:i,top:n,width:o,height:a}=t.rectangle??e,p=(t.rectangle&&r.shape)??{width:r.pixels,height:1},c=h=>Math.round(s.width*h/p.width),u=h=>Math.round(s.height*h/p.height);return{left:c(i),top:u(n),width:c(i+o)-c(i),height:u(
n+a)-u(n)}}var oe={left:0,top:0,width:128,height:32},ht="All",Ot="Favorites",Kt="Looks",Tt="Hidden",ni="Playlists",oi="Yours",as=[[Ot,"favorites"],[ni,"playlists"],[Kt,"looks"],[oi,"yours"],[Tt,"hidden"]];function le(s,r){let{collection:t}=r,e=t.playlists.find(g=>g.name===s),i=e?.items.map(g=>le(g.effect,li(r))),n=C(t,s),o=t.looks.find(g=>g.name===s),a=!o&&n?.picture===null,p=Object.entries({[Ot]:t.favorites.includes(s),[Tt]:t.hidden.includes(s),[ni]:e,[Kt]:o,[oi]:a}).flatMap(([g,x])=>x?g:[]),c=e?l("playli\
st"):o?l("look"):a?l("yours"):void 0,h=i?.some(g=>g.tag===l("flashes"))??(o??n)?.flashes?l("flashes"):c,v=n?.tags??[];return{value:s,name:s===D?l("no_effect"):s,description:i?.map(g=>g.name).join(", ")??n?.description,aliases:o?[]:n?.aliases,keywords:[...v,n?.name,n?.palette,c,h].flatMap(g=>g??[]),groups:[ht,...p,...v],picture:ae(s,r),tag:h,starred:p.includes(Ot)}}function ai(s,r){let t=new Set(s.flatMap(i=>i.groups)),e=i=>i==="colorful"?l(i):i.replace(/^./,n=>n.toUpperCase());return[{value:ht,name:l(
"all")},...as.map(([i,n])=>({value:i,name:l(n)})),...[...r.tags].sort((i,n)=>+(n===re)-+(i===re)).map(i=>({value:i,name:e(i)}))].filter(i=>t.has(i.value))}function ae(s,r){let{collection:t,light:e,strip:i,whole:n,machine:o}=r,a=t.looks.find(g=>g.name===s),p=C(t,s),c=t.picture_rows,u=(g,x)=>({"--picture":`url("${g}")`,"--rows":(a??p)?.flashes?1:c,"--length":`${t.picture_seconds}s`,...x&&{"--across":"auto","--frames":c,"--rest":`${50*c/(c-1)}%`}}),h=g=>g&&o?u(o.pictureOf(g,t,i),!!i?.shape):{},v=t.
playlists.find(g=>g.name===s)?.items[0];if(v)return ae(v.effect,li(r));if(a)return h(a.film);if(p?.picture)return u(new URL(p.picture,import.meta.url).href,p.is_matrix);if(p)return h(p.film);if(s===Pt)return{"--picture":ri(Te)};if(s===It)return{"--picture":ri(ke)};if(s===se&&i)return ls(i);if(s===je&&n&&n!==e){let g=n.attributes.effect;return ae(g&&g!==se?g:D,{...r,light:n})}return{"--picture":xt(void 0,e)}}function li(s){return{...s,collection:{...s.collection,playlists:[]}}}function ri(s){return pi(
"-48 -3 120 30",`<path fill="white" d="${s}"/>`)}function ls(s){let r=s.segments.map(o=>{let{left:a,top:p,width:c,height:u}=zt(oe,s,o);return`M${a} ${p}h${c-1}v${u-1}h${1-c}z`}),[t,e]=[oe.width-1,oe.height-1],n=`<path fill="#0b0b0e" fill-rule="evenodd" d="${`M0 0H${t}V${e}H0z${r.join("")}`}"/>`;return{"--picture":pi(`0 0 ${t} ${e}`,n),"--under":"var(--primary-color)"}}function pi(s,r){let t=`<svg xmlns="http://www.w3.org/2000/svg" viewBox="${s}" preserveAspectRatio="none">${r}</svg>`;return`url(\
"data:image/svg+xml,${encodeURIComponent(t)}")`}function V(s){return s.normalize("NFD").toLowerCase().replace(/[\p{M}\s_-]/gu,"").replaceAll("colour","color").replaceAll("theatre","theater")}function Vt(s,r){let t=r.split(/\s+/).map(V).filter(Boolean);if(!t.length)return s;let e=({name:i,aliases:n=[],keywords:o=[],description:a=""})=>{let p=[i,...n].map(V),c=p.indexOf(t.join(""));if(c>=0)return Math.min(c,1);let u=[...p,...o.map(V)],h=[[V(i)],u,[...u,...a.split(" ").map(V)]],v=x=>t.every(S=>x.some(E=>E.includes(S))),g=h.findIndex(v);return g<
0?1/0:2+g};return s.map(i=>({thing:i,rank:e(i)})).filter(({rank:i})=>i<1/0).sort((i,n)=>i.rank-n.rank).map(({thing:i})=>i)}function Gt(s,r,t){return d`
    <input
      class="field"
      type="search"
      placeholder=${s}
      aria-label=${s}
      .value=${r}
      @input=${e=>t(e.target.value)}
    />
  `}var ps={left:0,top:0,width:60,height:1},cs={left:0,top:0,width:32,height:8},ds=1e3,ms=6,ce=class{constructor(r){this.core=r;this.pictures=new Map;r._initialize();let t=new Date;r.set_hour(t.getHours()+t.getMinutes()/60)}pictureOf(r,t,e){let i=e?.shape?cs:ps,n=us(r,i,e),o=JSON.stringify(n),a=this.pictures.get(o)??this.draw(i,n,t.picture_rows,r.seconds);return this.pictures.size>=ds&&this.pictures.clear(),this.pictures.set(o,a),a}draw(r,t,e,i){let n={width:r.width,height:r.height*e},o=new ImageData(
n.width,n.height);for(let{command:p,left:c,top:u,width:h,height:v}of t){let g=p!==null&&this.obey(p);for(let x=0;x<e;x++){let S=g?this.frame(h,v,i*x/e):void 0;for(let E=0;E<h*v;E++){let B=4*((x*r.height+u+Math.floor(E/h))*r.width+c+E%h);for(let Z=0;Z<3;Z++)o.data[B+Z]=(S?.[3*E+Z]??0)>>8;o.data[B+3]=255}}}let a=Object.assign(document.createElement("canvas"),n);return a.getContext("2d",{willReadFrequently:!0})?.putImageData(o,0,0),a.toDataURL()}obey(r){let t=Uint8Array.from(atob(r),e=>e.charCodeAt(
0));return new Uint8Array(this.core.memory.buffer).set(t,this.core.record()),this.core.obey(t.length)!==0}frame(r,t,e){let i=this.core.frame(r,t,e);return new Uint16Array(this.core.memory.buffer.slice(i,i+r*t*ms))}};function us(s,r,t){let e=t?.segments.flatMap(i=>{let n=s.segments.find(o=>o.id===i.id)??s.segments.find(o=>V(o.name)===V(i.name));return!n||(n.on?!n.command:!i.dark_when_off)?[]:{command:n.on?n.command:null,...zt(r,t,i)}});return[{command:s.command,...r},...e??[]]}var pe;function ci(){
return pe??=fetch(new URL("machine.wasm",import.meta.url)).then(s=>s.arrayBuffer()).then(s=>WebAssembly.instantiate(s)).then(({instance:s})=>new ce(s.exports)).catch(s=>{throw pe=void 0,s}),pe}var di=(s,r,t)=>{let e=new Map;for(let i=r;i<=t;i++)e.set(s[i],i);return e},Wt=at(class extends Q{constructor(s){if(super(s),s.type!==K.CHILD)throw Error("repeat() can only be used in text expressions")}dt(s,r,t){let e;t===void 0?t=r:r!==void 0&&(e=r);let i=[],n=[],o=0;for(let a of s)i[o]=e?e(a,o):o,n[o]=t(a,o),o++;return{values:n,keys:i}}render(s,r,t){return this.dt(s,r,t).values}update(s,[r,t,e]){let i=Je(s),{values:n,keys:o}=this.dt(r,t,e);if(!Array.isArray(i))return this.ut=o,n;let a=this.ut??=
[],p=[],c,u,h=0,v=i.length-1,g=0,x=n.length-1;for(;h<=v&&g<=x;)if(i[h]===null)h++;else if(i[v]===null)v--;else if(a[h]===o[g])p[g]=pt(i[h],n[g]),h++,g++;else if(a[v]===o[x])p[x]=pt(i[v],n[x]),v--,x--;else if(a[h]===o[x])p[x]=pt(i[h],n[x]),wt(s,p[x+1],i[h]),h++,x--;else if(a[v]===o[g])p[g]=pt(i[v],n[g]),wt(s,i[h],i[v]),v--,g++;else if(c===void 0&&(c=di(o,g,x),u=di(a,h,v)),c.has(a[h]))if(c.has(a[v])){let S=u.get(o[g]),E=S!==void 0?i[S]:null;if(E===null){let L=wt(s,i[h]);pt(L,n[g]),p[g]=L}else p[g]=
pt(E,n[g]),wt(s,i[h],E),i[S]=null;g++}else qt(i[v]),v--;else qt(i[h]),h++;for(;g<=x;){let S=wt(s,p[x+1]);pt(S,n[g]),p[g++]=S}for(;h<=v;){let S=i[h++];S!==null&&qt(S)}return this.ut=o,$t(s,p),tt}});var de="ws28xx-collection-changed",U=class extends O{constructor(){super(...arguments);this.busy=!1}async attempt(t){let e=this.closestCard;this.question=this.problem=void 0,this.busy=!0;try{await t()}catch(i){this.problem=await Y(this.hass,i)}this.busy=!1,P(e,de,void 0)}confirm(t){this.question=t,this.focusSoon(".question button")}focusSoon(t){this.updateComplete.then(()=>this.renderRoot.querySelector(t)?.focus())}renderQuestion({words:t,yes:e,then:i}){return d`
      <div class="question row" role="alertdialog" aria-label=${t}>
        <p>${t}</p>
        <button type="button" class="button" @click=${()=>this.question=void 0}>
          ${l("cancel")}
        </button>
        <button type="button" class="button primary" @click=${()=>this.attempt(i)}>
          ${e}
        </button>
      </div>
    `}renderProblem(){return this.problem?d`<p class="problem" role="alert">${this.problem}</p>`:f}get closestCard(){return this.getRootNode().host}};m([b({attribute:!1})],U.prototype,"hass",2),m([y()],U.prototype,"question",2),m([y()],U.prototype,"problem",2),m([y()],U.prototype,"busy",2);function Yt(s,r,t,e){let i=r.find(n=>n.value===t)??r[0];return d`
    <div class="tiles" role="listbox" aria-label=${s} @keydown=${hs}>
      ${r.map(n=>d`
          <button
            role="option"
            title=${n.description||n.name}
            tabindex=${n===i?0:-1}
            aria-selected=${n.value===t}
            @click=${()=>e(n.value)}
          >
            <span class="picture" style=${k(n.picture)}></span>
            <span class="line">${n.starred?T(Ht):f}${n.name}</span>
            ${n.tag?d`<span class="tag">${n.tag}</span>`:f}
          </button>
        `)}
    </div>
  `}function Qt(s){let r=s.querySelector("[aria-selected=true]"),t=r?.parentElement;r&&t&&(t.scrollTop=r.offsetTop-(t.clientHeight-r.clientHeight)/2)}function hs(s){let r=s.currentTarget,t=[...r.querySelectorAll("button")],e=getComputedStyle(r),i=e.gridTemplateColumns.split(" ").length,n=e.direction==="rtl"?-1:1,o=t.indexOf(s.target),a={ArrowLeft:o-n,ArrowRight:o+n,ArrowUp:o-i,ArrowDown:o+i,Home:0,End:t.length-1}[s.key];a!==void 0&&(s.preventDefault(),t[a]?.focus())}var me=w`
  .picture {
    height: 32px;
    border-radius: 8px;
    background: #0b0b0e;
    /* One that is out of sight is neither fetched nor played. */
    content-visibility: auto;
  }
  .picture::before {
    content: "";
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--picture) var(--under, transparent);
    /* A matrix's frames cannot be shown all at once, so it rests on one. */
    background-size: var(--across, 100%) calc(100% * var(--frames, 1));
    background-position: center var(--rest, 0);
    box-shadow: inset 0 0 0 1px var(--softer);
  }
  @media (prefers-reduced-motion: no-preference) {
    .picture::before {
      background-size: var(--across, 100%) calc(100% * var(--frames, var(--rows, 1)));
      image-rendering: pixelated;
      animation: play var(--length) steps(var(--rows), jump-none) infinite;
    }
  }
  @keyframes play {
    from {
      background-position-y: 0;
    }
    to {
      background-position-y: 100%;
    }
  }
`,Xt=w`
  ${me}
  :host {
    display: grid;
    gap: 8px;
  }
  .tiles {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(100px, 1fr));
    gap: 4px;
    max-height: 236px;
    margin: 0 -4px;
    overflow-y: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--softer) transparent;
  }
  /* The proportions of a matrix's picture, so that a circle is round. */
  :host([shaped]) .tiles {
    grid-template-columns: repeat(auto-fill, minmax(124px, 1fr));
  }
  :host([shaped]) .picture {
    height: auto;
    aspect-ratio: 4;
  }
  .tiles button {
    position: relative;
    display: grid;
    gap: 4px;
    padding: 5px 5px 4px;
    border-radius: var(--radius);
    outline-offset: -2px;
    font-size: var(--ha-font-size-s, 12px);
    line-height: 18px;
  }
  .tiles button:hover {
    background: var(--soft);
  }
  .tiles [aria-selected="true"],
  .tiles [aria-selected="true"]:hover {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
    font-weight: 600;
  }
  .tiles .icon {
    width: 13px;
    height: 13px;
    margin-inline-end: 2px;
    color: var(--primary-color);
    vertical-align: -2px;
  }
  .tag {
    position: absolute;
    top: 13px;
    inset-inline-end: 9px;
    padding: 0 6px;
    border-radius: 8px;
    background: rgb(0 0 0 / 72%);
    color: white;
    font-size: 10px;
    font-weight: 500;
    line-height: 16px;
  }
`;var ct=class extends U{constructor(){super(...arguments);this.entries=[];this.isRenaming=!1}render(){let t=a=>a.groups.includes(Tt),e=this.entries.filter(a=>this.canPlay(a)),i=e.filter(t),n=e.filter(a=>!t(a)&&!a.starred),o=(a,p,c)=>a.length?d`
            <button class="button" @click=${()=>this.arrange(a,p)}>${c}</button>
          `:f;return d`
      <ul>
        ${Wt(this.entries,a=>a.value,a=>d`<li>${this.renderRow(a)}</li>`)}
      </ul>
      ${this.renderProblem()}
      <div class="row">
        ${o(n,"hidden",l("hide_these",{count:n.length}))}
        ${o(i,"listed",l("show_these",{count:i.length}))}
      </div>
    `}renderRow(t){let{name:e,groups:i,value:n}=t;if(n===this.subject&&this.question)return this.renderQuestion(this.question);if(n===this.subject&&this.isRenaming)return this.renderRenaming(e);let o=(a,p,c,[u,h])=>{let v=i.includes(a),g=()=>this.arrange([t],v?"listed":p);return this.canPlay(t)?M(v?h:u,c,g,v):f};return d`
      <div class="row entry ${i.includes(Tt)?"hidden":""}">
        <span class="picture" style=${k(t.picture)}></span>
        <span class="line" title=${e}>${e}</span>
        ${i.includes(Kt)?d`${M(Le,l("rename",{name:e}),()=>this.rename(n))}
              ${M(ye,l("delete_named",{name:e}),()=>this.delete(n))}`:f}
        ${o(Ot,"favorite",l("pin",{name:e}),[Ie,Ht])}
        ${o(Tt,"hidden",l("hide",{name:e}),[$e,we])}
      </div>
    `}renderRenaming(t){let e=n=>{n.preventDefault();let o=new FormData(n.target).get("look");this.attempt(async()=>{await W(this.hass,"rename_look",{name:t,new_name:o}),this.isRenaming=!1})},i=()=>{this.isRenaming=!1,this.problem=void 0};return d`
      <form class="row" @submit=${e}>
        <input class="field" name="look" required aria-label=${l("look_name")} value=${t} />
        <button type="button" class="button" @click=${i}>${l("cancel")}</button>
        <button class="button primary">${l("save")}</button>
      </form>
    `}canPlay({value:t}){return this.collection?.looks.find(e=>e.name===t)?.film!==null}arrange(t,e){let i=t.map(n=>n.value);this.attempt(()=>j(this.hass,"arrange",{names:i,place:e}))}rename(t){[this.subject,this.isRenaming,this.question]=[t,!0,void 0],this.focusSoon("input")}delete(t){[this.subject,this.isRenaming]=[t,!1];let e=()=>W(this.hass,"delete_look",{name:t});this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};ct.styles=[_,me,w`
      :host {
        display: grid;
        gap: 8px;
      }
      :host > .row .button {
        flex: 1;
      }
      ul {
        max-height: 300px;
        margin: 0;
        padding: 0;
        overflow-y: auto;
        scrollbar-width: thin;
        scrollbar-color: var(--softer) transparent;
        list-style: none;
      }
      li {
        padding: 1px 0;
      }
      .entry {
        gap: 0;
      }
      .picture {
        flex: 0 0 48px;
        margin-inline-end: 8px;
      }
      .line {
        flex: 1;
      }
      .hidden .picture,
      .hidden .line {
        opacity: 0.45;
      }
      .entry .button {
        padding: 0 8px;
        background: none;
        color: var(--secondary-text-color);
        outline-offset: -2px;
      }
      .entry [aria-pressed="true"] {
        color: var(--primary-color);
      }
    `],m([b({attribute:!1})],ct.prototype,"entries",2),m([y()],ct.prototype,"subject",2),m([y()],ct.prototype,"isRenaming",2),ct=m([$("ws28xx-organizer")],ct);function dt(s,r,t=s){return d`<option value=${s} .selected=${s===r}>${t}</option>`}function Jt(s,r,t){let{looks:e}=s.playlist_rules,i=new Set(s.looks.map(p=>p.name)),n=s.effects.map(({name:p})=>p).filter(p=>!i.has(p)),o=[...Object.keys(t),...e,...n].includes(r),a=(p,c)=>c.length?d`<optgroup label=${p}>${c.map(u=>dt(u,r))}</optgroup>`:f;return d`
    ${o?f:dt(r,r,l("item_missing",{name:r}))}
    ${Object.entries(t).map(([p,c])=>dt(p,r,c))}
    ${a(l("looks"),e)} ${a(l("item_effects"),n)}
  `}function mi(s,r,t){let e=s.states[r?.axis??""];if(!e)return f;let i=({target:n})=>t.call("select.select_option",e.entity_id,{option:n.value});return d`
    <label class="row axis">
      ${l("axis")}
      <select class="field" @change=${i}>
        ${(e.attributes.options??[]).map(n=>dt(n,e.state,s.formatEntityState(e,n)))}
      </select>
    </label>
  `}function ui(s,r){return d`
    <form class="row" @submit=${e=>{e.preventDefault();let i=new FormData(e.target).get("text");r.call(`${H}.show_text`,s.entity_id,{text:i})}}>
      <input
        class="field"
        name="text"
        required
        autocomplete="off"
        enterkeyhint="send"
        placeholder=${l("text_to_show")}
        aria-label=${l("text_to_show")}
      />
      <button class="button" title=${l("show_text")} aria-label=${l("show_text")}>
        ${T(He)}
      </button>
    </form>
  `}var hi=w`
  .axis {
    gap: 12px;
    padding-inline-start: 12px;
    font-weight: 500;
  }
  .axis select {
    font-weight: 400;
  }
`;var q=class extends O{constructor(){super(...arguments);this.typed="";this.group=ht;this.isOrganizing=!1}render(){let{collection:t}=this;return d`
      <div class="row">
        ${Gt(l("search"),this.typed,e=>this.narrow(e,ht))}
        ${this.edit?this.renderTools():f}
      </div>
      ${t?this.renderEntries(t):f}
      ${this.strip?.shape&&!this.isOrganizing?ui(this.light,this.commands):f}
    `}updated(t){if(this.toggleAttribute("shaped",!!this.strip?.shape),!t.has("collection"))return;t.get("collection")||Qt(this.renderRoot);let{looks:e=[],effects:i=[]}=this.collection??{};!this.machine&&[...e,...i].some(n=>n.film)&&ci().then(n=>this.machine=n,console.warn)}renderEntries(t){let e=this.entries(t),i=ai(e,t),n=i.some(c=>c.value===this.group)?this.group:ht,o=Vt(e,this.typed).filter(c=>c.groups.includes(n)),a=this.light.attributes.effect??void 0,p=t.hidden.length&&!this.isOrganizing?
"some_hidden":"nothing_found";return d`
      ${bt(l("filter"),i,n,c=>this.narrow(this.typed,c))}
      ${this.isOrganizing?d`<ws28xx-organizer
              .hass=${this.hass}
              .collection=${t}
              .entries=${o}
            ></ws28xx-organizer>`:Yt(l("effects"),o,a,c=>this.pick(c))}
      ${o.length?f:d`<p class="note" role="status">${l(p)}</p>`}
    `}entries(t){let{light:e,strip:i,machine:n}=this,o=this.hass.states[i?.entity_id??""],a=this.isOrganizing?[...new Set([...t.looks.map(c=>c.name),...t.names])]:e.attributes.effect_list??[],p=c=>!!i?.shape||[...t.looks,...t.playlists].some(u=>u.name===c)||!C(t,c)?.is_matrix;return(this.isOrganizing?a.filter(p):a).map(c=>le(c,{collection:t,light:e,strip:i,whole:o,machine:n}))}narrow(t,e){[this.typed,this.group]=[t,e],this.renderRoot.querySelector(".tiles")?.scrollTo(0,0),e===ht&&this.renderRoot.
querySelector(".chips")?.scrollTo(0,0)}pick(t){this.commands.keepSettings(this.light.entity_id),this.turnOn({effect:t})}renderTools(){let t=C(this.collection,this.light.attributes.effect),e=l("edit_effect",{name:t?.name??""}),i=()=>this.isOrganizing=!this.isOrganizing;return d`
      ${M(Ae,l("organize"),i,this.isOrganizing)}
      ${t?M(Ct,e,()=>this.edit?.(t)):f}
      ${M(nt,l("new_effect"),()=>this.edit?.())}
    `}};q.styles=[_,lt,Xt],m([b({attribute:!1})],q.prototype,"hass",2),m([b({attribute:!1})],q.prototype,"strip",2),m([b({attribute:!1})],q.prototype,"edit",2),m([y()],q.prototype,"typed",2),m([y()],q.prototype,"group",2),m([y()],q.prototype,"isOrganizing",2),m([y()],q.prototype,"machine",2),q=m([$("ws28xx-effects")],q);var bi=Array.from({length:256},(s,r)=>255*(r/255)**.45454545454545453),vi=5,yi=[38,38,43],xi=`rgb(${yi.join()})`,fs=.36;function wi(s){let r=new ImageData(s.length/3,1);r.data.fill(255);for(let t=0;t<s.length;t++)r.data[t+Math.floor(t/3)]=bi[s.charCodeAt(t)]??0;return r}function $i(s,r){s.width!==r.width&&(s.width=r.width),s.getContext("2d")?.putImageData(r,0,0)}function _i(s,r){let t=s.getContext("2d"),e=s.width=Math.round(s.clientWidth*devicePixelRatio),i=s.height=Math.round(s.clientHeight*devicePixelRatio);
if(!t)return;let n=e/r.width,o=n>=vi*devicePixelRatio,a=Math.min(Math.round(n*.72),i);t.globalCompositeOperation="lighten";for(let p=0;p<r.width;p++){let c=Math.round(p*n);t.beginPath(),o?t.roundRect(p*n+(n-a)/2,0,a,i,a*.3):t.rect(c,0,Math.round((p+1)*n)-c,i);for(let u of[xi,`rgb(${r.data.subarray(4*p,4*p+3).join()})`])t.fillStyle=u,t.fill()}}function Ti(s,r,t){let{width:e,height:i,spots:n}=r,o=new ImageData(e,i);for(let{pixel:u,x:h,y:v}of n){let g=4*(Math.floor(v)*e+Math.floor(h));for(let x=0;x<
3;x++)o.data[g+x]=Ei(t,u,x);o.data[g+3]=255}let a=Math.max(1,Math.ceil(s.clientWidth*devicePixelRatio/e)),p=Zt(s,e*a,i*a),c=Zt(fi,e,i);!p||!c||(c.putImageData(o,0,0),p.globalCompositeOperation="source-over",p.imageSmoothingEnabled=!1,p.drawImage(fi,0,0,s.width,s.height),!(a<vi)&&(p.globalCompositeOperation="destination-in",p.fillStyle=p.createPattern(gs(a),"repeat")??xi,p.fillRect(0,0,s.width,s.height)))}function ki(s,{width:r,height:t,spots:e},i,n){let o=s.clientWidth*devicePixelRatio/r,a=Zt(s,
Math.round(r*o),Math.round(t*o));if(!a)return;let p=Math.max(fs*o,1.5*devicePixelRatio);a.strokeStyle="white",a.lineWidth=Math.min(devicePixelRatio,p/4);for(let{pixel:c,x:u,y:h}of e)a.beginPath(),a.arc(u*o,h*o,p,0,2*Math.PI),a.fillStyle=`rgb(${[0,1,2].map(v=>Ei(i,c,v)).join()})`,a.fill(),n(c)&&a.stroke()}function Ei(s,r,t){return Math.max(bi[s.charCodeAt(3*r+t)]??0,yi[t]??0)}var fi=document.createElement("canvas"),gi=new Map;function gs(s){let r=gi.get(s);if(!r){gi.set(s,r=document.createElement(
"canvas"));let t=Zt(r,s,s);t?.roundRect(.08*s,.08*s,.84*s,.84*s,.25*s),t?.fill()}return r}function Zt(s,r,t){(s.width!==r||s.height!==t)&&Object.assign(s,{width:r,height:t});let e=s.getContext("2d");return e?.clearRect(0,0,r,t),e}function Si({kind:s,revision:r,points:t,...e}){let i=t.flatMap((p,c)=>p?{pixel:c,at:e.depth>1?bs(p):p}:[]).sort((p,c)=>c.at[2]-p.at[2]),n=p=>{let c=i.map(({at:h})=>h[p]),u=c.reduce((h,v)=>Math.min(h,v),c[0]??0);return{least:u,cells:c.reduce((h,v)=>Math.max(h,v),u)-u+1}},[o,a]=[n(0),n(1)];return{isMatrix:s==="matrix",revision:r,width:o.cells,height:a.cells,spots:i.map(({pixel:p,at:[c,u]})=>({pixel:p,x:c-o.least+.5,y:u-a.least+.5}))}}function Ri({spots:s,width:r,height:t},e,i){let n=o=>Math.hypot(
o.x-e*r,o.y-i*t);return s.reduce((o,a)=>n(a)<=n(o)?a:o).pixel}function bs([s,r,t]){let e=t*Math.cos(.35)-s*Math.sin(.35);return[s*Math.cos(.35)+t*Math.sin(.35),r*Math.cos(.25)-e*Math.sin(.25),e*Math.cos(.25)+r*Math.sin(.25)]}var kt=class{constructor(r,t){this.host=r;this.step=t;this.inView=!1;this.running=!1;this.hurried=!1;this.observer=new IntersectionObserver(r=>{this.inView=r.at(-1)?.isIntersecting??!1,this.hurry()});this.hurry=()=>{this.hurried=!0,this.endPause?.(),this.running||this.run()};r.addController(this)}hostConnected(){this.observer.observe(this.host),document.addEventListener("visibilitychange",this.hurry)}hostDisconnected(){this.observer.disconnect(),document.removeEventListener("visibilitychange",this.
hurry),this.inView=!1}async run(){for(this.running=!0;this.inView&&!document.hidden;)this.hurried=!1,await this.pause(await this.step().catch(()=>2e3));this.running=!1}pause(r){return new Promise(t=>{this.endPause=t,setTimeout(t,this.hurried?0:r)})}};var G=class extends R{constructor(){super(...arguments);this.segments=[];this.entity="";this.wire=""}show(t){this.wire=t;let{places:e,leds:i}=this;if(!this.hasUpdated||!e)return;let n=this.segments.find(o=>o.entity_id===this.entity);e.isMatrix?Ti(i,e,t):ki(i,e,t,o=>!!n&&Mi(n,o))}render(){let{width:t,height:e}=this.places??this.grid,{segments:i}=this;return d`
      <div class="bed" role="img" aria-label=${l("live")}>
        <div class="stage" style=${k({"--across":t,"--down":e})}>
          <canvas class="leds" @click=${this.tapped}></canvas>
          ${i.map(n=>this.renderOutline(n))}
        </div>
      </div>
      ${i.length&&this.choose?d`<div class="chips">${i.map(n=>this.renderName(n))}</div>`:f}
    `}updated(){this.show(this.wire)}renderOutline(t){if(!t.rectangle)return f;let{left:e,top:i,width:n,height:o}=t.rectangle,a=u=>`${100*u/this.grid.width}%`,p=u=>`${100*u/this.grid.height}%`,c={left:a(e),top:p(i),width:a(n),height:p(o)};return d`
      <div
        class="outline ${t.entity_id===this.entity?"chosen":""}"
        style=${k(c)}
        title=${Mt(t)}
        @click=${()=>this.pick(t)}
      ></div>
    `}renderName(t){let e=Mt(t);return d`
      <button
        title=${e}
        aria-label=${e}
        aria-pressed=${t.entity_id===this.entity}
        @click=${()=>this.pick(t)}
      >
        ${t.name}
      </button>
    `}tapped({offsetX:t,offsetY:e}){let{places:i,leds:n}=this;if(!i?.spots.length||i.isMatrix)return;let o=Ri(i,t/n.clientWidth,e/n.clientHeight);this.pick(this.segments.find(a=>Mi(a,o)))}pick(t){t?.entity_id&&this.choose?.(t.entity_id)}};G.styles=[_,lt,w`
      .bed {
        padding: 10px;
        border-radius: var(--radius);
        background: var(--bed);
      }
      .stage {
        position: relative;
        width: min(100%, var(--tallest, 208px) * var(--across) / var(--down), 24px * var(--across));
        aspect-ratio: var(--across) / var(--down);
        margin: auto;
      }
      canvas {
        position: absolute;
        width: 100%;
        height: 100%;
      }
      .outline {
        position: absolute;
        border: 1px solid rgb(255 255 255 / 55%);
        border-radius: 3px;
        cursor: pointer;
      }
      .outline.chosen {
        z-index: 1;
        border-color: white;
        box-shadow: 0 0 0 2px var(--primary-color);
      }
      .chips {
        margin-top: 6px;
      }
    `],m([b({attribute:!1})],G.prototype,"grid",2),m([b({attribute:!1})],G.prototype,"places",2),m([b({attribute:!1})],G.prototype,"segments",2),m([b()],G.prototype,"entity",2),m([b({attribute:!1})],G.prototype,"choose",2),m([z("canvas")],G.prototype,"leds",2),G=m([$("ws28xx-shape")],G);function Mi({first:s,pixels:r},t){return t>=s&&t<s+r}var vs=1e3,ys=400,Oi=2e3,Ai=240,Ci=matchMedia("(prefers-reduced-motion: reduce)"),I=class extends R{constructor(){super(...arguments);this.entity="";this.wire="";this.changedAt=0;this.poller=new kt(this,()=>this.fetch());this.resizing=new ResizeObserver(()=>this.draw())}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}expectChange(){this.changedAt=performance.now(),Ci.matches||this.poller.hurry()}render(){
let t=this.strip?.segments??[],e=this.strip?.shape;return e?d`<ws28xx-shape
        .grid=${e}
        .places=${this.places?.revision===e.revision?this.places:void 0}
        .segments=${t}
        .entity=${this.entity}
        .choose=${this.choose}
      ></ws28xx-shape>`:d`
      <div class="bed" role="img" aria-label=${l("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${t.length?d`<div class="segments">${t.map(i=>this.renderSegment(i))}</div>`:f}
    `}updated(t){let e=t.get("hass")?.states[this.entity];(t.has("entity")||e&&e!==this.hass.states[this.entity])&&this.expectChange(),t.has("strip")&&this.draw(),t.has("strip")&&this.lacksPlaces&&this.poller.hurry()}get lacksPlaces(){let t=this.strip?.shape;return!!t&&t.revision!==this.places?.revision}renderSegment(t){let{name:e,first:i,pixels:n,entity_id:o}=t,a=c=>`${100*c/(this.strip?.pixels??1)}%`,p=Mt(t);return d`
      <button
        class="note line"
        style=${k({left:a(i),width:a(n)})}
        title=${p}
        aria-label=${p}
        aria-pressed=${o===this.entity}
        @click=${()=>o&&this.choose?.(o)}
      >
        <span>${e}</span>
      </button>
    `}async fetch(){if(this.lacksPlaces){let e=await j(this.hass,"shape",{entity_id:this.entity});this.places=e?Si(e):void 0}if(this.hass.states[this.entity]?.state==="unavailable")return this.show(""),Oi;let{colors:t}=await j(this.hass,"preview",{entity_id:this.entity});return t!==null&&this.show(atob(t)),Ci.matches?Oi:performance.now()-this.changedAt<vs?0:ys}show(t){t!==this.wire&&(this.wire=t,this.changedAt=performance.now(),this.draw())}draw(){if(!this.hasUpdated)return;if(this.shaped){this.
shaped.show(this.wire);return}let t=Math.min(this.strip?.pixels??Ai,Ai),e=wi(this.wire||"\0\0\0".repeat(t));$i(this.glow,e),_i(this.leds,e)}};I.styles=[_,w`
      :host {
        direction: ltr;
        --margin: 12px;
        /* Dark in either theme, since a strip that is off is black. */
        --bed: #0b0b0e;
      }
      .bed {
        position: relative;
        height: 48px;
        overflow: hidden;
        border-radius: var(--radius);
        background: var(--bed);
      }
      canvas {
        position: absolute;
        top: calc(50% - var(--height) / 2);
        left: var(--margin);
        width: calc(100% - 2 * var(--margin));
        height: var(--height);
      }
      .glow {
        --height: 22px;
        filter: blur(9px);
        opacity: 0.6;
      }
      .leds {
        --height: 12px;
      }
      .segments {
        position: relative;
        height: 24px;
        margin: 3px var(--margin) -3px;
      }
      .segments button {
        position: absolute;
        height: 100%;
        padding: 7px 2px 0;
        container-type: inline-size;
      }
      /* One letter and an ellipsis tell nothing. */
      @container (width < 26px) {
        .segments span {
          display: none;
        }
      }
      .segments button::before {
        content: "";
        position: absolute;
        inset: 0 1px auto;
        height: 4px;
        border: 1.5px solid;
        border-top: 0;
        border-radius: 0 0 4px 4px;
        opacity: 0.6;
      }
      .segments [aria-pressed="true"] {
        color: var(--primary-color);
        font-weight: 500;
      }
    `],m([b({attribute:!1})],I.prototype,"hass",2),m([b()],I.prototype,"entity",2),m([b({attribute:!1})],I.prototype,"strip",2),m([b({attribute:!1})],I.prototype,"choose",2),m([z(".glow")],I.prototype,"glow",2),m([z(".leds")],I.prototype,"leds",2),m([z("ws28xx-shape")],I.prototype,"shaped",2),m([y()],I.prototype,"places",2),I=m([$("ws28xx-live")],I);var ft=class extends U{constructor(){super(...arguments);this.isOpen=!1}willUpdate(){let{effect:t}=this.light.attributes,e=this.collection?.looks??[],i=e.find(o=>o.name===this.lastLook),n=i&&(i.effect??"off")===t;this.lastLook=(e.find(o=>o.name===t)??(n?i:void 0))?.name}render(){if(!this.isOpen)return d`
        <button class="button" @click=${this.unfold}>
          ${T(be)}<span class="line">${l("save_look")}</span>
        </button>
      `;let{strip:t,question:e}=this,i=this.collection?.looks.find(a=>a.name===this.lastLook),n=t?.entity_id===this.light.entity_id&&t.segments.length>0,o=(a,p)=>d`
      <label class="row"
        ><input type="checkbox" name=${a} ?checked=${p} />${l(a)}</label
      >
    `;return d`
      <form @submit=${this.submit} @input=${()=>this.question=void 0}>
        <input
          class="field"
          name="look"
          required
          autocomplete="off"
          placeholder=${l("look_name")}
          aria-label=${l("look_name")}
          value=${i?.name??""}
        />
        <div class="options">
          ${o("include_brightness",i?.has_brightness??!1)}
          ${n?o("include_segments",i?.has_segments??!0):f}
        </div>
        ${this.renderProblem()}
        ${e?this.renderQuestion(e):d`<div class="row end">
                <button type="button" class="button" @click=${this.fold}>${l("cancel")}</button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}unfold(){this.isOpen=!0,this.updateComplete.then(()=>{let t=this.renderRoot.querySelector("input");t?.focus(),t?.select()})}fold(){this.isOpen=!1,this.problem=void 0,this.focusSoon("button")}submit(t){t.preventDefault();let e=new FormData(t.target),i=e.get("look").trim(),n=async()=>{await W(this.hass,"save_look",{entity_id:this.light.entity_id,name:i,include_brightness:e.has("include_brightness"),include_segments:e.has("include_segments")}),P(this,"hass-notification",{message:l("saved",{name:i})}),
this.fold()},o=this.collection?.looks.find(a=>V(a.name)===V(i));o?this.confirm({words:l("replace_look",{name:o.name}),yes:l("replace"),then:n}):this.attempt(n)}};ft.styles=[_,w`
      :host > .button {
        width: 100%;
      }
      form {
        display: grid;
        gap: 8px;
        padding: 10px;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      .options {
        display: flex;
        flex-wrap: wrap;
        gap: 0 16px;
      }
      label {
        min-height: 32px;
        cursor: pointer;
      }
    `],m([b({attribute:!1})],ft.prototype,"strip",2),m([b({type:Boolean,reflect:!0,attribute:"unfolded"})],ft.prototype,"isOpen",2),ft=m([$("ws28xx-look-saver")],ft);var xs=["effect_exists","palette_is_built_in"],Li=[{position:0,rgb:[255,0,80]},{position:50,rgb:[255,160,0]},{position:100,rgb:[0,80,255]}];function Hi(s){return Math.min(Math.max(s,0),100)}var J=class extends U{constructor(){super(...arguments);this.stops=Li;this.chosen=0;this.trying=""}connectedCallback(){super.connectedCallback(),this.hasUpdated||(this.stops=this.collection?.palettes[this.from??""]??Li),this.trying=this.light.entity_id,this.change(this.stops)}disconnectedCallback(){super.disconnectedCallback(),
this.commands.ask("editor/stop",this.trying)}render(){let{stops:t,light:e,question:i}=this,n=t[this.chosen],o=this.collection?.own_palettes.includes(this.from??"");return d`
      <div class="track">
        <div
          class="bar"
          style=${k({background:xt(t,e)})}
          @click=${a=>this.add(this.positionOf(a))}
        ></div>
        ${t.map((a,p)=>this.renderHandle(a,p))}
      </div>
      <p class="note">
        ${l(this.isFull?"stops_full":"stops_help",{count:t.length})}
      </p>
      <div class="row stop">
        <ws28xx-code-field
          .rgb=${n&&vt(n,e)}
          .choose=${a=>this.changeStop({position:n?.position??0,rgb:a})}
        ></ws28xx-code-field>
        ${M(nt,l("add_stop"),this.isFull?void 0:()=>this.add(this.widestGap))}
        ${M(Re,l("remove_stop"),t.length>1?()=>this.removeStop():void 0)}
      </div>
      ${n&&!n.rgb?d`<p class="note">${l("stop_follows")}</p>`:f}
      <form @submit=${this.submit} @input=${()=>this.question=void 0}>
        <input
          class="field"
          name="palette"
          required
          autocomplete="off"
          placeholder=${l("palette_name")}
          aria-label=${l("palette_name")}
          value=${o?this.from??"":""}
        />
        ${this.renderProblem()}
        ${i?this.renderQuestion(i):d`<div class="row end">
                ${o?d`<button type="button" class="button" @click=${this.askToDelete}>
                        ${l("delete")}
                      </button>`:f}
                <button type="button" class="button" @click=${()=>this.close()}>
                  ${l("cancel")}
                </button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}renderHandle(t,e){let i=ot(t.position),n=a=>{a.target.hasPointerCapture(a.pointerId)&&this.move(this.positionOf(a))},o=a=>{this.chosen=e,a.target.setPointerCapture(a.pointerId)};return d`
      <button
        class="handle ${e===this.chosen?"chosen":""}"
        role="slider"
        aria-label=${l("stop",{number:e+1})}
        aria-valuenow=${t.position}
        aria-valuetext=${i}
        data-place=${i}
        style=${k({left:`${t.position}%`,"--color":X(vt(t,this.light))})}
        @focus=${()=>this.chosen=e}
        @pointerdown=${o}
        @pointermove=${n}
        @keydown=${a=>this.pressed(a,t.position)}
      ></button>
    `}get isFull(){return this.stops.length>=(this.collection?.most_stops??0)}get widestGap(){let t=[0,...this.stops.map(o=>o.position).sort((o,a)=>o-a),100],e=t.slice(1).map((o,a)=>({end:o,width:o-(t[a]??0)})),{end:i,width:n}=e.reduce((o,a)=>a.width>o.width?a:o);return Math.round(i-n/2)}positionOf({clientX:t}){let{left:e,width:i}=this.bar.getBoundingClientRect();return Math.round(Hi(100*(t-e)/i))}pressed(t,e){let i={ArrowLeft:e-1,ArrowRight:e+1,Home:0,End:100}[t.key];i!==void 0&&(t.preventDefault(),
this.move(Hi(i)))}move(t){let e=this.stops[this.chosen];e&&e.position!==t&&this.changeStop({...e,position:t})}add(t){this.isFull||(this.chosen=this.stops.length,this.change([...this.stops,{position:t,rgb:We(this.stops,t,this.light)}]))}removeStop(){this.change(this.stops.filter((t,e)=>e!==this.chosen)),this.chosen=Math.max(this.chosen-1,0)}changeStop(t){this.change(this.stops.with(this.chosen,t))}change(t){this.stops=t,this.commands.ask("editor/try_palette",this.trying,{stops:t})}submit(t){t.preventDefault();
let e=new FormData(t.target).get("palette"),i=e===this.from&&this.collection?.own_palettes.includes(e);this.attempt(()=>this.save(e,i??!1))}async save(t,e){let i={name:t,stops:this.stops,overwrite:e};try{let{name:n}=await j(this.hass,"editor/save_palette",i),o=Dt(this.collection,this.light.attributes.effect),a=l(o?"palette_saved":"palette_saved_unused",{name:n});P(this,"hass-notification",{message:a}),this.close(n)}catch(n){if(!xs.includes(n.code))throw n;let o=await Y(this.hass,n);this.confirm(
{words:o,yes:l("replace"),then:()=>this.save(t,!0)})}}askToDelete(){let t=this.from??"",e=async()=>{await j(this.hass,"editor/delete_palette",{name:t}),this.close(gt)};this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};J.styles=[_,w`
      :host,
      form {
        display: grid;
        gap: 8px;
      }
      .track {
        position: relative;
        height: 84px;
        margin: 4px 14px 0;
        direction: ltr;
      }
      .bar {
        height: 40px;
        border-radius: 8px;
        box-shadow: inset 0 0 0 1px var(--softer);
        cursor: copy;
      }
      .handle {
        position: absolute;
        top: 32px;
        width: 28px;
        height: 34px;
        translate: -50%;
        border: 3px solid var(--card-background-color);
        border-radius: 14px 14px 8px 8px;
        background: var(--color);
        box-shadow: 0 0 0 1px var(--secondary-text-color);
        cursor: ew-resize;
        touch-action: none;
      }
      .handle.chosen {
        z-index: 1;
        box-shadow: 0 0 0 2px var(--primary-color);
      }
      .handle.chosen::after {
        content: attr(data-place);
        position: absolute;
        top: 35px;
        left: 50%;
        translate: -50%;
        font-size: var(--ha-font-size-s, 12px);
        white-space: nowrap;
      }
      .stop {
        align-items: start;
      }
      ws28xx-code-field {
        flex: 1;
      }
    `],m([b({attribute:!1})],J.prototype,"from",2),m([b({attribute:!1})],J.prototype,"close",2),m([y()],J.prototype,"stops",2),m([y()],J.prototype,"chosen",2),m([z(".bar")],J.prototype,"bar",2),J=m([$("ws28xx-palette-editor")],J);function Pi(s,r,t){return s===Ue?t?.picked_color_palette:s!==gt?s:C(t,r.attributes.effect)?.palette??void 0}function ue(s,r,t){return xt(t?.palettes[Pi(s,r,t)??""],r)}var st=class extends O{constructor(){super(...arguments);this.typed="";this.closeEditor=t=>{this.editing=void 0,this.typed="",t&&this.choose(t)}}render(){let{hass:t,light:e,collection:i,editing:n}=this;if(n)return d`<ws28xx-palette-editor
        .hass=${t}
        .light=${e}
        .collection=${i}
        .commands=${this.commands}
        .from=${n.from}
        .close=${this.closeEditor}
      ></ws28xx-palette-editor>`;let o=(this.select.attributes.options??[]).map(p=>{let c=i?.own_palettes.includes(p)?l("yours"):void 0,u={"--picture":ue(p,e,i)},h=t.formatEntityState(this.select,p);return{value:p,name:h,picture:u,tag:c,keywords:c?[c]:[]}}),a=Vt(o,this.typed);return d`
      <div class="row">
        ${Gt(l("search_palettes"),this.typed,p=>this.typed=p)}
        ${t.user?.is_admin&&i?this.renderTools():f}
      </div>
      ${Dt(i,e.attributes.effect)||e.attributes.playlist_item?f:d`<p class="note">${l("palette_unused")}</p>`}
      ${Yt(l("palettes"),a,this.select.state,p=>this.choose(p))}
      ${a.length?f:d`<p class="note" role="status">${l("no_palette_found")}</p>`}
    `}updated(t){t.has("collection")&&Qt(this.renderRoot)}renderTools(){let t=Pi(this.select.state,this.light,this.collection),e=l("edit_effect",{name:t??""});return d`
      ${t?M(Ct,e,()=>this.editing={from:t}):f}
      ${M(nt,l("new_palette"),()=>this.editing={})}
    `}choose(t){this.commands.call("select.select_option",this.select.entity_id,{option:t})}};st.styles=[_,Xt],m([b({attribute:!1})],st.prototype,"hass",2),m([b({attribute:!1})],st.prototype,"select",2),m([y()],st.prototype,"typed",2),m([y()],st.prototype,"editing",2),st=m([$("ws28xx-palettes")],st);var Ii=at(class extends Q{constructor(){super(...arguments),this.key=f}render(s,r){return this.key=s,r}update(s,[r,t]){return r!==this.key&&($t(s),this.key=r),t}});function Ni(s,r,t){let e=s.currentTarget,i=e.closest("li");if(!i?.parentElement||!s.isPrimary||s.button!==0)return;let n=[...i.parentElement.children],o=n.indexOf(i),a=i.offsetHeight,p=s.clientY+r.scrollTop,c=new AbortController,[u,h]=[s.clientY,o],v=()=>{let E=u+r.scrollTop-p,L=Math.min(Math.max(E,-o*a),(n.length-1-o)*a);h=o+Math.round(L/a),n.forEach((B,Z)=>{let Ji=+(h<=Z&&Z<o)-+(o<Z&&Z<=h);B.style.translate=`0 ${B===i?L:Ji*a}px`})},g=()=>{if(c.signal.aborted)return;let{top:E,bottom:L}=r.getBoundingClientRect(),
B=Math.max(0,u-L+40)-Math.max(0,E+40-u);u!==s.clientY&&(r.scrollTop+=Math.max(-12,Math.min(B/3,12))),v(),requestAnimationFrame(g)},x=E=>{c.abort(),i.classList.remove("dragged");for(let L of n)L.style.translate="";E.type==="pointerup"&&h!==o&&t(h)},S=E=>{u=E.clientY,v()};e.setPointerCapture(s.pointerId),e.addEventListener("pointermove",S,c),e.addEventListener("pointerup",x,c),e.addEventListener("pointercancel",x,c),i.classList.add("dragged"),g()}var Di="off";function ji({name:s,items:r,transition:t,shuffle:e,repeats:i,end:n}){return{name:s,items:r.map(o=>({...o})),transition:t,shuffle:e,repeats:i,end:n}}function te(s,r){let t=s.filter(({name:e})=>r.every(i=>i.effect!==e));return(t.find(e=>e.tags.includes("calm"))??t[0])?.name}function Ui({items:s}){let r=Math.round(s.reduce((e,i)=>e+(i.duration||0),0)),t={hour:Math.floor(r/3600),minute:Math.floor(r/60)%60,second:r%60};return Object.entries(t).filter(([e,i])=>i||!r&&e==="second").map(([e,
i])=>et(i,{style:"unit",unit:e})).join(" ")}var ee=w`
  [type="number"] {
    appearance: textfield;
    text-align: end;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
`,qi=w`
  dialog {
    width: min(520px, 100vw);
  }
  h2 {
    flex: 1 0 auto;
  }
  header select.field {
    flex: 0 1 200px;
  }
  .fields {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 8px;
    margin: 0 -6px;
    padding: 2px 6px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .fields > * {
    flex: none;
  }
  label {
    margin: 0;
  }
  .option {
    justify-content: space-between;
    min-height: 40px;
  }
  .option[hidden] {
    display: none;
  }
  .option .field {
    flex: 0 0 104px;
  }
  .option select.field {
    flex-basis: 60%;
  }
  footer {
    display: flex;
    justify-content: end;
    gap: 8px;
  }
  footer .button {
    padding: 0 18px;
  }
  .delete {
    margin-inline-end: auto;
  }
`,Fi=w`
  ol {
    margin: 0 0 4px;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 4px 0;
    border-radius: var(--radius);
  }
  ol:has(.dragged) li:not(.dragged) {
    transition: translate 0.15s;
  }
  .dragged {
    position: relative;
    z-index: 1;
    background: var(--card-background-color);
    box-shadow: 0 2px 10px rgb(0 0 0 / 35%);
  }
  .handle,
  .remove {
    display: grid;
    flex: none;
    place-items: center;
    width: 36px;
    height: 40px;
    border-radius: var(--radius);
    color: var(--secondary-text-color);
    outline-offset: -2px;
  }
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .dragged .handle {
    cursor: grabbing;
  }
  select {
    flex: 1;
  }
  .seconds {
    position: relative;
    flex: 0 0 84px;
  }
  .seconds .field {
    width: 100%;
    padding-inline: 4px 24px;
  }
  .seconds .note {
    position: absolute;
    inset-inline-end: 11px;
    top: 1px;
    line-height: 40px;
  }
  .add {
    width: 100%;
  }
  .unseen {
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;var he=30,rt=class extends R{constructor(){super(...arguments);this.items=[];this.news=""}render(){let t=this.collection.playlist_rules.most_items,e=this.items.length>=t;return d`
      <ol>
        ${Wt(this.items,i=>i,(i,n)=>this.renderItem(i,n))}
      </ol>
      <button class="button add" ?disabled=${e} @click=${this.add}>
        ${e?l("items_full",{most:t}):d`${T(nt)}${l("item_add")}`}
      </button>
      <p class="unseen" aria-live="polite">${this.news}</p>
    `}reportValidity(){return[...this.renderRoot.querySelectorAll("input")].every(t=>t.reportValidity())}renderItem(t,e){let i=this.collection.playlist_rules,n=e+1,o=a=>this.edit(()=>Object.assign(t,a));return d`
      <li>
        <button
          class="handle"
          title=${l("item_move",{number:n})}
          aria-label=${l("item_move",{number:n})}
          @pointerdown=${a=>Ni(a,this.parentElement??this,p=>this.move(e,p))}
          @keydown=${a=>this.pressed(a,e)}
        >
          ${T(xe)}
        </button>
        <select
          class="field"
          aria-label=${l("item_effect",{number:n})}
          @change=${a=>o({effect:a.target.value})}
        >
          ${Jt(this.collection,t.effect,{[D]:l("item_plain")})}
        </select>
        <label class="seconds">
          <input
            class="field"
            type="number"
            required
            step="any"
            min=${i.least_seconds}
            max=${i.most_seconds}
            aria-label=${l("item_seconds",{number:n})}
            value=${t.duration}
            @input=${a=>o({duration:a.target.valueAsNumber})}
          /><span class="note">${l("seconds")}</span>
        </label>
        <button
          class="remove"
          title=${l("item_remove",{number:n})}
          aria-label=${l("item_remove",{number:n})}
          ?disabled=${this.items.length===1}
          @click=${()=>this.drop(e)}
        >
          ${T(At)}
        </button>
      </li>
    `}pressed(t,e){let i=this.items.length-1,n={ArrowUp:e-1,ArrowDown:e+1,Home:0,End:i}[t.key];n!==void 0&&(t.preventDefault(),n>=0&&n<=i&&this.move(e,n))}move(t,e){this.edit(()=>this.items.splice(e,0,...this.items.splice(t,1))),this.news=l("item_moved",{number:e+1,count:this.items.length}),this.focusOn(e,".handle")}add(){let t=te(this.collection.effects,this.items)??D,e=this.items.at(-1)?.duration||he;this.edit(()=>this.items.push({effect:t,duration:e})),this.focusOn(this.items.length-1,"select")}drop(t){
this.edit(()=>this.items.splice(t,1)),this.focusOn(Math.min(t,this.items.length-1),".handle")}edit(t){t(),this.requestUpdate(),this.changed?.()}focusOn(t,e){this.updateComplete.then(()=>{this.renderRoot.querySelectorAll(`li ${e}`)[t]?.focus()})}};rt.styles=[_,ee,Fi],m([b({attribute:!1})],rt.prototype,"items",2),m([b({attribute:!1})],rt.prototype,"collection",2),m([b({attribute:!1})],rt.prototype,"changed",2),m([y()],rt.prototype,"news",2),rt=m([$("ws28xx-playlist-items")],rt);var zi="ws28xx-playlist-editor";async function Ki(s,r){let t={hass:s,light:r,collection:await j(s,"library")};document.querySelector(zi)||document.body.append(Object.assign(new N,{subject:t}))}function Bi(s){return s.replace(/[\s_-]+/g,"").normalize().toLowerCase()}var N=class extends R{constructor(){super(...arguments);this.isBusy=!1;this.untouched=""}connectedCallback(){super.connectedCallback(),this.show(this.subject.light.attributes.effect??"")}firstUpdated(){this.dialog.showModal()}render(){
return d`
      <dialog aria-labelledby="title" @cancel=${this.leave} @close=${()=>this.remove()}>
        <header>
          <h2 id="title">${l("playlists")}</h2>
          ${this.subject.collection.playlists.length?this.renderChooser():f}
          <button class="button" aria-label=${l("close")} @click=${this.leave}>
            ${T(At)}
          </button>
        </header>
        ${Ii(this.draft,this.renderFields())}
        ${this.problem&&d`<p class="status bad" role="alert">
            ${T(fe)}<span>${this.problem}</span>
          </p>`}
        ${this.question?this.renderQuestion(this.question):this.renderButtons()}
      </dialog>
    `}renderChooser(){let t=this.savedAs??"";return d`
      <select class="field" aria-label=${l("playlist_chosen")} @change=${this.choose}>
        ${dt("",t,l("playlist_new"))}
        ${this.subject.collection.playlists.map(({name:e})=>dt(e,t))}
      </select>
    `}renderFields(){let{draft:t,subject:e}=this,i=a=>p=>{Object.assign(t,a(p.target)),this.requestUpdate()},n=e.collection.playlist_rules,o={"":l("end_stay"),[Di]:l("end_off")};return d`
      <div class="fields">
        <label
          >${l("name")}
          <input
            class="field"
            required
            value=${t.name}
            ?autofocus=${!this.savedAs}
            @input=${i(({value:a})=>({name:a}))}
          />
        </label>
        <ws28xx-playlist-items
          .items=${t.items}
          .collection=${e.collection}
          .changed=${()=>this.requestUpdate()}
        ></ws28xx-playlist-items>
        <p class="note">${l("playlist_note",{length:Ui(t)})}</p>
        <label class="option">
          ${l("shuffle")}
          <input
            type="checkbox"
            .checked=${t.shuffle}
            @change=${i(({checked:a})=>({shuffle:a}))}
          />
        </label>
        <label class="option">
          ${l("transition")}
          <input
            class="field"
            type="number"
            required
            step="any"
            min="0"
            max=${n.most_seconds}
            value=${t.transition}
            @input=${i(a=>({transition:a.valueAsNumber}))}
          />
        </label>
        <label class="option">
          ${l("repeats")}
          <input
            class="field"
            type="number"
            min="0"
            max=${n.most_repeats}
            placeholder=${l("for_ever")}
            value=${t.repeats||""}
            @input=${i(a=>({repeats:a.valueAsNumber||0}))}
          />
        </label>
        <label class="option" ?hidden=${!t.repeats}>
          ${l("end")}
          <select class="field" @change=${i(({value:a})=>({end:a||null}))}>
            ${Jt(e.collection,t.end??"",o)}
          </select>
        </label>
      </div>
    `}renderButtons(){let t=(e,i,n)=>d`<button class="button ${e}" ?disabled=${this.isBusy} @click=${n}>
        ${i}
      </button>`;return d`
      <footer>
        ${this.savedAs?t("delete",l("delete"),()=>this.askToDelete()):f}
        ${t("",l("save"),()=>this.submit(!1))}
        ${t("primary",l("save_and_play"),()=>this.submit(!0))}
      </footer>
    `}renderQuestion({words:t,yes:e,then:i}){let n=o=>()=>{this.question=void 0,o?.()};return d`
      <div class="question" role="alertdialog" aria-labelledby="question">
        <p id="question">${t}</p>
        <button class="button" @click=${n()}>${l("cancel")}</button>
        <button class="button primary" @click=${n(i)}>${e}</button>
      </div>
    `}show(t){let{collection:e,light:i}=this.subject,n=e.playlists.find(c=>c.name===t),o=i.attributes.effect??"",a=e.playlist_rules.looks.includes(o)||C(e,o)?.name===o,p=te(e.effects,[])??D;this.draft=ji(n??{name:"",items:[{effect:a?o:p,duration:he}],transition:e.playlist_rules.transition,shuffle:!1,repeats:0,end:null}),this.savedAs=n?.name,this.untouched=JSON.stringify(this.draft),this.problem=void 0}choose(t){let e=t.target,i=e.value;e.value=this.savedAs??"",this.unlessKept(()=>{this.show(i),e.
value=i})}leave(t){t.preventDefault(),this.unlessKept(()=>this.dialog.close())}unlessKept(t){JSON.stringify(this.draft)===this.untouched?t():this.confirm(l("playlist_discard"),l("discard"),t)}confirm(t,e,i){this.question={words:t,yes:e,then:i},this.updateComplete.then(()=>{this.renderRoot.querySelector(".question button")?.focus()})}askToDelete(){let t=this.savedAs??"";this.confirm(l("delete_question",{name:t}),l("delete"),()=>this.closeAfter(()=>W(this.subject.hass,"delete_playlist",{name:t})))}submit(t){
if(![...this.renderRoot.querySelectorAll("input"),this.list].every(a=>a.reportValidity()))return;let i=()=>this.closeAfter(()=>this.save(t)),{playlists:n}=this.subject.collection,o=n.find(({name:a})=>Bi(a)===Bi(this.draft.name));!o||this.savedAs?i():this.confirm(l("playlist_replace",{name:o.name}),l("replace"),i)}async save(t){let{draft:e,savedAs:i}=this,{name:n}=e;i&&i!==n&&(await W(this.subject.hass,"rename_playlist",{name:i,new_name:n}),this.savedAs=n),await W(this.subject.hass,"save_playlist",
{...e,end:e.repeats?e.end:null}),[this.savedAs,this.untouched]=[n,JSON.stringify(e)],t&&await W(this.subject.hass,"set_effect",{entity_id:this.subject.light.entity_id,effect:n})}async closeAfter(t){[this.isBusy,this.problem]=[!0,void 0];try{await t(),this.dialog.close()}catch(e){this.problem=await Y(this.subject.hass,e)}this.isBusy=!1}};N.styles=[_,Fe,ee,qi],m([y()],N.prototype,"draft",2),m([y()],N.prototype,"savedAs",2),m([y()],N.prototype,"problem",2),m([y()],N.prototype,"question",2),m([y()],
N.prototype,"isBusy",2),m([z("dialog")],N.prototype,"dialog",2),m([z("ws28xx-playlist-items")],N.prototype,"list",2),N=m([$(zi)],N);function ie(s){return!!s.attributes.playlist_item}function Vi(s,r,t){let{effect:e,playlist_item:i,playlist_position:n}=s.attributes;if(!i)return f;let o=r?.playlists.find(({name:a})=>a===e)?.items.length;return d`
    <div class="playing">
      ${T(Oe)}
      <span class="line">${i===D?l("item_plain"):i}</span>
      <span class="note">${o&&n?l("item_place",{number:n,count:o}):""}</span>
      <button
        class="button"
        title=${l("skip")}
        aria-label=${l("skip")}
        @click=${()=>t.call(`${H}.next_in_playlist`,s.entity_id)}
      >
        ${T(Pe)}
      </button>
    </div>
  `}function Gi(s,r){return s.user?.is_admin?d`
    <button class="button" @click=${({currentTarget:e})=>Ki(s,r).catch(async i=>{P(e,"hass-notification",{message:await Y(s,i)})})}>
      ${T(Me)}<span class="line">${l("playlists_edit")}</span>
    </button>
  `:f}var Wi=w`
  .playing {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-inline-start: 10px;
    border-radius: var(--radius);
    background: var(--soft);
    font-weight: 500;
  }
  .playing .note {
    flex: 1 0 auto;
    font-weight: 400;
  }
  .playing .button {
    flex: none;
    width: 56px;
  }
`;var ws=100,$s=50;function Yi(s,r,t){let e=[r.speed,...r.sliders].map(i=>{let n=s.states[i??""],{max:o,label:a,value:p}=n?.attributes??{},c=i===r.speed;return!n||!(c||a)?f:d`
      <ws28xx-slider
        .label=${a??l("speed")}
        .max=${o}
        .step=${c?5:1}
        .value=${Number(n.state)}
        .format=${c?ot:()=>et(p??0)}
        .move=${u=>t.call("number.set_value",n.entity_id,{value:u})}
      ></ws28xx-slider>
    `});return d`<div class="sliders">${e}</div>`}function Qi(s,r,t){let{effect:e,palette:i,speed:n,sliders:o}=s.attributes,a=i!==gt||n!==ws||Nt.some(c=>(s.attributes[c]??Et)!==Et)||o?.some(c=>c!==$s),p=r?.looks.some(c=>c.name===e);return!e||!i||!a||p?f:d`
    <button
      class="button reset"
      @click=${()=>t.call(`${H}.set_effect`,s.entity_id,{effect:e})}
    >
      ${T(Lt)}<span class="line">${l("reset",{name:e})}</span>
    </button>
  `}function Xi({milliamps:s,budget:r,supply:t,limited:e}){let i=et(s/1e3,{minimumFractionDigits:2}),n=r?l("amps_of_budget",{amps:i,budget:et(r/1e3)}):l("amps",{amps:i}),o=Math.min(s/(r??1/0),1);return d`
    <div class="power note ${e?"limited":""}" title=${l("power")}>
      ${T(_e)}
      <span class="line">${t?l("on_supply",{power:n,supply:t}):n}</span>
      ${r?d`<span
              class="meter"
              role="meter"
              aria-label=${l("power")}
              aria-valuenow=${Math.round(100*o)}
              aria-valuetext=${n}
              ><span style=${k({width:`${100*o}%`})}></span
            ></span>`:f}
    </div>
    ${e?d`<p class="note why">${l("limited")}</p>`:f}
  `}var _s={duration:{perUnit:10,min:1,max:100,format:s=>et(s/10,{style:"unit",unit:"second"})},softness:{perUnit:1,min:0,max:100,format:ot},steps:{perUnit:1,min:0,max:30,format:s=>s?et(s):l("wipe_smooth")}},mt=class extends O{render(){let{entity_id:r,state:t,attributes:e}=this.select,i=(e.options??[]).map(o=>({value:o,name:this.hass.formatEntityState(this.select,o)})),n=t!=="none"&&t!=="fade";return d`
      <p class="note">${l("wipe_help")}</p>
      ${bt(l("wipes"),i,t,o=>this.commands.call("select.select_option",r,{option:o}))}
      ${t==="none"?f:this.renderSlider("duration")}
      ${n?[this.renderSlider("softness"),this.renderSlider("steps")]:f}
    `}renderSlider(r){let t=this.hass.states[this.wipe[r]??""];if(!t)return f;let{perUnit:e,min:i,max:n,format:o}=_s[r],a=Number(t.state)*e;return d`
      <ws28xx-slider
        .label=${l(`wipe_${r}`)}
        .min=${i}
        .max=${a>n?a:n}
        .value=${a}
        .format=${o}
        .move=${p=>this.commands.call("number.set_value",t.entity_id,{value:p/e})}
      ></ws28xx-slider>
    `}};mt.styles=[_,lt,w`
      :host {
        --accent: var(--state-inactive-color, #9e9e9e);
        display: grid;
        gap: 8px;
      }
    `],m([b({attribute:!1})],mt.prototype,"hass",2),m([b({attribute:!1})],mt.prototype,"select",2),m([b({attribute:!1})],mt.prototype,"wipe",2),mt=m([$("ws28xx-wipes")],mt);var Ts=1e3,F=class extends R{constructor(){super();this.config={};this.commands=new Ft(this);this.poller=new kt(this,()=>this.describe());this.choose=t=>{let e=this.entity;this.segment=t===e||t===this.config.entity?void 0:t,this.strip&&this.entity!==e&&(this.strip={...this.strip,speed:null,palette:null,sliders:[],wipe:null,axis:null},this.poller.hurry())};this.edit=t=>{let{hass:e,strip:i,entity:n}=this;!e||!n||import("./editor.js").then(({openEditor:o})=>o({hass:e,entity:n,strip:i,
effect:t}),()=>P(this,"hass-notification",{message:l("editor_missing")}))};this.addEventListener(de,this.poller.hurry)}static getStubConfig(t){return{entity:Object.keys(t.states).find(e=>Rt(t,e))??""}}setConfig(t){t.entity!==this.config.entity&&(this.strip=this.segment=void 0),this.config=t,this.open=t.open,this.poller.hurry()}getCardSize(){return(this.open?11:5)+(this.strip?.shape?3:0)}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(t){let[e,i,n]=[t.get("hass"),this.hass,
this.strip];if(t.size>1||!e||!i)return!0;let o=[this.entity,n?.entity_id,n?.speed,n?.palette,n?.axis,...n?.sliders??[],...Object.values(n?.wipe??{})];return e.language!==i.language||e.entities!==i.entities||o.some(a=>a&&e.states[a]!==i.states[a])}render(){let{hass:t,strip:e}=this,i=t?.states[this.entity??""];return!t||!i||!Rt(t,i.entity_id)?d`<ha-card><p>${l("choose_a_light")}</p></ha-card>`:d`
      <ha-card style=${k({"--accent":Ve(i)})}>
        ${this.renderHeader(t,i)}
        <ws28xx-live
          .hass=${t}
          .entity=${i.entity_id}
          .strip=${e}
          .choose=${this.choose}
        ></ws28xx-live>
        ${i.state==="unavailable"?d`<p class="away" role="status">${T(Ee)}${l("away")}</p>`:this.renderControls(t,i)}
      </ha-card>
    `}get entity(){let{hass:t,segment:e,config:i}=this;return e&&t?.states[e]?e:i.entity}renderHeader(t,e){let{effect:i,friendly_name:n,streaming:o}=e.attributes,a=e.entity_id===this.config.entity,p=a&&this.config.name||n||e.entity_id,c=e.state==="on",u=i&&i!==D?i:t.formatEntityState(e);return d`
      <header>
        ${a?f:this.renderBack(t)}
        <button class="title" @click=${()=>ei(this,e.entity_id)}>
          <span class="badge">${T(Se)}</span>
          <span class="name line">${p}</span>
          <span class="note line">${o?l("streaming"):u}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${c}
          aria-label=${l("switch",{name:p})}
          ?disabled=${e.state==="unavailable"}
          @click=${()=>this.commands.call(`light.turn_${c?"off":"on"}`,e.entity_id)}
        >
          <span>${T(Ce)}</span>
        </button>
      </header>
    `}renderBack({states:t}){let e=t[this.config.entity??""],i=l("back",{name:this.config.name||e?.attributes.friendly_name||""});return d`
      <button class="button back" title=${i} aria-label=${i} @click=${()=>this.choose()}>
        ${T(ge)}
      </button>
    `}renderControls(t,e){let{strip:i,config:n,collection:o,commands:a}=this,{brightness:p,effect:c}=e.attributes,u=t.states[i?.palette??""],h=t.states[i?.wipe?.style??""],v=C(o,c),g=!n.hide_sliders&&this.open!=="wipes",x=v||ie(e)||c===Pt||c===It,S=v?!v.is_matrix:ie(e),E=B=>d`<span class="dot" style=${k({background:B})}></span>`,L={color:()=>d`<ws28xx-colors
          .light=${e}
          .collection=${o}
          .commands=${a}
        ></ws28xx-colors>`,effects:()=>d`<ws28xx-effects
          .hass=${t}
          .strip=${i}
          .light=${e}
          .collection=${o}
          .commands=${a}
          .edit=${t.user?.is_admin?this.edit:void 0}
        ></ws28xx-effects>`,palettes:()=>u&&d`<ws28xx-palettes
          .hass=${t}
          .select=${u}
          .light=${e}
          .collection=${o}
          .commands=${a}
        ></ws28xx-palettes>`,wipes:()=>h&&d`<ws28xx-wipes
          .hass=${t}
          .select=${h}
          .wipe=${i?.wipe}
          .commands=${a}
        ></ws28xx-wipes>`};return d`
      <ws28xx-slider
        label=${l("brightness")}
        min="1"
        .value=${p?Math.max(1,p/2.55):void 0}
        .move=${B=>a.call("light.turn_on",e.entity_id,{brightness_pct:B})}
      ></ws28xx-slider>
      ${Vi(e,o,a)}
      <div class="tabs">
        ${this.renderTab("color",E(Ut(e)))}
        ${this.renderTab("effects",T(ve))}
        ${u&&this.renderTab("palettes",E(ue(u.state,e,o)))}
        ${h&&this.renderTab("wipes",T(Ne))}
      </div>
      ${this.open&&Object.hasOwn(L,this.open)?L[this.open]():f}
      ${i&&g&&x?Yi(t,i,a):f}
      ${this.open==="wipes"||g&&S?mi(t,i,a):f}
      <div class="foot">
        ${Qi(e,o,a)}
        ${this.open==="effects"?Gi(t,e):f}
        ${this.open&&this.open!=="wipes"&&t.user?.is_admin&&e.state==="on"&&!ie(e)?d`<ws28xx-look-saver
                .hass=${t}
                .light=${e}
                .strip=${i}
                .collection=${o}
              ></ws28xx-look-saver>`:f}
      </div>
      ${i?.power&&!n.hide_power?Xi(i.power):f}
    `}renderTab(t,e){return d`
      <button
        class="button"
        aria-expanded=${this.open===t}
        @click=${()=>this.open=this.open===t?void 0:t}
      >
        ${e}<span class="line">${l(t)}</span>
      </button>
    `}async describe(){let{hass:t,entity:e}=this;if(t&&e&&Rt(t,e)){let i=await j(t,"strip",{entity_id:e});this.collection=await qe(t,i.library_revision),JSON.stringify(i)!==JSON.stringify(this.strip)&&e===this.entity&&(this.strip=i)}return Ts}};F.styles=[_,ze,Wi,hi],F.getConfigForm=ii,m([b({attribute:!1})],F.prototype,"hass",2),m([y()],F.prototype,"config",2),m([y()],F.prototype,"open",2),m([y()],F.prototype,"segment",2),m([y()],F.prototype,"strip",2),m([y()],F.prototype,"collection",2),F=m([$(Bt)],
F);si();export{F as Card};
