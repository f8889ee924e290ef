// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
import{A as f,B as le,C as N,D as $,E as g,F as v,G as ft,H as l,I as X,J as K,K as z,L as gt,M as pe,N as Bt,O as bt,P as Et,Q as it,R as ce,S as q,T as vt,U as de,V as S,W as st,X as O,Y as T,Z as _,a as c,c as Wt,d as Gt,g as Yt,h as Qt,i as Xt,j as Jt,k as Zt,l as te,m as ee,n as ie,o as _t,p as se,q as et,r as re,s as oe,t as kt,u as Tt,v as ne,w as ae,x as w,y as d,z as U}from"./chunk.js";var H={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},rt=s=>(...r)=>({_$litDirective$:s,values:r}),W=class{constructor(r){}get _$AU(){return this._$AM._$AU}_$AT(r,t,e){this._$Ct=r,this._$AM=t,this._$Ci=e}_$AS(r,t){return this.update(r,t)}update(r,t){return this.render(...t)}};var me="important",Ke=" !"+me,k=rt(class extends W{constructor(s){if(super(s),s.type!==H.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((r,t)=>{let e=s[t];return e==null?r:r+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${e};`},"")}update(s,[r]){let{style:t}=s.element;if(this.ft===void 0)return this.
ft=new Set(Object.keys(r)),this.render(r);for(let e of this.ft)r[e]==null&&(this.ft.delete(e),e.includes("-")?t.removeProperty(e):t[e]=null);for(let e in r){let i=r[e];if(i!=null){this.ft.add(e);let o=typeof i=="string"&&i.endsWith(Ke);e.includes("-")||o?t.setProperty(e,o?i.slice(0,-11):i,o?me:""):t[e]=i}}return U}});var ue=w`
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
`;function ot(s,r,t,e){return d`
    <div class="chips" role="radiogroup" aria-label=${s} @keydown=${o=>{let n=o.currentTarget,a=getComputedStyle(n).direction==="rtl"?-1:1,p={ArrowLeft:-a,ArrowRight:a}[o.key];if(!p)return;o.preventDefault();let m=n.querySelectorAll("button")[r.findIndex(h=>h.value===t)+p];m?.focus(),m?.click()}}>
      ${r.map(({value:o,name:n,color:a})=>d`
          <button
            role="radio"
            aria-checked=${o===t}
            tabindex=${o===t?0:-1}
            @click=${()=>e(o)}
          >
            ${a?d`<span style=${k({background:a})}></span>`:f}${n}
          </button>
        `)}
    </div>
  `}var nt=w`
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
  .chips [aria-checked="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  .chips span {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--softer);
  }
`;function J(s,r=1,t=1){return B(yt(s,r,t))}function yt(s,r,t){let e=i=>{let o=((i+s/60)%6+6)%6;return Math.round(255*t*(1-r*Math.max(0,Math.min(o,4-o,1))))};return[e(5),e(3),e(1)]}function he([s,r,t]){let e=Math.max(s,r,t),i=e-Math.min(s,r,t),[o,n]=e===s?[6,r-t]:e===r?[2,t-s]:[4,s-r];return[i&&60*(o+n/i)%360,e&&i/e,e/255]}function B(s){return`#${s.map(r=>r.toString(16).padStart(2,"0")).join("")}`}function Rt(s){let r=/^#?([\da-f]{3}|[\da-f]{6})$/i.exec(s.trim())?.[1];if(!r)return;let t=parseInt(r.
length===3?r.replace(/./g,"$&$&"):r,16);return[t>>16,t>>8&255,t&255]}function lt(s){return`linear-gradient(to right, ${[...s,...s.length>1?[]:s].join()})`}function St(s){let{hs_color:r}=s.attributes;return r?J(r[0],r[1]/100):void 0}function fe(s){let[r,t]=s.attributes.hs_color??[0,0];return s.state!=="on"?"var(--state-inactive-color, #9e9e9e)":t<10?"var(--state-light-active-color, #ffc107)":J(r,Math.max(t/100,.5),.95)}function at(s,r){let[t,e]=r.attributes.hs_color??[210,100],i=e/100*((s.saturation??
100)/100);return s.rgb??yt(t+(s.hue??0),i,(s.brightness??100)/100)}function ge(s){return[...s].sort((r,t)=>r.position-t.position)}function pt(s,r){let t=e=>`${B(at(e,r))} ${e.position}%`;return lt(ge(s??[{position:0,rgb:null}]).map(t))}function be(s,r,t){let e=ge(s),i=e.findLast(h=>h.position<=r)??e[0],o=e.find(h=>h.position>r)??i;if(!i||!o)return[255,255,255];let n=i===o?0:(r-i.position)/(o.position-i.position),[a,p]=[at(i,t),at(o,t)],m=h=>Math.round(a[h]+(p[h]-a[h])*n);return[m(0),m(1),m(2)]}var F=class extends N{constructor(){super(...arguments);this.isWrong=!1}render(){let t=this.rgb?B(this.rgb):"";return d`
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
    `}type(t){this.typed=t.target.value,this.isWrong=!1,/[\da-f]{6}/i.test(this.typed)&&this.take(t)}take(t){let{value:e,type:i}=t.target,o=Rt(e);this.isWrong=!o&&e.trim()!=="",i==="color"&&(this.typed=void 0),o&&this.choose?.(o)}};F.styles=[_,w`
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
    `],c([g({attribute:!1})],F.prototype,"rgb",2),c([g({attribute:!1})],F.prototype,"choose",2),c([v()],F.prototype,"typed",2),c([v()],F.prototype,"isWrong",2),F=c([$("ws28xx-code-field")],F);var E=class extends N{turnOn(r){this.commands.call("light.turn_on",this.light.entity_id,r)}};c([g({attribute:!1})],E.prototype,"light",2),c([g({attribute:!1})],E.prototype,"collection",2),c([g({attribute:!1})],E.prototype,"commands",2);var{I:We}=le,ve=s=>s;var xe=s=>s.strings===void 0,ye=()=>document.createComment(""),ct=(s,r,t)=>{let e=s._$AA.parentNode,i=r===void 0?s._$AB:r._$AA;if(t===void 0){let o=e.insertBefore(ye(),i),n=e.insertBefore(ye(),i);t=new We(o,n,s,s.options)}else{let o=t._$AB.nextSibling,n=t._$AM,a=n!==s;if(a){let p;t._$AQ?.(s),t._$AM=s,t._$AP!==void 0&&(p=s._$AU)!==n._$AU&&t._$AP(p)}if(o!==i||a){let p=t._$AA;for(;p!==o;){let m=ve(p).nextSibling;ve(e).insertBefore(p,i),p=m}}}return t},G=(s,r,t=s)=>(s._$AI(r,t),s),Ge={},Ot=(s,r=Ge)=>s.
_$AH=r,we=s=>s._$AH,Mt=s=>{s._$AR(),s._$AA.remove()};var $e=rt(class extends W{constructor(s){if(super(s),s.type!==H.PROPERTY&&s.type!==H.ATTRIBUTE&&s.type!==H.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!xe(s))throw Error("`live` bindings can only contain a single expression")}render(s){return s}update(s,[r]){if(r===U||r===f)return r;let t=s.element,e=s.name;if(s.type===H.PROPERTY){if(r===t[e])return U}else if(s.type===H.BOOLEAN_ATTRIBUTE){if(!!r===t.hasAttribute(e))return U}else if(s.type===
H.ATTRIBUTE&&t.getAttribute(e)===r+"")return U;return Ot(s),r}});var Ye=1200,R=class extends N{constructor(){super(...arguments);this.label="";this.min=0;this.max=100;this.step=1;this.disabled=!1;this.format=K}render(){let t=this.held??this.value,e=((t??this.min)-this.min)/(this.max-this.min),i=t===void 0?"":this.format(t);return d`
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
          .value=${$e(String(Math.round(t??this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${o=>o.key==="Home"&&this.choseStart(o)}
        />
      </div>
    `}choseStart(t){(this.held??this.value)===void 0&&this.moved(t)}moved(t){this.held=t.target.valueAsNumber,clearTimeout(this.release),this.release=setTimeout(()=>this.held=void 0,Ye),this.move?.(this.held)}};R.styles=[_,w`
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
    `],c([g()],R.prototype,"label",2),c([g()],R.prototype,"track",2),c([g({type:Number})],R.prototype,"min",2),c([g({type:Number})],R.prototype,"max",2),c([g({type:Number})],R.prototype,"step",2),c([g({type:Boolean})],R.prototype,"disabled",2),c([g({attribute:!1})],R.prototype,"value",2),c([g({attribute:!1})],R.prototype,"format",2),c([g({attribute:!1})],R.prototype,"move",2),c([v()],R.prototype,"held",2),R=c([$("ws28xx-slider")],R);var Qe=[["red",0],["orange",28],["yellow",52],["green",120],["cyan",180],["blue",230],["purple",275],["pink",320]],Xe=lt([0,60,120,180,240,300,360].map(s=>J(s))),Je=lt(["#ff9329","#ffd6aa","#fff","#d6e4ff"]),jt="main";function _e(s,r,t){return d`
    <div class="dots">
      ${Qe.map(([e,i])=>d`
          <button
            style=${k({background:J(i)})}
            title=${l(e)}
            aria-label=${l(e)}
            @click=${()=>t(i,100)}
          ></button>
        `)}
    </div>
    <ws28xx-slider
      label=${l("hue")}
      max="359"
      .track=${Xe}
      .value=${s}
      .format=${e=>l("degrees",{value:Math.round(e)})}
      .move=${e=>t(e,r||100)}
    ></ws28xx-slider>
    <ws28xx-slider
      label=${l("saturation")}
      .track=${lt(["#fff",J(s??0)])}
      .value=${r}
      .move=${e=>t(s??0,e)}
    ></ws28xx-slider>
  `}var dt=class extends E{constructor(){super(...arguments);this.chosen=jt;this.left=[0,1,0]}render(){let t=this.extras,e=t.find(n=>n.value===this.chosen),i=[{value:jt,name:l("main_color"),color:St(this.light)},...t.map(n=>({...n,color:B(n.rgb)}))],o=n=>this.chosen=n;return d`
      ${t.length?ot(l("which_color"),i,e?.value??jt,o):f}
      ${e?this.renderExtra(e):this.renderMain()}
    `}get extras(){let{attributes:t}=this.light,e=S(this.collection,t.effect);return Et.flatMap((i,o)=>{let n=e?.extra_colors[o],a=Rt(t[i]??"");return n?{value:i,name:n.label||l(i),rgb:a??n.rgb,isOwn:!a}:[]})}renderMain(){let{attributes:t}=this.light,e=t.color_temp_kelvin??void 0,[i,o]=(e?void 0:t.hs_color)??[];return d`
      ${_e(i,o,(...n)=>this.turnOn({hs_color:n}))}
      <ws28xx-slider
        label=${l("white")}
        step="50"
        .min=${t.min_color_temp_kelvin}
        .max=${t.max_color_temp_kelvin}
        .track=${Je}
        .value=${e}
        .format=${n=>l("kelvin",{value:n})}
        .move=${n=>this.turnOn({color_temp_kelvin:n})}
      ></ws28xx-slider>
      <ws28xx-code-field
        .rgb=${t.rgb_color??void 0}
        .choose=${n=>this.turnOn({rgb_color:n})}
      ></ws28xx-code-field>
    `}renderExtra({value:t,rgb:e,isOwn:i}){let o=B(yt(...this.left))===B(e),[n,a,p]=o?this.left:he(e),m=u=>this.commands.call(`${z}.set_colors`,this.light.entity_id,{[t]:u}),h=(...u)=>m(yt(...this.left=u));return d`
      ${_e(n,100*a,(u,b)=>h(u,b/100,p||1))}
      <ws28xx-slider
        label=${l("level")}
        .track=${lt(["#000",J(n,a)])}
        .value=${100*p}
        .move=${u=>h(n,a,u/100)}
      ></ws28xx-slider>
      <div class="row">
        <ws28xx-code-field .rgb=${e} .choose=${m}></ws28xx-code-field>
        ${T(kt,l("own_color"),i?void 0:()=>m(bt))}
      </div>
    `}};dt.styles=[_,nt,w`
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
    `],c([v()],dt.prototype,"chosen",2),dt=c([$("ws28xx-colors")],dt);function I(s,r,t){s.dispatchEvent(new CustomEvent(r,{detail:t,bubbles:!0,composed:!0}))}function ke(s,r){I(s,"hass-more-info",{entityId:r})}var At=class{constructor(r){this.host=r;this.waiting=new Map;this.sending=!1}call(r,t,e={}){let[i,o]=r.split("."),n={entity_id:t,...e},a=[r,t,...Object.keys(e)].join();this.add(a,{type:"call_service",domain:i,service:o,service_data:n})}keepSettings(r){this.ask("keep_settings",r)}ask(r,t,e={}){this.add(`${r},${t}`,{type:`${z}/${r}`,entity_id:t,...e})}add(r,t){this.waiting.delete(r),this.waiting.set(r,t),!this.sending&&this.host.hass&&this.send(this.host.hass)}async send(r){this.sending=!0;for(let[
t,e]of this.waiting){this.waiting.delete(t);try{await r.callWS(e)}catch(i){this.waiting.clear(),I(this.host,"hass-notification",{message:await st(r,i)})}}this.sending=!1}};var Lt="ws28xx-card",Ze=["color","effects","palettes","wipes"];function xt(s,r){return r.startsWith("light.")&&s.entities[r]?.platform===z}function Te(){let s=Ze.map(t=>({value:t,label:l(t)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:z,domain:"light"}}}},{name:"name",selector:{text:{}}},{name:"open",selector:{select:{mode:"dropdown",options:s}}},{name:"hide_sliders",selector:{boolean:{}}},{name:"hide_power",selector:{boolean:{}}}],computeLabel:({name:t})=>l(
`config_${t}`)}}function Ee(){(window.customCards??=[]).push({type:Lt,name:l("card_name"),description:l("card_description"),preview:!0,getEntitySuggestion:(s,r)=>xt(s,r)?{config:{type:`custom:${Lt}`,entity:r}}:null})}var Z="All",wt="Favorites",Ct="Looks",mt="Hidden",Re="Yours",ti=[[wt,"favorites"],[Ct,"looks"],[Re,"yours"],[mt,"hidden"]];function Se(s,r){let{collection:t}=r,e=S(t,s),i=t.looks.find(h=>h.name===s),o=!i&&e?.picture===null,n=Object.entries({[wt]:t.favorites.includes(s),[mt]:t.hidden.includes(s),[Ct]:i,[Re]:o}).flatMap(([h,u])=>u?h:[]),a=i?l("look"):o?l("yours"):void 0,p=(i??e)?.flashes?l("flashes"):a,m=e?.tags??[];return{value:s,name:s===gt?l("no_effect"):s,description:e?.description,aliases:i?[]:
e?.aliases,keywords:[...m,e?.name,e?.palette,a,p].flatMap(h=>h??[]),groups:[Z,...n,...m],picture:Me(s,r),tag:p,starred:n.includes(wt)}}function Oe(s,r){let t=new Set(s.flatMap(i=>i.groups)),e=i=>i==="colorful"?l(i):i.replace(/^./,o=>o.toUpperCase());return[{value:Z,name:l("all")},...ti.map(([i,o])=>({value:i,name:l(o)})),...r.tags.map(i=>({value:i,name:e(i)}))].filter(i=>t.has(i.value))}function Me(s,r){let{collection:t,light:e,strip:i,whole:o,machine:n}=r,a=t.looks.find(u=>u.name===s),p=S(t,s),
m=u=>({"--picture":`url("${u}")`,"--rows":(a??p)?.flashes?1:t.picture_rows,"--length":`${t.picture_seconds}s`}),h=u=>u&&n?m(n.pictureOf(u,t,i)):{};if(a)return h(a.film);if(p?.picture)return m(new URL(p.picture,import.meta.url).href);if(p)return h(p.film);if(s===Bt&&i)return{"--picture":ei(i)};if(s===pe&&o&&o!==e){let u=o.attributes.effect;return Me(u&&u!==Bt?u:gt,{...r,light:o})}return{"--picture":pt(void 0,e)}}function ei({segments:s,pixels:r}){let t=i=>`${100*i/r}%`;return`linear-gradient(to r\
ight, ${s.map(({first:i,pixels:o})=>`transparent ${t(i)}, var(--primary-color) 0 calc(${t(i+o)} - 1px), transparent 0`).join()})`}function P(s){return s.normalize("NFD").toLowerCase().replace(/[\p{M}\s_-]/gu,"").replaceAll("colour","color").replaceAll("theatre","theater")}function Ht(s,r){let t=r.split(/\s+/).map(P).filter(Boolean);if(!t.length)return s;let e=({name:i,aliases:o=[],keywords:n=[],description:a=""})=>{let p=[i,...o].map(P),m=p.indexOf(t.join(""));if(m>=0)return Math.min(m,1);let h=[...p,...n.map(P)],u=[[P(i)],h,[...h,...a.split(" ").map(P)]],b=x=>t.every(C=>x.some(ht=>ht.includes(C))),y=u.findIndex(b);return y<
0?1/0:2+y};return s.map(i=>({thing:i,rank:e(i)})).filter(({rank:i})=>i<1/0).sort((i,o)=>i.rank-o.rank).map(({thing:i})=>i)}function It(s,r,t){return d`
    <input
      class="field"
      type="search"
      placeholder=${s}
      aria-label=${s}
      .value=${r}
      @input=${e=>t(e.target.value)}
    />
  `}var $t=60,ii=6,zt=class{constructor(r){this.core=r;this.pictures=new WeakMap;r._initialize()}pictureOf(r,t,e){let i=si(r,e),o=this.pictures.get(r)??new Map,n=JSON.stringify(i),a=o.get(n)??this.draw(i,t.picture_rows,r.seconds);return this.pictures.set(r,o.set(n,a)),a}draw(r,t,e){let i=new ImageData($t,t);for(let{command:n,first:a,pixels:p}of r){let m=n!==null&&this.obey(n);for(let h=0;h<t;h++){let u=m?this.frame(p,e*h/t):void 0;for(let b=0;b<p;b++){let y=4*(h*$t+a+b);for(let x=0;x<3;x++)i.data[y+
x]=(u?.[3*b+x]??0)>>8;i.data[y+3]=255}}}let o=Object.assign(document.createElement("canvas"),{width:$t,height:t});return o.getContext("2d",{willReadFrequently:!0})?.putImageData(i,0,0),o.toDataURL()}obey(r){let t=Uint8Array.from(atob(r),e=>e.charCodeAt(0));return new Uint8Array(this.core.memory.buffer).set(t,this.core.record()),this.core.obey(t.length)!==0}frame(r,t){let e=this.core.frame(r,t);return new Uint16Array(this.core.memory.buffer.slice(e,e+r*ii))}};function si(s,r){let t=i=>Math.round(
$t*i/(r?.pixels??1)),e=(r?.segments??[]).flatMap(({id:i,name:o,first:n,pixels:a,dark_when_off:p})=>{let m=s.segments.find(u=>u.id===i)??s.segments.find(u=>P(u.name)===P(o));if(!m||(m.on?!m.command:!p))return[];let h={first:t(n),pixels:t(n+a)-t(n)};return{command:m.on?m.command:null,...h}});return[{command:s.command,first:0,pixels:$t},...e]}var Ut;function Ae(){return Ut??=fetch(new URL("machine.wasm",import.meta.url)).then(s=>s.arrayBuffer()).then(s=>WebAssembly.instantiate(s)).then(({instance:s})=>new zt(
s.exports)).catch(s=>{throw Ut=void 0,s}),Ut}var Le=(s,r,t)=>{let e=new Map;for(let i=r;i<=t;i++)e.set(s[i],i);return e},Ce=rt(class extends W{constructor(s){if(super(s),s.type!==H.CHILD)throw Error("repeat() can only be used in text expressions")}dt(s,r,t){let e;t===void 0?t=r:r!==void 0&&(e=r);let i=[],o=[],n=0;for(let a of s)i[n]=e?e(a,n):n,o[n]=t(a,n),n++;return{values:o,keys:i}}render(s,r,t){return this.dt(s,r,t).values}update(s,[r,t,e]){let i=we(s),{values:o,keys:n}=this.dt(r,t,e);if(!Array.isArray(i))return this.ut=n,o;let a=this.ut??=
[],p=[],m,h,u=0,b=i.length-1,y=0,x=o.length-1;for(;u<=b&&y<=x;)if(i[u]===null)u++;else if(i[b]===null)b--;else if(a[u]===n[y])p[y]=G(i[u],o[y]),u++,y++;else if(a[b]===n[x])p[x]=G(i[b],o[x]),b--,x--;else if(a[u]===n[x])p[x]=G(i[u],o[x]),ct(s,p[x+1],i[u]),u++,x--;else if(a[b]===n[y])p[y]=G(i[b],o[y]),ct(s,i[u],i[b]),b--,y++;else if(m===void 0&&(m=Le(n,y,x),h=Le(a,u,b)),m.has(a[u]))if(m.has(a[b])){let C=h.get(n[y]),ht=C!==void 0?i[C]:null;if(ht===null){let Kt=ct(s,i[u]);G(Kt,o[y]),p[y]=Kt}else p[y]=
G(ht,o[y]),ct(s,i[u],ht),i[C]=null;y++}else Mt(i[b]),b--;else Mt(i[u]),u++;for(;y<=x;){let C=ct(s,p[x+1]);G(C,o[y]),p[y++]=C}for(;u<=b;){let C=i[u++];C!==null&&Mt(C)}return this.ut=n,Ot(s,p),U}});var qt="ws28xx-collection-changed",M=class extends E{constructor(){super(...arguments);this.busy=!1}async attempt(t){let e=this.closestCard;this.question=this.problem=void 0,this.busy=!0;try{await t()}catch(i){this.problem=await st(this.hass,i)}this.busy=!1,I(e,qt,void 0)}confirm(t){this.question=t,this.focusSoon(".question button")}focusSoon(t){this.updateComplete.then(()=>this.renderRoot.querySelector(t)?.focus())}renderQuestion({words:t,yes:e,then:i}){return d`
      <div class="question row" role="alertdialog" aria-label=${t}>
        <p>${t}</p>
        <button type="button" class="button" @click=${()=>this.question=void 0}>
          ${l("cancel")}
        </button>
        <button type="button" class="button primary" @click=${()=>this.attempt(i)}>
          ${e}
        </button>
      </div>
    `}renderProblem(){return this.problem?d`<p class="problem" role="alert">${this.problem}</p>`:f}get closestCard(){return this.getRootNode().host}};c([g({attribute:!1})],M.prototype,"hass",2),c([v()],M.prototype,"question",2),c([v()],M.prototype,"problem",2),c([v()],M.prototype,"busy",2);function Pt(s,r,t,e){let i=r.find(o=>o.value===t)??r[0];return d`
    <div class="tiles" role="listbox" aria-label=${s} @keydown=${ri}>
      ${r.map(o=>d`
          <button
            role="option"
            title=${o.description||o.name}
            tabindex=${o===i?0:-1}
            aria-selected=${o.value===t}
            @click=${()=>e(o.value)}
          >
            <span class="picture" style=${k(o.picture)}></span>
            <span class="line">${o.starred?O(Tt):f}${o.name}</span>
            ${o.tag?d`<span class="tag">${o.tag}</span>`:f}
          </button>
        `)}
    </div>
  `}function Dt(s){let r=s.querySelector("[aria-selected=true]"),t=r?.parentElement;r&&t&&(t.scrollTop=r.offsetTop-(t.clientHeight-r.clientHeight)/2)}function ri(s){let r=s.currentTarget,t=[...r.querySelectorAll("button")],e=getComputedStyle(r),i=e.gridTemplateColumns.split(" ").length,o=e.direction==="rtl"?-1:1,n=t.indexOf(s.target),a={ArrowLeft:n-o,ArrowRight:n+o,ArrowUp:n-i,ArrowDown:n+i,Home:0,End:t.length-1}[s.key];a!==void 0&&(s.preventDefault(),t[a]?.focus())}var Ft=w`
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
    background: var(--picture) 0 0 / 100% 100%;
    box-shadow: inset 0 0 0 1px var(--softer);
  }
  @media (prefers-reduced-motion: no-preference) {
    .picture::before {
      background-size: 100% calc(100% * var(--rows, 1));
      image-rendering: pixelated;
      animation: play var(--length) steps(var(--rows), jump-none) infinite;
    }
  }
  @keyframes play {
    to {
      background-position-y: 100%;
    }
  }
`,Nt=w`
  ${Ft}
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
`;var Y=class extends M{constructor(){super(...arguments);this.entries=[];this.isRenaming=!1}render(){let t=a=>a.groups.includes(mt),e=this.entries.filter(a=>this.canPlay(a)),i=e.filter(t),o=e.filter(a=>!t(a)&&!a.starred),n=(a,p,m)=>a.length?d`
            <button class="button" @click=${()=>this.arrange(a,p)}>${m}</button>
          `:f;return d`
      <ul>
        ${Ce(this.entries,a=>a.value,a=>d`<li>${this.renderRow(a)}</li>`)}
      </ul>
      ${this.renderProblem()}
      <div class="row">
        ${n(o,"hidden",l("hide_these",{count:o.length}))}
        ${n(i,"listed",l("show_these",{count:i.length}))}
      </div>
    `}renderRow(t){let{name:e,groups:i,value:o}=t;if(o===this.subject&&this.question)return this.renderQuestion(this.question);if(o===this.subject&&this.isRenaming)return this.renderRenaming(e);let n=(a,p,m,[h,u])=>{let b=i.includes(a),y=()=>this.arrange([t],b?"listed":p);return this.canPlay(t)?T(b?u:h,m,y,b):f};return d`
      <div class="row entry ${i.includes(mt)?"hidden":""}">
        <span class="picture" style=${k(t.picture)}></span>
        <span class="line" title=${e}>${e}</span>
        ${i.includes(Ct)?d`${T(oe,l("rename",{name:e}),()=>this.rename(o))}
              ${T(Qt,l("delete_named",{name:e}),()=>this.delete(o))}`:f}
        ${n(wt,"favorite",l("pin",{name:e}),[ne,Tt])}
        ${n(mt,"hidden",l("hide",{name:e}),[Jt,Xt])}
      </div>
    `}renderRenaming(t){let e=o=>{o.preventDefault();let n=new FormData(o.target).get("look");this.attempt(async()=>{await vt(this.hass,"rename_look",{name:t,new_name:n}),this.isRenaming=!1})},i=()=>{this.isRenaming=!1,this.problem=void 0};return d`
      <form class="row" @submit=${e}>
        <input class="field" name="look" required aria-label=${l("look_name")} value=${t} />
        <button type="button" class="button" @click=${i}>${l("cancel")}</button>
        <button class="button primary">${l("save")}</button>
      </form>
    `}canPlay({value:t}){return this.collection?.looks.find(e=>e.name===t)?.film!==null}arrange(t,e){let i=t.map(o=>o.value);this.attempt(()=>q(this.hass,"arrange",{names:i,place:e}))}rename(t){[this.subject,this.isRenaming,this.question]=[t,!0,void 0],this.focusSoon("input")}delete(t){[this.subject,this.isRenaming]=[t,!1];let e=()=>vt(this.hass,"delete_look",{name:t});this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};Y.styles=[_,Ft,w`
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
    `],c([g({attribute:!1})],Y.prototype,"entries",2),c([v()],Y.prototype,"subject",2),c([v()],Y.prototype,"isRenaming",2),Y=c([$("ws28xx-organizer")],Y);var A=class extends E{constructor(){super(...arguments);this.typed="";this.group=Z;this.isOrganizing=!1}render(){let{collection:t}=this;return d`
      <div class="row">
        ${It(l("search"),this.typed,e=>this.narrow(e,Z))}
        ${this.edit?this.renderTools():f}
      </div>
      ${t?this.renderEntries(t):f}
    `}updated(t){if(!t.has("collection"))return;t.get("collection")||Dt(this.renderRoot);let{looks:e=[],effects:i=[]}=this.collection??{};!this.machine&&[...e,...i].some(o=>o.film)&&Ae().then(o=>this.machine=o,console.warn)}renderEntries(t){let e=this.entries(t),i=Oe(e,t),o=i.some(m=>m.value===this.group)?this.group:Z,n=Ht(e,this.typed).filter(m=>m.groups.includes(o)),a=this.light.attributes.effect??void 0,p=t.hidden.length&&!this.isOrganizing?"some_hidden":"nothing_found";return d`
      ${ot(l("filter"),i,o,m=>this.narrow(this.typed,m))}
      ${this.isOrganizing?d`<ws28xx-organizer
              .hass=${this.hass}
              .collection=${t}
              .entries=${n}
            ></ws28xx-organizer>`:Pt(l("effects"),n,a,m=>this.pick(m))}
      ${n.length?f:d`<p class="note" role="status">${l(p)}</p>`}
    `}entries(t){let{light:e,strip:i,machine:o}=this,n=this.hass.states[i?.entity_id??""];return(this.isOrganizing?[...new Set([...t.looks.map(p=>p.name),...t.names])]:e.attributes.effect_list??[]).map(p=>Se(p,{collection:t,light:e,strip:i,whole:n,machine:o}))}narrow(t,e){[this.typed,this.group]=[t,e],this.renderRoot.querySelector(".tiles")?.scrollTo(0,0),e===Z&&this.renderRoot.querySelector(".chips")?.scrollTo(0,0)}pick(t){this.commands.keepSettings(this.light.entity_id),this.turnOn({effect:t})}renderTools(){
let t=S(this.collection,this.light.attributes.effect),e=l("edit_effect",{name:t?.name??""}),i=()=>this.isOrganizing=!this.isOrganizing;return d`
      ${T(se,l("organize"),i,this.isOrganizing)}
      ${t?T(_t,e,()=>this.edit?.(t)):f}
      ${T(et,l("new_effect"),()=>this.edit?.())}
    `}};A.styles=[_,nt,Nt],c([g({attribute:!1})],A.prototype,"hass",2),c([g({attribute:!1})],A.prototype,"strip",2),c([g({attribute:!1})],A.prototype,"edit",2),c([v()],A.prototype,"typed",2),c([v()],A.prototype,"group",2),c([v()],A.prototype,"isOrganizing",2),c([v()],A.prototype,"machine",2),A=c([$("ws28xx-effects")],A);var oi=Array.from({length:256},(s,r)=>255*(r/255)**.45454545454545453),ni=5,ai="#26262b";function He(s){let r=new ImageData(s.length/3,1);r.data.fill(255);for(let t=0;t<s.length;t++)r.data[t+Math.floor(t/3)]=oi[s.charCodeAt(t)]??0;return r}function Ie(s,r){s.width!==r.width&&(s.width=r.width),s.getContext("2d")?.putImageData(r,0,0)}function Pe(s,r){let t=s.getContext("2d"),e=s.width=Math.round(s.clientWidth*devicePixelRatio),i=s.height=Math.round(s.clientHeight*devicePixelRatio);if(!t)return;let o=e/
r.width,n=o>=ni*devicePixelRatio,a=Math.min(Math.round(o*.72),i);t.globalCompositeOperation="lighten";for(let p=0;p<r.width;p++){let m=Math.round(p*o);t.beginPath(),n?t.roundRect(p*o+(o-a)/2,0,a,i,a*.3):t.rect(m,0,Math.round((p+1)*o)-m,i);for(let h of[ai,`rgb(${r.data.subarray(4*p,4*p+3).join()})`])t.fillStyle=h,t.fill()}}var ut=class{constructor(r,t){this.host=r;this.step=t;this.inView=!1;this.running=!1;this.hurried=!1;this.observer=new IntersectionObserver(r=>{this.inView=r.at(-1)?.isIntersecting??!1,this.hurry()});this.hurry=()=>{this.hurried=!0,this.endPause?.(),this.running||this.run()};r.addController(this)}hostConnected(){this.observer.observe(this.host),document.addEventListener("visibilitychange",this.hurry)}hostDisconnected(){this.observer.disconnect(),document.removeEventListener("visibilitychange",this.
hurry),this.inView=!1}async run(){for(this.running=!0;this.inView&&!document.hidden;)this.hurried=!1,await this.pause(await this.step().catch(()=>2e3));this.running=!1}pause(r){return new Promise(t=>{this.endPause=t,setTimeout(t,this.hurried?0:r)})}};var li=1e3,pi=400,De=2e3,Ne=240,Be=matchMedia("(prefers-reduced-motion: reduce)"),D=class extends N{constructor(){super(...arguments);this.entity="";this.wire="";this.changedAt=0;this.poller=new ut(this,()=>this.fetch());this.resizing=new ResizeObserver(()=>this.draw())}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}expectChange(){this.changedAt=performance.now(),Be.matches||this.poller.hurry()}render(){
let t=this.strip?.segments??[];return d`
      <div class="bed" role="img" aria-label=${l("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${t.length?d`<div class="segments">${t.map(e=>this.renderSegment(e))}</div>`:f}
    `}updated(t){let e=t.get("hass")?.states[this.entity];(t.has("entity")||e&&e!==this.hass.states[this.entity])&&this.expectChange(),t.has("strip")&&this.draw()}renderSegment({name:t,first:e,pixels:i,entity_id:o}){let n=p=>`${100*p/(this.strip?.pixels??1)}%`,a=l("segment",{name:t,first:e+1,last:e+i});return d`
      <button
        class="note line"
        style=${k({left:n(e),width:n(i)})}
        title=${a}
        aria-label=${a}
        aria-pressed=${o===this.entity}
        @click=${()=>o&&this.choose?.(o)}
      >
        <span>${t}</span>
      </button>
    `}async fetch(){if(this.hass.states[this.entity]?.state==="unavailable")return this.show(""),De;let{colors:t}=await q(this.hass,"preview",{entity_id:this.entity});return t!==null&&this.show(atob(t)),Be.matches?De:performance.now()-this.changedAt<li?0:pi}show(t){t!==this.wire&&(this.wire=t,this.changedAt=performance.now(),this.draw())}draw(){if(!this.hasUpdated)return;let t=Math.min(this.strip?.pixels??Ne,Ne),e=He(this.wire||"\0\0\0".repeat(t));Ie(this.glow,e),Pe(this.leds,e)}};D.styles=[_,w`
      :host {
        direction: ltr;
        --margin: 12px;
      }
      .bed {
        position: relative;
        height: 48px;
        overflow: hidden;
        border-radius: var(--radius);
        /* Dark in either theme, since a strip that is off is black. */
        background: #0b0b0e;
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
    `],c([g({attribute:!1})],D.prototype,"hass",2),c([g()],D.prototype,"entity",2),c([g({attribute:!1})],D.prototype,"strip",2),c([g({attribute:!1})],D.prototype,"choose",2),c([ft(".glow")],D.prototype,"glow",2),c([ft(".leds")],D.prototype,"leds",2),D=c([$("ws28xx-live")],D);var tt=class extends M{constructor(){super(...arguments);this.isOpen=!1}willUpdate(){let{effect:t}=this.light.attributes,e=this.collection?.looks??[],i=e.find(n=>n.name===this.lastLook),o=i&&(i.effect??"off")===t;this.lastLook=(e.find(n=>n.name===t)??(o?i:void 0))?.name}render(){if(!this.isOpen)return d`
        <button class="button" @click=${this.unfold}>
          ${O(Gt)}<span class="line">${l("save_look")}</span>
        </button>
      `;let{strip:t,question:e}=this,i=this.collection?.looks.find(a=>a.name===this.lastLook),o=t?.entity_id===this.light.entity_id&&t.segments.length>0,n=(a,p)=>d`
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
          ${n("include_brightness",i?.has_brightness??!1)}
          ${o?n("include_segments",i?.has_segments??!0):f}
        </div>
        ${this.renderProblem()}
        ${e?this.renderQuestion(e):d`<div class="row end">
                <button type="button" class="button" @click=${this.fold}>${l("cancel")}</button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}unfold(){this.isOpen=!0,this.updateComplete.then(()=>{let t=this.renderRoot.querySelector("input");t?.focus(),t?.select()})}fold(){this.isOpen=!1,this.problem=void 0,this.focusSoon("button")}submit(t){t.preventDefault();let e=new FormData(t.target),i=e.get("look").trim(),o=async()=>{await vt(this.hass,"save_look",{entity_id:this.light.entity_id,name:i,include_brightness:e.has("include_brightness"),include_segments:e.has("include_segments")}),I(this,"hass-notification",{message:l("saved",{name:i})}),
this.fold()},n=this.collection?.looks.find(a=>P(a.name)===P(i));n?this.confirm({words:l("replace_look",{name:n.name}),yes:l("replace"),then:o}):this.attempt(o)}};tt.styles=[_,w`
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
    `],c([g({attribute:!1})],tt.prototype,"strip",2),c([g({type:Boolean,reflect:!0,attribute:"unfolded"})],tt.prototype,"isOpen",2),tt=c([$("ws28xx-look-saver")],tt);var ci=["effect_exists","palette_is_built_in"],je=[{position:0,rgb:[255,0,80]},{position:50,rgb:[255,160,0]},{position:100,rgb:[0,80,255]}];function Ue(s){return Math.min(Math.max(s,0),100)}var j=class extends M{constructor(){super(...arguments);this.stops=je;this.chosen=0;this.trying=""}connectedCallback(){super.connectedCallback(),this.hasUpdated||(this.stops=this.collection?.palettes[this.from??""]??je),this.trying=this.light.entity_id,this.change(this.stops)}disconnectedCallback(){super.disconnectedCallback(),
this.commands.ask("editor/stop",this.trying)}render(){let{stops:t,light:e,question:i}=this,o=t[this.chosen],n=this.collection?.own_palettes.includes(this.from??"");return d`
      <div class="track">
        <div
          class="bar"
          style=${k({background:pt(t,e)})}
          @click=${a=>this.add(this.positionOf(a))}
        ></div>
        ${t.map((a,p)=>this.renderHandle(a,p))}
      </div>
      <p class="note">
        ${l(this.isFull?"stops_full":"stops_help",{count:t.length})}
      </p>
      <div class="row stop">
        <ws28xx-code-field
          .rgb=${o&&at(o,e)}
          .choose=${a=>this.changeStop({position:o?.position??0,rgb:a})}
        ></ws28xx-code-field>
        ${T(et,l("add_stop"),this.isFull?void 0:()=>this.add(this.widestGap))}
        ${T(ie,l("remove_stop"),t.length>1?()=>this.removeStop():void 0)}
      </div>
      ${o&&!o.rgb?d`<p class="note">${l("stop_follows")}</p>`:f}
      <form @submit=${this.submit} @input=${()=>this.question=void 0}>
        <input
          class="field"
          name="palette"
          required
          autocomplete="off"
          placeholder=${l("palette_name")}
          aria-label=${l("palette_name")}
          value=${n?this.from??"":""}
        />
        ${this.renderProblem()}
        ${i?this.renderQuestion(i):d`<div class="row end">
                ${n?d`<button type="button" class="button" @click=${this.askToDelete}>
                        ${l("delete")}
                      </button>`:f}
                <button type="button" class="button" @click=${()=>this.close()}>
                  ${l("cancel")}
                </button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}renderHandle(t,e){let i=K(t.position),o=a=>{a.target.hasPointerCapture(a.pointerId)&&this.move(this.positionOf(a))},n=a=>{this.chosen=e,a.target.setPointerCapture(a.pointerId)};return d`
      <button
        class="handle ${e===this.chosen?"chosen":""}"
        role="slider"
        aria-label=${l("stop",{number:e+1})}
        aria-valuenow=${t.position}
        aria-valuetext=${i}
        data-place=${i}
        style=${k({left:`${t.position}%`,"--color":B(at(t,this.light))})}
        @focus=${()=>this.chosen=e}
        @pointerdown=${n}
        @pointermove=${o}
        @keydown=${a=>this.pressed(a,t.position)}
      ></button>
    `}get isFull(){return this.stops.length>=(this.collection?.most_stops??0)}get widestGap(){let t=[0,...this.stops.map(n=>n.position).sort((n,a)=>n-a),100],e=t.slice(1).map((n,a)=>({end:n,width:n-(t[a]??0)})),{end:i,width:o}=e.reduce((n,a)=>a.width>n.width?a:n);return Math.round(i-o/2)}positionOf({clientX:t}){let{left:e,width:i}=this.bar.getBoundingClientRect();return Math.round(Ue(100*(t-e)/i))}pressed(t,e){let i={ArrowLeft:e-1,ArrowRight:e+1,Home:0,End:100}[t.key];i!==void 0&&(t.preventDefault(),
this.move(Ue(i)))}move(t){let e=this.stops[this.chosen];e&&e.position!==t&&this.changeStop({...e,position:t})}add(t){this.isFull||(this.chosen=this.stops.length,this.change([...this.stops,{position:t,rgb:be(this.stops,t,this.light)}]))}removeStop(){this.change(this.stops.filter((t,e)=>e!==this.chosen)),this.chosen=Math.max(this.chosen-1,0)}changeStop(t){this.change(this.stops.with(this.chosen,t))}change(t){this.stops=t,this.commands.ask("editor/try_palette",this.trying,{stops:t})}submit(t){t.preventDefault();
let e=new FormData(t.target).get("palette"),i=e===this.from&&this.collection?.own_palettes.includes(e);this.attempt(()=>this.save(e,i??!1))}async save(t,e){let i={name:t,stops:this.stops,overwrite:e};try{let{name:o}=await q(this.hass,"editor/save_palette",i),n=S(this.collection,this.light.attributes.effect)?.uses_palette,a=l(n?"palette_saved":"palette_saved_unused",{name:o});I(this,"hass-notification",{message:a}),this.close(o)}catch(o){if(!ci.includes(o.code))throw o;let n=await st(this.hass,o);
this.confirm({words:n,yes:l("replace"),then:()=>this.save(t,!0)})}}askToDelete(){let t=this.from??"",e=async()=>{await q(this.hass,"editor/delete_palette",{name:t}),this.close(it)};this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};j.styles=[_,w`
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
    `],c([g({attribute:!1})],j.prototype,"from",2),c([g({attribute:!1})],j.prototype,"close",2),c([v()],j.prototype,"stops",2),c([v()],j.prototype,"chosen",2),c([ft(".bar")],j.prototype,"bar",2),j=c([$("ws28xx-palette-editor")],j);function ze(s,r,t){return s===ce?t?.picked_color_palette:s!==it?s:S(t,r.attributes.effect)?.palette??void 0}function Vt(s,r,t){return pt(t?.palettes[ze(s,r,t)??""],r)}var V=class extends E{constructor(){super(...arguments);this.typed="";this.closeEditor=t=>{this.editing=void 0,this.typed="",t&&this.choose(t)}}render(){let{hass:t,light:e,collection:i,editing:o}=this;if(o)return d`<ws28xx-palette-editor
        .hass=${t}
        .light=${e}
        .collection=${i}
        .commands=${this.commands}
        .from=${o.from}
        .close=${this.closeEditor}
      ></ws28xx-palette-editor>`;let n=(this.select.attributes.options??[]).map(p=>{let m=i?.own_palettes.includes(p)?l("yours"):void 0,h={"--picture":Vt(p,e,i)},u=t.formatEntityState(this.select,p);return{value:p,name:u,picture:h,tag:m,keywords:m?[m]:[]}}),a=Ht(n,this.typed);return d`
      <div class="row">
        ${It(l("search_palettes"),this.typed,p=>this.typed=p)}
        ${t.user?.is_admin&&i?this.renderTools():f}
      </div>
      ${S(i,e.attributes.effect)?.uses_palette?f:d`<p class="note">${l("palette_unused")}</p>`}
      ${Pt(l("palettes"),a,this.select.state,p=>this.choose(p))}
      ${a.length?f:d`<p class="note" role="status">${l("no_palette_found")}</p>`}
    `}updated(t){t.has("collection")&&Dt(this.renderRoot)}renderTools(){let t=ze(this.select.state,this.light,this.collection),e=l("edit_effect",{name:t??""});return d`
      ${t?T(_t,e,()=>this.editing={from:t}):f}
      ${T(et,l("new_palette"),()=>this.editing={})}
    `}choose(t){this.commands.call("select.select_option",this.select.entity_id,{option:t})}};V.styles=[_,Nt],c([g({attribute:!1})],V.prototype,"hass",2),c([g({attribute:!1})],V.prototype,"select",2),c([v()],V.prototype,"typed",2),c([v()],V.prototype,"editing",2),V=c([$("ws28xx-palettes")],V);var di=100,mi=50;function qe(s,r,t){let e=[r.speed,...r.sliders].map(i=>{let o=s.states[i??""],{max:n,label:a,value:p}=o?.attributes??{},m=i===r.speed;return!o||!(m||a)?f:d`
      <ws28xx-slider
        .label=${a??l("speed")}
        .max=${n}
        .step=${m?5:1}
        .value=${Number(o.state)}
        .format=${m?K:()=>X(p??0)}
        .move=${h=>t.call("number.set_value",o.entity_id,{value:h})}
      ></ws28xx-slider>
    `});return d`<div class="sliders">${e}</div>`}function Fe(s,r,t){let{effect:e,palette:i,speed:o,sliders:n}=s.attributes,a=i!==it||o!==di||Et.some(m=>(s.attributes[m]??bt)!==bt)||n?.some(m=>m!==mi),p=r?.looks.some(m=>m.name===e);return!e||!i||!a||p?f:d`
    <button
      class="button reset"
      @click=${()=>t.call(`${z}.set_effect`,s.entity_id,{effect:e})}
    >
      ${O(kt)}<span class="line">${l("reset",{name:e})}</span>
    </button>
  `}function Ve({milliamps:s,budget:r,supply:t,limited:e}){let i=X(s/1e3,{minimumFractionDigits:2}),o=r?l("amps_of_budget",{amps:i,budget:X(r/1e3)}):l("amps",{amps:i}),n=Math.min(s/(r??1/0),1);return d`
    <div class="power note ${e?"limited":""}" title=${l("power")}>
      ${O(Zt)}
      <span class="line">${t?l("on_supply",{power:o,supply:t}):o}</span>
      ${r?d`<span
              class="meter"
              role="meter"
              aria-label=${l("power")}
              aria-valuenow=${Math.round(100*n)}
              aria-valuetext=${o}
              ><span style=${k({width:`${100*n}%`})}></span
            ></span>`:f}
    </div>
    ${e?d`<p class="note why">${l("limited")}</p>`:f}
  `}var ui={duration:{perUnit:10,min:1,max:100,format:s=>X(s/10,{style:"unit",unit:"second"})},softness:{perUnit:1,min:0,max:100,format:K},steps:{perUnit:1,min:0,max:30,format:s=>s?X(s):l("wipe_smooth")}},Q=class extends E{render(){let{entity_id:r,state:t,attributes:e}=this.select,i=(e.options??[]).map(n=>({value:n,name:this.hass.formatEntityState(this.select,n)})),o=t!=="none"&&t!=="fade";return d`
      <p class="note">${l("wipe_help")}</p>
      ${ot(l("wipes"),i,t,n=>this.commands.call("select.select_option",r,{option:n}))}
      ${t==="none"?f:this.renderSlider("duration")}
      ${o?[this.renderSlider("softness"),this.renderSlider("steps")]:f}
    `}renderSlider(r){let t=this.hass.states[this.wipe[r]??""];if(!t)return f;let{perUnit:e,min:i,max:o,format:n}=ui[r],a=Number(t.state)*e;return d`
      <ws28xx-slider
        .label=${l(`wipe_${r}`)}
        .min=${i}
        .max=${a>o?a:o}
        .value=${a}
        .format=${n}
        .move=${p=>this.commands.call("number.set_value",t.entity_id,{value:p/e})}
      ></ws28xx-slider>
    `}};Q.styles=[_,nt,w`
      :host {
        --accent: var(--state-inactive-color, #9e9e9e);
        display: grid;
        gap: 8px;
      }
    `],c([g({attribute:!1})],Q.prototype,"hass",2),c([g({attribute:!1})],Q.prototype,"select",2),c([g({attribute:!1})],Q.prototype,"wipe",2),Q=c([$("ws28xx-wipes")],Q);var hi=1e3,L=class extends N{constructor(){super();this.config={};this.commands=new At(this);this.poller=new ut(this,()=>this.describe());this.choose=t=>{let e=this.entity;this.segment=t===e||t===this.config.entity?void 0:t,this.strip&&this.entity!==e&&(this.strip={...this.strip,speed:null,palette:null,sliders:[],wipe:null},this.poller.hurry())};this.edit=t=>{let{hass:e,strip:i,entity:o}=this;!e||!o||import("./editor.js").then(({openEditor:n})=>n({hass:e,entity:o,strip:i,effect:t}),
()=>I(this,"hass-notification",{message:l("editor_missing")}))};this.addEventListener(qt,this.poller.hurry)}static getStubConfig(t){return{entity:Object.keys(t.states).find(e=>xt(t,e))??""}}setConfig(t){t.entity!==this.config.entity&&(this.strip=this.segment=void 0),this.config=t,this.open=t.open,this.poller.hurry()}getCardSize(){return this.open?11:5}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(t){let[e,i,o]=[t.get("hass"),this.hass,this.strip];if(t.size>1||!e||!i)
return!0;let n=[this.entity,o?.entity_id,o?.speed,o?.palette,...o?.sliders??[],...Object.values(o?.wipe??{})];return e.language!==i.language||e.entities!==i.entities||n.some(a=>a&&e.states[a]!==i.states[a])}render(){let{hass:t,strip:e}=this,i=t?.states[this.entity??""];return!t||!i||!xt(t,i.entity_id)?d`<ha-card><p>${l("choose_a_light")}</p></ha-card>`:d`
      <ha-card style=${k({"--accent":fe(i)})}>
        ${this.renderHeader(t,i)}
        <ws28xx-live
          .hass=${t}
          .entity=${i.entity_id}
          .strip=${e}
          .choose=${this.choose}
        ></ws28xx-live>
        ${i.state==="unavailable"?d`<p class="away" role="status">${O(te)}${l("away")}</p>`:this.renderControls(t,i)}
      </ha-card>
    `}get entity(){let{hass:t,segment:e,config:i}=this;return e&&t?.states[e]?e:i.entity}renderHeader(t,e){let{effect:i,friendly_name:o,streaming:n}=e.attributes,a=e.entity_id===this.config.entity,p=a&&this.config.name||o||e.entity_id,m=e.state==="on",h=i&&i!==gt?i:t.formatEntityState(e);return d`
      <header>
        ${a?f:this.renderBack(t)}
        <button class="title" @click=${()=>ke(this,e.entity_id)}>
          <span class="badge">${O(ee)}</span>
          <span class="name line">${p}</span>
          <span class="note line">${n?l("streaming"):h}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${m}
          aria-label=${l("switch",{name:p})}
          ?disabled=${e.state==="unavailable"}
          @click=${()=>this.commands.call(`light.turn_${m?"off":"on"}`,e.entity_id)}
        >
          <span>${O(re)}</span>
        </button>
      </header>
    `}renderBack({states:t}){let e=t[this.config.entity??""],i=l("back",{name:this.config.name||e?.attributes.friendly_name||""});return d`
      <button class="button back" title=${i} aria-label=${i} @click=${()=>this.choose()}>
        ${O(Wt)}
      </button>
    `}renderControls(t,e){let{strip:i,config:o,collection:n,commands:a}=this,{brightness:p,effect:m}=e.attributes,h=t.states[i?.palette??""],u=t.states[i?.wipe?.style??""],b=x=>d`<span class="dot" style=${k({background:x})}></span>`,y={color:()=>d`<ws28xx-colors
          .light=${e}
          .collection=${n}
          .commands=${a}
        ></ws28xx-colors>`,effects:()=>d`<ws28xx-effects
          .hass=${t}
          .strip=${i}
          .light=${e}
          .collection=${n}
          .commands=${a}
          .edit=${t.user?.is_admin?this.edit:void 0}
        ></ws28xx-effects>`,palettes:()=>h&&d`<ws28xx-palettes
          .hass=${t}
          .select=${h}
          .light=${e}
          .collection=${n}
          .commands=${a}
        ></ws28xx-palettes>`,wipes:()=>u&&d`<ws28xx-wipes
          .hass=${t}
          .select=${u}
          .wipe=${i?.wipe}
          .commands=${a}
        ></ws28xx-wipes>`};return d`
      <ws28xx-slider
        label=${l("brightness")}
        min="1"
        .value=${p?Math.max(1,p/2.55):void 0}
        .move=${x=>a.call("light.turn_on",e.entity_id,{brightness_pct:x})}
      ></ws28xx-slider>
      <div class="tabs">
        ${this.renderTab("color",b(St(e)))}
        ${this.renderTab("effects",O(Yt))}
        ${h&&this.renderTab("palettes",b(Vt(h.state,e,n)))}
        ${u&&this.renderTab("wipes",O(ae))}
      </div>
      ${this.open&&Object.hasOwn(y,this.open)?y[this.open]():f}
      ${i&&!o.hide_sliders&&this.open!=="wipes"&&S(n,m)?qe(t,i,a):f}
      <div class="foot">
        ${Fe(e,n,a)}
        ${this.open&&this.open!=="wipes"&&t.user?.is_admin&&e.state==="on"?d`<ws28xx-look-saver
                .hass=${t}
                .light=${e}
                .strip=${i}
                .collection=${n}
              ></ws28xx-look-saver>`:f}
      </div>
      ${i?.power&&!o.hide_power?Ve(i.power):f}
    `}renderTab(t,e){return d`
      <button
        class="button"
        aria-expanded=${this.open===t}
        @click=${()=>this.open=this.open===t?void 0:t}
      >
        ${e}<span class="line">${l(t)}</span>
      </button>
    `}async describe(){let{hass:t,entity:e}=this;if(t&&e&&xt(t,e)){let i=await q(t,"strip",{entity_id:e});this.collection=await de(t,i.library_revision),JSON.stringify(i)!==JSON.stringify(this.strip)&&e===this.entity&&(this.strip=i)}return hi}};L.styles=[_,ue],L.getConfigForm=Te,c([g({attribute:!1})],L.prototype,"hass",2),c([v()],L.prototype,"config",2),c([v()],L.prototype,"open",2),c([v()],L.prototype,"segment",2),c([v()],L.prototype,"strip",2),c([v()],L.prototype,"collection",2),L=c([$(Lt)],L);
Ee();export{L as Card};
