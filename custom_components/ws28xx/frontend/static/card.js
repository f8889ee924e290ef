// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
import{$ as k,A as Ee,B as $,C as c,D as Q,E as u,F as Se,G as A,H as w,I as b,J as y,K as st,L as l,M as J,N as it,O as j,P,Q as Re,R as Qt,S as _t,T as Ht,U as dt,V as Oe,W as q,X as z,Y as Ae,Z as E,_ as V,a as d,aa as S,b as ae,ba as _,c as le,ca as Me,d as pe,f as At,g as ce,h as de,i as me,j as ue,k as he,l as fe,m as ge,n as be,o as ve,p as Mt,q as ye,r as xe,s as $e,t as et,u as we,v as _e,w as Ct,x as ke,y as Lt,z as Te}from"./chunk.js";var U={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},rt=i=>(...r)=>({_$litDirective$:i,values:r}),K=class{constructor(r){}get _$AU(){return this._$AM._$AU}_$AT(r,t,e){this._$Ct=r,this._$AM=t,this._$Ci=e}_$AS(r,t){return this.update(r,t)}update(r,t){return this.render(...t)}};var Ce="important",Ts=" !"+Ce,T=rt(class extends K{constructor(i){if(super(i),i.type!==U.ATTRIBUTE||i.name!=="style"||i.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(i){return Object.keys(i).reduce((r,t)=>{let e=i[t];return e==null?r:r+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${e};`},"")}update(i,[r]){let{style:t}=i.element;if(this.ft===void 0)return this.
ft=new Set(Object.keys(r)),this.render(r);for(let e of this.ft)r[e]==null&&(this.ft.delete(e),e.includes("-")?t.removeProperty(e):t[e]=null);for(let e in r){let s=r[e];if(s!=null){this.ft.add(e);let n=typeof s=="string"&&s.endsWith(Ts);e.includes("-")||n?t.setProperty(e,n?s.slice(0,-11):s,n?Ce:""):t[e]=s}}return Q}});var Le=$`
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
`;function mt(i,r,t,e){return c`
    <div class="chips" role="radiogroup" aria-label=${i} @keydown=${n=>{let o=n.currentTarget,a=getComputedStyle(o).direction==="rtl"?-1:1,p={ArrowLeft:-a,ArrowRight:a}[n.key];if(!p)return;n.preventDefault();let m=o.querySelectorAll("button")[r.findIndex(f=>f.value===t)+p];m?.focus(),m?.click()}}>
      ${r.map(({value:n,name:o,color:a})=>c`
          <button
            role="radio"
            aria-checked=${n===t}
            tabindex=${n===t?0:-1}
            @click=${()=>e(n)}
          >
            ${a?c`<span style=${T({background:a})}></span>`:u}${o}
          </button>
        `)}
    </div>
  `}var ut=$`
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
`;function lt(i,r=1,t=1){return G(kt(i,r,t))}function kt(i,r,t){let e=s=>{let n=((s+i/60)%6+6)%6;return Math.round(255*t*(1-r*Math.max(0,Math.min(n,4-n,1))))};return[e(5),e(3),e(1)]}function He([i,r,t]){let e=Math.max(i,r,t),s=e-Math.min(i,r,t),[n,o]=e===i?[6,r-t]:e===r?[2,t-i]:[4,i-r];return[s&&60*(n+o/s)%360,e&&s/e,e/255]}function G(i){return`#${i.map(r=>r.toString(16).padStart(2,"0")).join("")}`}function Pt(i){let r=/^#?([\da-f]{3}|[\da-f]{6})$/i.exec(i.trim())?.[1];if(!r)return;let t=parseInt(
r.length===3?r.replace(/./g,"$&$&"):r,16);return[t>>16,t>>8&255,t&255]}function ft(i){return`linear-gradient(to right, ${[...i,...i.length>1?[]:i].join()})`}function Dt(i){let{hs_color:r}=i.attributes;return r?lt(r[0],r[1]/100):void 0}function Pe(i){let[r,t]=i.attributes.hs_color??[0,0];return i.state!=="on"?"var(--state-inactive-color, #9e9e9e)":t<10?"var(--state-light-active-color, #ffc107)":lt(r,Math.max(t/100,.5),.95)}function ht(i,r){let[t,e]=r.attributes.hs_color??[210,100],s=e/100*((i.saturation??
100)/100);return i.rgb??kt(t+(i.hue??0),s,(i.brightness??100)/100)}function De(i){return[...i].sort((r,t)=>r.position-t.position)}function gt(i,r){let t=e=>`${G(ht(e,r))} ${e.position}%`;return ft(De(i??[{position:0,rgb:null}]).map(t))}function Ie(i,r,t){let e=De(i),s=e.findLast(f=>f.position<=r)??e[0],n=e.find(f=>f.position>r)??s;if(!s||!n)return[255,255,255];let o=s===n?0:(r-s.position)/(n.position-s.position),[a,p]=[ht(s,t),ht(n,t)],m=f=>Math.round(a[f]+(p[f]-a[f])*o);return[m(0),m(1),m(2)]}var X=class extends A{constructor(){super(...arguments);this.isWrong=!1}render(){let t=this.rgb?G(this.rgb):"";return c`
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
      ${this.isWrong?c`<p class="problem" role="alert">${l("bad_code")}</p>`:""}
    `}type(t){this.typed=t.target.value,this.isWrong=!1,/[\da-f]{6}/i.test(this.typed)&&this.take(t)}take(t){let{value:e,type:s}=t.target,n=Pt(e);this.isWrong=!n&&e.trim()!=="",s==="color"&&(this.typed=void 0),n&&this.choose?.(n)}};X.styles=[_,$`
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
    `],d([b({attribute:!1})],X.prototype,"rgb",2),d([b({attribute:!1})],X.prototype,"choose",2),d([y()],X.prototype,"typed",2),d([y()],X.prototype,"isWrong",2),X=d([w("ws28xx-code-field")],X);var R=class extends A{turnOn(r){this.commands.call("light.turn_on",this.light.entity_id,r)}};d([b({attribute:!1})],R.prototype,"light",2),d([b({attribute:!1})],R.prototype,"collection",2),d([b({attribute:!1})],R.prototype,"commands",2);var{I:Es}=Se,Ne=i=>i;var qe=i=>i.strings===void 0,je=()=>document.createComment(""),bt=(i,r,t)=>{let e=i._$AA.parentNode,s=r===void 0?i._$AB:r._$AA;if(t===void 0){let n=e.insertBefore(je(),s),o=e.insertBefore(je(),s);t=new Es(n,o,i,i.options)}else{let n=t._$AB.nextSibling,o=t._$AM,a=o!==i;if(a){let p;t._$AQ?.(i),t._$AM=i,t._$AP!==void 0&&(p=i._$AU)!==o._$AU&&t._$AP(p)}if(n!==s||a){let p=t._$AA;for(;p!==n;){let m=Ne(p).nextSibling;Ne(e).insertBefore(p,s),p=m}}}return t},nt=(i,r,t=i)=>(i._$AI(r,t),i),Ss={},vt=(i,r=Ss)=>i.
_$AH=r,Ue=i=>i._$AH,It=i=>{i._$AR(),i._$AA.remove()};var Be=rt(class extends K{constructor(i){if(super(i),i.type!==U.PROPERTY&&i.type!==U.ATTRIBUTE&&i.type!==U.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!qe(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[r]){if(r===Q||r===u)return r;let t=i.element,e=i.name;if(i.type===U.PROPERTY){if(r===t[e])return Q}else if(i.type===U.BOOLEAN_ATTRIBUTE){if(!!r===t.hasAttribute(e))return Q}else if(i.type===
U.ATTRIBUTE&&t.getAttribute(e)===r+"")return Q;return vt(i),r}});var Rs=1200,O=class extends A{constructor(){super(...arguments);this.label="";this.min=0;this.max=100;this.step=1;this.disabled=!1;this.format=it}render(){let t=this.held??this.value,e=((t??this.min)-this.min)/(this.max-this.min),s=t===void 0?"":this.format(t);return c`
      <div
        class="slider ${this.track?"colors":"bar"} ${t===void 0?"unset":""}"
        style=${T({"--share":e,"--track":this.track})}
      >
        <div class="words" aria-hidden="true">
          <span class="line">${this.label}</span><span>${s}</span>
        </div>
        <input
          type="range"
          min=${this.min}
          max=${this.max}
          step=${this.step}
          aria-label=${this.label}
          aria-valuetext=${s}
          .value=${Be(String(Math.round(t??this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${n=>n.key==="Home"&&this.choseStart(n)}
        />
      </div>
    `}choseStart(t){(this.held??this.value)===void 0&&this.moved(t)}moved(t){this.held=t.target.valueAsNumber,clearTimeout(this.release),this.release=setTimeout(()=>this.held=void 0,Rs),this.move?.(this.held)}};O.styles=[_,$`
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
    `],d([b()],O.prototype,"label",2),d([b()],O.prototype,"track",2),d([b({type:Number})],O.prototype,"min",2),d([b({type:Number})],O.prototype,"max",2),d([b({type:Number})],O.prototype,"step",2),d([b({type:Boolean})],O.prototype,"disabled",2),d([b({attribute:!1})],O.prototype,"value",2),d([b({attribute:!1})],O.prototype,"format",2),d([b({attribute:!1})],O.prototype,"move",2),d([y()],O.prototype,"held",2),O=d([w("ws28xx-slider")],O);var Os=[["red",0],["orange",28],["yellow",52],["green",120],["cyan",180],["blue",230],["purple",275],["pink",320]],As=ft([0,60,120,180,240,300,360].map(i=>lt(i))),Ms=ft(["#ff9329","#ffd6aa","#fff","#d6e4ff"]),Jt="main";function Fe(i,r,t){return c`
    <div class="dots">
      ${Os.map(([e,s])=>c`
          <button
            style=${T({background:lt(s)})}
            title=${l(e)}
            aria-label=${l(e)}
            @click=${()=>t(s,100)}
          ></button>
        `)}
    </div>
    <ws28xx-slider
      label=${l("hue")}
      max="359"
      .track=${As}
      .value=${i}
      .format=${e=>l("degrees",{value:Math.round(e)})}
      .move=${e=>t(e,r||100)}
    ></ws28xx-slider>
    <ws28xx-slider
      label=${l("saturation")}
      .track=${ft(["#fff",lt(i??0)])}
      .value=${r}
      .move=${e=>t(i??0,e)}
    ></ws28xx-slider>
  `}var yt=class extends R{constructor(){super(...arguments);this.chosen=Jt;this.left=[0,1,0]}render(){let t=this.extras,e=t.find(o=>o.value===this.chosen),s=[{value:Jt,name:l("main_color"),color:Dt(this.light)},...t.map(o=>({...o,color:G(o.rgb)}))],n=o=>this.chosen=o;return c`
      ${t.length?mt(l("which_color"),s,e?.value??Jt,n):u}
      ${e?this.renderExtra(e):this.renderMain()}
    `}get extras(){let{attributes:t}=this.light,e=E(this.collection,t.effect);return Ht.flatMap((s,n)=>{let o=e?.extra_colors[n],a=Pt(t[s]??"");return o?{value:s,name:o.label||l(s),rgb:a??o.rgb,isOwn:!a}:[]})}renderMain(){let{attributes:t}=this.light,e=t.color_temp_kelvin??void 0,[s,n]=(e?void 0:t.hs_color)??[];return c`
      ${Fe(s,n,(...o)=>this.turnOn({hs_color:o}))}
      <ws28xx-slider
        label=${l("white")}
        step="50"
        .min=${t.min_color_temp_kelvin}
        .max=${t.max_color_temp_kelvin}
        .track=${Ms}
        .value=${e}
        .format=${o=>l("kelvin",{value:o})}
        .move=${o=>this.turnOn({color_temp_kelvin:o})}
      ></ws28xx-slider>
      <ws28xx-code-field
        .rgb=${t.rgb_color??void 0}
        .choose=${o=>this.turnOn({rgb_color:o})}
      ></ws28xx-code-field>
    `}renderExtra({value:t,rgb:e,isOwn:s}){let n=G(kt(...this.left))===G(e),[o,a,p]=n?this.left:He(e),m=h=>this.commands.call(`${j}.set_colors`,this.light.entity_id,{[t]:h}),f=(...h)=>m(kt(...this.left=h));return c`
      ${Fe(o,100*a,(h,g)=>f(h,g/100,p||1))}
      <ws28xx-slider
        label=${l("level")}
        .track=${ft(["#000",lt(o,a)])}
        .value=${100*p}
        .move=${h=>f(o,a,h/100)}
      ></ws28xx-slider>
      <div class="row">
        <ws28xx-code-field .rgb=${e} .choose=${m}></ws28xx-code-field>
        ${S(Ct,l("own_color"),s?void 0:()=>m(_t))}
      </div>
    `}};yt.styles=[_,ut,$`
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
    `],d([y()],yt.prototype,"chosen",2),yt=d([w("ws28xx-colors")],yt);function L(i,r,t){i.dispatchEvent(new CustomEvent(r,{detail:t,bubbles:!0,composed:!0}))}function ze(i,r){L(i,"hass-more-info",{entityId:r})}var Nt=class{constructor(r){this.host=r;this.waiting=new Map;this.sending=!1}call(r,t,e={}){let[s,n]=r.split("."),o={entity_id:t,...e},a=[r,t,...Object.keys(e)].join();this.add(a,{type:"call_service",domain:s,service:n,service_data:o})}keepSettings(r){this.ask("keep_settings",r)}ask(r,t,e={}){this.add(`${r},${t}`,{type:`${j}/${r}`,entity_id:t,...e})}add(r,t){this.waiting.delete(r),this.waiting.set(r,t),!this.sending&&this.host.hass&&this.send(this.host.hass)}async send(r){this.sending=!0;for(let[
t,e]of this.waiting){this.waiting.delete(t);try{await r.callWS(e)}catch(s){this.waiting.clear(),L(this.host,"hass-notification",{message:await V(r,s)})}}this.sending=!1}};var jt="ws28xx-card",Cs=["color","effects","palettes","wipes"];function Tt(i,r){return r.startsWith("light.")&&i.entities[r]?.platform===j}function Ve(){let i=Cs.map(t=>({value:t,label:l(t)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:j,domain:"light"}}}},{name:"name",selector:{text:{}}},{name:"open",selector:{select:{mode:"dropdown",options:i}}},{name:"hide_sliders",selector:{boolean:{}}},{name:"hide_power",selector:{boolean:{}}}],computeLabel:({name:t})=>l(
`config_${t}`)}}function Ke(){(window.customCards??=[]).push({type:jt,name:l("card_name"),description:l("card_description"),preview:!0,getEntitySuggestion:(i,r)=>Tt(i,r)?{config:{type:`custom:${jt}`,entity:r}}:null})}var pt="All",Et="Favorites",qt="Looks",xt="Hidden",Ge="Playlists",We="Yours",Ls=[[Et,"favorites"],[Ge,"playlists"],[qt,"looks"],[We,"yours"],[xt,"hidden"]];function Zt(i,r){let{collection:t}=r,e=t.playlists.find(v=>v.name===i),s=e?.items.map(v=>Zt(v.effect,Qe(r))),n=E(t,i),o=t.looks.find(v=>v.name===i),a=!o&&n?.picture===null,p=Object.entries({[Et]:t.favorites.includes(i),[xt]:t.hidden.includes(i),[Ge]:e,[qt]:o,[We]:a}).flatMap(([v,x])=>x?v:[]),m=e?l("playlist"):o?l("look"):a?l("yours"):void 0,h=s?.
some(v=>v.tag===l("flashes"))??(o??n)?.flashes?l("flashes"):m,g=n?.tags??[];return{value:i,name:i===P?l("no_effect"):i,description:s?.map(v=>v.name).join(", ")??n?.description,aliases:o?[]:n?.aliases,keywords:[...g,n?.name,n?.palette,m,h].flatMap(v=>v??[]),groups:[pt,...p,...g],picture:Xt(i,r),tag:h,starred:p.includes(Et)}}function Ye(i,r){let t=new Set(i.flatMap(s=>s.groups)),e=s=>s==="colorful"?l(s):s.replace(/^./,n=>n.toUpperCase());return[{value:pt,name:l("all")},...Ls.map(([s,n])=>({value:s,
name:l(n)})),...r.tags.map(s=>({value:s,name:e(s)}))].filter(s=>t.has(s.value))}function Xt(i,r){let{collection:t,light:e,strip:s,whole:n,machine:o}=r,a=t.looks.find(g=>g.name===i),p=E(t,i),m=g=>({"--picture":`url("${g}")`,"--rows":(a??p)?.flashes?1:t.picture_rows,"--length":`${t.picture_seconds}s`}),f=g=>g&&o?m(o.pictureOf(g,t,s)):{},h=t.playlists.find(g=>g.name===i)?.items[0];if(h)return Xt(h.effect,Qe(r));if(a)return f(a.film);if(p?.picture)return m(new URL(p.picture,import.meta.url).href);if(p)
return f(p.film);if(i===Qt&&s)return{"--picture":Hs(s)};if(i===Re&&n&&n!==e){let g=n.attributes.effect;return Xt(g&&g!==Qt?g:P,{...r,light:n})}return{"--picture":gt(void 0,e)}}function Qe(i){return{...i,collection:{...i.collection,playlists:[]}}}function Hs({segments:i,pixels:r}){let t=s=>`${100*s/r}%`;return`linear-gradient(to right, ${i.map(({first:s,pixels:n})=>`transparent ${t(s)}, var(--primary-color) 0 calc(${t(s+n)} - 1px), transparent 0`).join()})`}function B(i){return i.normalize("NFD").toLowerCase().replace(/[\p{M}\s_-]/gu,"").replaceAll("colour","color").replaceAll("theatre","theater")}function Ut(i,r){let t=r.split(/\s+/).map(B).filter(Boolean);if(!t.length)return i;let e=({name:s,aliases:n=[],keywords:o=[],description:a=""})=>{let p=[s,...n].map(B),m=p.indexOf(t.join(""));if(m>=0)return Math.min(m,1);let f=[...p,...o.map(B)],h=[[B(s)],f,[...f,...a.split(" ").map(B)]],g=x=>t.every(M=>x.some(C=>C.includes(M))),v=h.findIndex(g);return v<
0?1/0:2+v};return i.map(s=>({thing:s,rank:e(s)})).filter(({rank:s})=>s<1/0).sort((s,n)=>s.rank-n.rank).map(({thing:s})=>s)}function Bt(i,r,t){return c`
    <input
      class="field"
      type="search"
      placeholder=${i}
      aria-label=${i}
      .value=${r}
      @input=${e=>t(e.target.value)}
    />
  `}var St=60,Ps=1e3,Ds=6,ee=class{constructor(r){this.core=r;this.pictures=new Map;r._initialize()}pictureOf(r,t,e){let s=Is(r,e),n=JSON.stringify(s),o=this.pictures.get(n)??this.draw(s,t.picture_rows,r.seconds);return this.pictures.size>=Ps&&this.pictures.clear(),this.pictures.set(n,o),o}draw(r,t,e){let s=new ImageData(St,t);for(let{command:o,first:a,pixels:p}of r){let m=o!==null&&this.obey(o);for(let f=0;f<t;f++){let h=m?this.frame(p,e*f/t):void 0;for(let g=0;g<p;g++){let v=4*(f*St+a+g);for(let x=0;x<
3;x++)s.data[v+x]=(h?.[3*g+x]??0)>>8;s.data[v+3]=255}}}let n=Object.assign(document.createElement("canvas"),{width:St,height:t});return n.getContext("2d",{willReadFrequently:!0})?.putImageData(s,0,0),n.toDataURL()}obey(r){let t=Uint8Array.from(atob(r),e=>e.charCodeAt(0));return new Uint8Array(this.core.memory.buffer).set(t,this.core.record()),this.core.obey(t.length)!==0}frame(r,t){let e=this.core.frame(r,t);return new Uint16Array(this.core.memory.buffer.slice(e,e+r*Ds))}};function Is(i,r){let t=s=>Math.
round(St*s/(r?.pixels??1)),e=(r?.segments??[]).flatMap(({id:s,name:n,first:o,pixels:a,dark_when_off:p})=>{let m=i.segments.find(h=>h.id===s)??i.segments.find(h=>B(h.name)===B(n));if(!m||(m.on?!m.command:!p))return[];let f={first:t(o),pixels:t(o+a)-t(o)};return{command:m.on?m.command:null,...f}});return[{command:i.command,first:0,pixels:St},...e]}var te;function Je(){return te??=fetch(new URL("machine.wasm",import.meta.url)).then(i=>i.arrayBuffer()).then(i=>WebAssembly.instantiate(i)).then(({instance:i})=>new ee(
i.exports)).catch(i=>{throw te=void 0,i}),te}var Xe=(i,r,t)=>{let e=new Map;for(let s=r;s<=t;s++)e.set(i[s],s);return e},Ft=rt(class extends K{constructor(i){if(super(i),i.type!==U.CHILD)throw Error("repeat() can only be used in text expressions")}dt(i,r,t){let e;t===void 0?t=r:r!==void 0&&(e=r);let s=[],n=[],o=0;for(let a of i)s[o]=e?e(a,o):o,n[o]=t(a,o),o++;return{values:n,keys:s}}render(i,r,t){return this.dt(i,r,t).values}update(i,[r,t,e]){let s=Ue(i),{values:n,keys:o}=this.dt(r,t,e);if(!Array.isArray(s))return this.ut=o,n;let a=this.ut??=
[],p=[],m,f,h=0,g=s.length-1,v=0,x=n.length-1;for(;h<=g&&v<=x;)if(s[h]===null)h++;else if(s[g]===null)g--;else if(a[h]===o[v])p[v]=nt(s[h],n[v]),h++,v++;else if(a[g]===o[x])p[x]=nt(s[g],n[x]),g--,x--;else if(a[h]===o[x])p[x]=nt(s[h],n[x]),bt(i,p[x+1],s[h]),h++,x--;else if(a[g]===o[v])p[v]=nt(s[g],n[v]),bt(i,s[h],s[g]),g--,v++;else if(m===void 0&&(m=Xe(o,v,x),f=Xe(a,h,g)),m.has(a[h]))if(m.has(a[g])){let M=f.get(o[v]),C=M!==void 0?s[M]:null;if(C===null){let Y=bt(i,s[h]);nt(Y,n[v]),p[v]=Y}else p[v]=
nt(C,n[v]),bt(i,s[h],C),s[M]=null;v++}else It(s[g]),g--;else It(s[h]),h++;for(;v<=x;){let M=bt(i,p[x+1]);nt(M,n[v]),p[v++]=M}for(;h<=g;){let M=s[h++];M!==null&&It(M)}return this.ut=o,vt(i,p),Q}});var se="ws28xx-collection-changed",D=class extends R{constructor(){super(...arguments);this.busy=!1}async attempt(t){let e=this.closestCard;this.question=this.problem=void 0,this.busy=!0;try{await t()}catch(s){this.problem=await V(this.hass,s)}this.busy=!1,L(e,se,void 0)}confirm(t){this.question=t,this.focusSoon(".question button")}focusSoon(t){this.updateComplete.then(()=>this.renderRoot.querySelector(t)?.focus())}renderQuestion({words:t,yes:e,then:s}){return c`
      <div class="question row" role="alertdialog" aria-label=${t}>
        <p>${t}</p>
        <button type="button" class="button" @click=${()=>this.question=void 0}>
          ${l("cancel")}
        </button>
        <button type="button" class="button primary" @click=${()=>this.attempt(s)}>
          ${e}
        </button>
      </div>
    `}renderProblem(){return this.problem?c`<p class="problem" role="alert">${this.problem}</p>`:u}get closestCard(){return this.getRootNode().host}};d([b({attribute:!1})],D.prototype,"hass",2),d([y()],D.prototype,"question",2),d([y()],D.prototype,"problem",2),d([y()],D.prototype,"busy",2);function zt(i,r,t,e){let s=r.find(n=>n.value===t)??r[0];return c`
    <div class="tiles" role="listbox" aria-label=${i} @keydown=${Ns}>
      ${r.map(n=>c`
          <button
            role="option"
            title=${n.description||n.name}
            tabindex=${n===s?0:-1}
            aria-selected=${n.value===t}
            @click=${()=>e(n.value)}
          >
            <span class="picture" style=${T(n.picture)}></span>
            <span class="line">${n.starred?k(Lt):u}${n.name}</span>
            ${n.tag?c`<span class="tag">${n.tag}</span>`:u}
          </button>
        `)}
    </div>
  `}function Vt(i){let r=i.querySelector("[aria-selected=true]"),t=r?.parentElement;r&&t&&(t.scrollTop=r.offsetTop-(t.clientHeight-r.clientHeight)/2)}function Ns(i){let r=i.currentTarget,t=[...r.querySelectorAll("button")],e=getComputedStyle(r),s=e.gridTemplateColumns.split(" ").length,n=e.direction==="rtl"?-1:1,o=t.indexOf(i.target),a={ArrowLeft:o-n,ArrowRight:o+n,ArrowUp:o-s,ArrowDown:o+s,Home:0,End:t.length-1}[i.key];a!==void 0&&(i.preventDefault(),t[a]?.focus())}var ie=$`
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
`,Kt=$`
  ${ie}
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
`;var ot=class extends D{constructor(){super(...arguments);this.entries=[];this.isRenaming=!1}render(){let t=a=>a.groups.includes(xt),e=this.entries.filter(a=>this.canPlay(a)),s=e.filter(t),n=e.filter(a=>!t(a)&&!a.starred),o=(a,p,m)=>a.length?c`
            <button class="button" @click=${()=>this.arrange(a,p)}>${m}</button>
          `:u;return c`
      <ul>
        ${Ft(this.entries,a=>a.value,a=>c`<li>${this.renderRow(a)}</li>`)}
      </ul>
      ${this.renderProblem()}
      <div class="row">
        ${o(n,"hidden",l("hide_these",{count:n.length}))}
        ${o(s,"listed",l("show_these",{count:s.length}))}
      </div>
    `}renderRow(t){let{name:e,groups:s,value:n}=t;if(n===this.subject&&this.question)return this.renderQuestion(this.question);if(n===this.subject&&this.isRenaming)return this.renderRenaming(e);let o=(a,p,m,[f,h])=>{let g=s.includes(a),v=()=>this.arrange([t],g?"listed":p);return this.canPlay(t)?S(g?h:f,m,v,g):u};return c`
      <div class="row entry ${s.includes(xt)?"hidden":""}">
        <span class="picture" style=${T(t.picture)}></span>
        <span class="line" title=${e}>${e}</span>
        ${s.includes(qt)?c`${S(_e,l("rename",{name:e}),()=>this.rename(n))}
              ${S(de,l("delete_named",{name:e}),()=>this.delete(n))}`:u}
        ${o(Et,"favorite",l("pin",{name:e}),[Te,Lt])}
        ${o(xt,"hidden",l("hide",{name:e}),[he,ue])}
      </div>
    `}renderRenaming(t){let e=n=>{n.preventDefault();let o=new FormData(n.target).get("look");this.attempt(async()=>{await z(this.hass,"rename_look",{name:t,new_name:o}),this.isRenaming=!1})},s=()=>{this.isRenaming=!1,this.problem=void 0};return c`
      <form class="row" @submit=${e}>
        <input class="field" name="look" required aria-label=${l("look_name")} value=${t} />
        <button type="button" class="button" @click=${s}>${l("cancel")}</button>
        <button class="button primary">${l("save")}</button>
      </form>
    `}canPlay({value:t}){return this.collection?.looks.find(e=>e.name===t)?.film!==null}arrange(t,e){let s=t.map(n=>n.value);this.attempt(()=>q(this.hass,"arrange",{names:s,place:e}))}rename(t){[this.subject,this.isRenaming,this.question]=[t,!0,void 0],this.focusSoon("input")}delete(t){[this.subject,this.isRenaming]=[t,!1];let e=()=>z(this.hass,"delete_look",{name:t});this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};ot.styles=[_,ie,$`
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
    `],d([b({attribute:!1})],ot.prototype,"entries",2),d([y()],ot.prototype,"subject",2),d([y()],ot.prototype,"isRenaming",2),ot=d([w("ws28xx-organizer")],ot);var I=class extends R{constructor(){super(...arguments);this.typed="";this.group=pt;this.isOrganizing=!1}render(){let{collection:t}=this;return c`
      <div class="row">
        ${Bt(l("search"),this.typed,e=>this.narrow(e,pt))}
        ${this.edit?this.renderTools():u}
      </div>
      ${t?this.renderEntries(t):u}
    `}updated(t){if(!t.has("collection"))return;t.get("collection")||Vt(this.renderRoot);let{looks:e=[],effects:s=[]}=this.collection??{};!this.machine&&[...e,...s].some(n=>n.film)&&Je().then(n=>this.machine=n,console.warn)}renderEntries(t){let e=this.entries(t),s=Ye(e,t),n=s.some(m=>m.value===this.group)?this.group:pt,o=Ut(e,this.typed).filter(m=>m.groups.includes(n)),a=this.light.attributes.effect??void 0,p=t.hidden.length&&!this.isOrganizing?"some_hidden":"nothing_found";return c`
      ${mt(l("filter"),s,n,m=>this.narrow(this.typed,m))}
      ${this.isOrganizing?c`<ws28xx-organizer
              .hass=${this.hass}
              .collection=${t}
              .entries=${o}
            ></ws28xx-organizer>`:zt(l("effects"),o,a,m=>this.pick(m))}
      ${o.length?u:c`<p class="note" role="status">${l(p)}</p>`}
    `}entries(t){let{light:e,strip:s,machine:n}=this,o=this.hass.states[s?.entity_id??""];return(this.isOrganizing?[...new Set([...t.looks.map(p=>p.name),...t.names])]:e.attributes.effect_list??[]).map(p=>Zt(p,{collection:t,light:e,strip:s,whole:o,machine:n}))}narrow(t,e){[this.typed,this.group]=[t,e],this.renderRoot.querySelector(".tiles")?.scrollTo(0,0),e===pt&&this.renderRoot.querySelector(".chips")?.scrollTo(0,0)}pick(t){this.commands.keepSettings(this.light.entity_id),this.turnOn({effect:t})}renderTools(){
let t=E(this.collection,this.light.attributes.effect),e=l("edit_effect",{name:t?.name??""}),s=()=>this.isOrganizing=!this.isOrganizing;return c`
      ${S($e,l("organize"),s,this.isOrganizing)}
      ${t?S(Mt,e,()=>this.edit?.(t)):u}
      ${S(et,l("new_effect"),()=>this.edit?.())}
    `}};I.styles=[_,ut,Kt],d([b({attribute:!1})],I.prototype,"hass",2),d([b({attribute:!1})],I.prototype,"strip",2),d([b({attribute:!1})],I.prototype,"edit",2),d([y()],I.prototype,"typed",2),d([y()],I.prototype,"group",2),d([y()],I.prototype,"isOrganizing",2),d([y()],I.prototype,"machine",2),I=d([w("ws28xx-effects")],I);var js=Array.from({length:256},(i,r)=>255*(r/255)**.45454545454545453),qs=5,Us="#26262b";function Ze(i){let r=new ImageData(i.length/3,1);r.data.fill(255);for(let t=0;t<i.length;t++)r.data[t+Math.floor(t/3)]=js[i.charCodeAt(t)]??0;return r}function ts(i,r){i.width!==r.width&&(i.width=r.width),i.getContext("2d")?.putImageData(r,0,0)}function es(i,r){let t=i.getContext("2d"),e=i.width=Math.round(i.clientWidth*devicePixelRatio),s=i.height=Math.round(i.clientHeight*devicePixelRatio);if(!t)return;let n=e/
r.width,o=n>=qs*devicePixelRatio,a=Math.min(Math.round(n*.72),s);t.globalCompositeOperation="lighten";for(let p=0;p<r.width;p++){let m=Math.round(p*n);t.beginPath(),o?t.roundRect(p*n+(n-a)/2,0,a,s,a*.3):t.rect(m,0,Math.round((p+1)*n)-m,s);for(let f of[Us,`rgb(${r.data.subarray(4*p,4*p+3).join()})`])t.fillStyle=f,t.fill()}}var $t=class{constructor(r,t){this.host=r;this.step=t;this.inView=!1;this.running=!1;this.hurried=!1;this.observer=new IntersectionObserver(r=>{this.inView=r.at(-1)?.isIntersecting??!1,this.hurry()});this.hurry=()=>{this.hurried=!0,this.endPause?.(),this.running||this.run()};r.addController(this)}hostConnected(){this.observer.observe(this.host),document.addEventListener("visibilitychange",this.hurry)}hostDisconnected(){this.observer.disconnect(),document.removeEventListener("visibilitychange",this.
hurry),this.inView=!1}async run(){for(this.running=!0;this.inView&&!document.hidden;)this.hurried=!1,await this.pause(await this.step().catch(()=>2e3));this.running=!1}pause(r){return new Promise(t=>{this.endPause=t,setTimeout(t,this.hurried?0:r)})}};var Bs=1e3,Fs=400,ss=2e3,is=240,rs=matchMedia("(prefers-reduced-motion: reduce)"),F=class extends A{constructor(){super(...arguments);this.entity="";this.wire="";this.changedAt=0;this.poller=new $t(this,()=>this.fetch());this.resizing=new ResizeObserver(()=>this.draw())}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}expectChange(){this.changedAt=performance.now(),rs.matches||this.poller.hurry()}render(){
let t=this.strip?.segments??[];return c`
      <div class="bed" role="img" aria-label=${l("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${t.length?c`<div class="segments">${t.map(e=>this.renderSegment(e))}</div>`:u}
    `}updated(t){let e=t.get("hass")?.states[this.entity];(t.has("entity")||e&&e!==this.hass.states[this.entity])&&this.expectChange(),t.has("strip")&&this.draw()}renderSegment({name:t,first:e,pixels:s,entity_id:n}){let o=p=>`${100*p/(this.strip?.pixels??1)}%`,a=l("segment",{name:t,first:e+1,last:e+s});return c`
      <button
        class="note line"
        style=${T({left:o(e),width:o(s)})}
        title=${a}
        aria-label=${a}
        aria-pressed=${n===this.entity}
        @click=${()=>n&&this.choose?.(n)}
      >
        <span>${t}</span>
      </button>
    `}async fetch(){if(this.hass.states[this.entity]?.state==="unavailable")return this.show(""),ss;let{colors:t}=await q(this.hass,"preview",{entity_id:this.entity});return t!==null&&this.show(atob(t)),rs.matches?ss:performance.now()-this.changedAt<Bs?0:Fs}show(t){t!==this.wire&&(this.wire=t,this.changedAt=performance.now(),this.draw())}draw(){if(!this.hasUpdated)return;let t=Math.min(this.strip?.pixels??is,is),e=Ze(this.wire||"\0\0\0".repeat(t));ts(this.glow,e),es(this.leds,e)}};F.styles=[_,$`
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
    `],d([b({attribute:!1})],F.prototype,"hass",2),d([b()],F.prototype,"entity",2),d([b({attribute:!1})],F.prototype,"strip",2),d([b({attribute:!1})],F.prototype,"choose",2),d([st(".glow")],F.prototype,"glow",2),d([st(".leds")],F.prototype,"leds",2),F=d([w("ws28xx-live")],F);var ct=class extends D{constructor(){super(...arguments);this.isOpen=!1}willUpdate(){let{effect:t}=this.light.attributes,e=this.collection?.looks??[],s=e.find(o=>o.name===this.lastLook),n=s&&(s.effect??"off")===t;this.lastLook=(e.find(o=>o.name===t)??(n?s:void 0))?.name}render(){if(!this.isOpen)return c`
        <button class="button" @click=${this.unfold}>
          ${k(pe)}<span class="line">${l("save_look")}</span>
        </button>
      `;let{strip:t,question:e}=this,s=this.collection?.looks.find(a=>a.name===this.lastLook),n=t?.entity_id===this.light.entity_id&&t.segments.length>0,o=(a,p)=>c`
      <label class="row"
        ><input type="checkbox" name=${a} ?checked=${p} />${l(a)}</label
      >
    `;return c`
      <form @submit=${this.submit} @input=${()=>this.question=void 0}>
        <input
          class="field"
          name="look"
          required
          autocomplete="off"
          placeholder=${l("look_name")}
          aria-label=${l("look_name")}
          value=${s?.name??""}
        />
        <div class="options">
          ${o("include_brightness",s?.has_brightness??!1)}
          ${n?o("include_segments",s?.has_segments??!0):u}
        </div>
        ${this.renderProblem()}
        ${e?this.renderQuestion(e):c`<div class="row end">
                <button type="button" class="button" @click=${this.fold}>${l("cancel")}</button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}unfold(){this.isOpen=!0,this.updateComplete.then(()=>{let t=this.renderRoot.querySelector("input");t?.focus(),t?.select()})}fold(){this.isOpen=!1,this.problem=void 0,this.focusSoon("button")}submit(t){t.preventDefault();let e=new FormData(t.target),s=e.get("look").trim(),n=async()=>{await z(this.hass,"save_look",{entity_id:this.light.entity_id,name:s,include_brightness:e.has("include_brightness"),include_segments:e.has("include_segments")}),L(this,"hass-notification",{message:l("saved",{name:s})}),
this.fold()},o=this.collection?.looks.find(a=>B(a.name)===B(s));o?this.confirm({words:l("replace_look",{name:o.name}),yes:l("replace"),then:n}):this.attempt(n)}};ct.styles=[_,$`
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
    `],d([b({attribute:!1})],ct.prototype,"strip",2),d([b({type:Boolean,reflect:!0,attribute:"unfolded"})],ct.prototype,"isOpen",2),ct=d([w("ws28xx-look-saver")],ct);var zs=["effect_exists","palette_is_built_in"],ns=[{position:0,rgb:[255,0,80]},{position:50,rgb:[255,160,0]},{position:100,rgb:[0,80,255]}];function os(i){return Math.min(Math.max(i,0),100)}var W=class extends D{constructor(){super(...arguments);this.stops=ns;this.chosen=0;this.trying=""}connectedCallback(){super.connectedCallback(),this.hasUpdated||(this.stops=this.collection?.palettes[this.from??""]??ns),this.trying=this.light.entity_id,this.change(this.stops)}disconnectedCallback(){super.disconnectedCallback(),
this.commands.ask("editor/stop",this.trying)}render(){let{stops:t,light:e,question:s}=this,n=t[this.chosen],o=this.collection?.own_palettes.includes(this.from??"");return c`
      <div class="track">
        <div
          class="bar"
          style=${T({background:gt(t,e)})}
          @click=${a=>this.add(this.positionOf(a))}
        ></div>
        ${t.map((a,p)=>this.renderHandle(a,p))}
      </div>
      <p class="note">
        ${l(this.isFull?"stops_full":"stops_help",{count:t.length})}
      </p>
      <div class="row stop">
        <ws28xx-code-field
          .rgb=${n&&ht(n,e)}
          .choose=${a=>this.changeStop({position:n?.position??0,rgb:a})}
        ></ws28xx-code-field>
        ${S(et,l("add_stop"),this.isFull?void 0:()=>this.add(this.widestGap))}
        ${S(ve,l("remove_stop"),t.length>1?()=>this.removeStop():void 0)}
      </div>
      ${n&&!n.rgb?c`<p class="note">${l("stop_follows")}</p>`:u}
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
        ${s?this.renderQuestion(s):c`<div class="row end">
                ${o?c`<button type="button" class="button" @click=${this.askToDelete}>
                        ${l("delete")}
                      </button>`:u}
                <button type="button" class="button" @click=${()=>this.close()}>
                  ${l("cancel")}
                </button>
                <button class="button primary" ?disabled=${this.busy}>${l("save")}</button>
              </div>`}
      </form>
    `}renderHandle(t,e){let s=it(t.position),n=a=>{a.target.hasPointerCapture(a.pointerId)&&this.move(this.positionOf(a))},o=a=>{this.chosen=e,a.target.setPointerCapture(a.pointerId)};return c`
      <button
        class="handle ${e===this.chosen?"chosen":""}"
        role="slider"
        aria-label=${l("stop",{number:e+1})}
        aria-valuenow=${t.position}
        aria-valuetext=${s}
        data-place=${s}
        style=${T({left:`${t.position}%`,"--color":G(ht(t,this.light))})}
        @focus=${()=>this.chosen=e}
        @pointerdown=${o}
        @pointermove=${n}
        @keydown=${a=>this.pressed(a,t.position)}
      ></button>
    `}get isFull(){return this.stops.length>=(this.collection?.most_stops??0)}get widestGap(){let t=[0,...this.stops.map(o=>o.position).sort((o,a)=>o-a),100],e=t.slice(1).map((o,a)=>({end:o,width:o-(t[a]??0)})),{end:s,width:n}=e.reduce((o,a)=>a.width>o.width?a:o);return Math.round(s-n/2)}positionOf({clientX:t}){let{left:e,width:s}=this.bar.getBoundingClientRect();return Math.round(os(100*(t-e)/s))}pressed(t,e){let s={ArrowLeft:e-1,ArrowRight:e+1,Home:0,End:100}[t.key];s!==void 0&&(t.preventDefault(),
this.move(os(s)))}move(t){let e=this.stops[this.chosen];e&&e.position!==t&&this.changeStop({...e,position:t})}add(t){this.isFull||(this.chosen=this.stops.length,this.change([...this.stops,{position:t,rgb:Ie(this.stops,t,this.light)}]))}removeStop(){this.change(this.stops.filter((t,e)=>e!==this.chosen)),this.chosen=Math.max(this.chosen-1,0)}changeStop(t){this.change(this.stops.with(this.chosen,t))}change(t){this.stops=t,this.commands.ask("editor/try_palette",this.trying,{stops:t})}submit(t){t.preventDefault();
let e=new FormData(t.target).get("palette"),s=e===this.from&&this.collection?.own_palettes.includes(e);this.attempt(()=>this.save(e,s??!1))}async save(t,e){let s={name:t,stops:this.stops,overwrite:e};try{let{name:n}=await q(this.hass,"editor/save_palette",s),o=E(this.collection,this.light.attributes.effect)?.uses_palette,a=l(o?"palette_saved":"palette_saved_unused",{name:n});L(this,"hass-notification",{message:a}),this.close(n)}catch(n){if(!zs.includes(n.code))throw n;let o=await V(this.hass,n);
this.confirm({words:o,yes:l("replace"),then:()=>this.save(t,!0)})}}askToDelete(){let t=this.from??"",e=async()=>{await q(this.hass,"editor/delete_palette",{name:t}),this.close(dt)};this.confirm({words:l("delete_question",{name:t}),yes:l("delete"),then:e})}};W.styles=[_,$`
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
    `],d([b({attribute:!1})],W.prototype,"from",2),d([b({attribute:!1})],W.prototype,"close",2),d([y()],W.prototype,"stops",2),d([y()],W.prototype,"chosen",2),d([st(".bar")],W.prototype,"bar",2),W=d([w("ws28xx-palette-editor")],W);function as(i,r,t){return i===Oe?t?.picked_color_palette:i!==dt?i:E(t,r.attributes.effect)?.palette??void 0}function re(i,r,t){return gt(t?.palettes[as(i,r,t)??""],r)}var Z=class extends R{constructor(){super(...arguments);this.typed="";this.closeEditor=t=>{this.editing=void 0,this.typed="",t&&this.choose(t)}}render(){let{hass:t,light:e,collection:s,editing:n}=this;if(n)return c`<ws28xx-palette-editor
        .hass=${t}
        .light=${e}
        .collection=${s}
        .commands=${this.commands}
        .from=${n.from}
        .close=${this.closeEditor}
      ></ws28xx-palette-editor>`;let o=(this.select.attributes.options??[]).map(p=>{let m=s?.own_palettes.includes(p)?l("yours"):void 0,f={"--picture":re(p,e,s)},h=t.formatEntityState(this.select,p);return{value:p,name:h,picture:f,tag:m,keywords:m?[m]:[]}}),a=Ut(o,this.typed);return c`
      <div class="row">
        ${Bt(l("search_palettes"),this.typed,p=>this.typed=p)}
        ${t.user?.is_admin&&s?this.renderTools():u}
      </div>
      ${E(s,e.attributes.effect)?.uses_palette||e.attributes.playlist_item?u:c`<p class="note">${l("palette_unused")}</p>`}
      ${zt(l("palettes"),a,this.select.state,p=>this.choose(p))}
      ${a.length?u:c`<p class="note" role="status">${l("no_palette_found")}</p>`}
    `}updated(t){t.has("collection")&&Vt(this.renderRoot)}renderTools(){let t=as(this.select.state,this.light,this.collection),e=l("edit_effect",{name:t??""});return c`
      ${t?S(Mt,e,()=>this.editing={from:t}):u}
      ${S(et,l("new_palette"),()=>this.editing={})}
    `}choose(t){this.commands.call("select.select_option",this.select.entity_id,{option:t})}};Z.styles=[_,Kt],d([b({attribute:!1})],Z.prototype,"hass",2),d([b({attribute:!1})],Z.prototype,"select",2),d([y()],Z.prototype,"typed",2),d([y()],Z.prototype,"editing",2),Z=d([w("ws28xx-palettes")],Z);var ls=rt(class extends K{constructor(){super(...arguments),this.key=u}render(i,r){return this.key=i,r}update(i,[r,t]){return r!==this.key&&(vt(i),this.key=r),t}});function wt(i,r,t=i){return c`<option value=${i} .selected=${i===r}>${t}</option>`}function Gt(i,r,t){let{looks:e}=i.playlist_rules,s=new Set(i.looks.map(p=>p.name)),n=i.effects.map(({name:p})=>p).filter(p=>!s.has(p)),o=[...Object.keys(t),...e,...n].includes(r),a=(p,m)=>m.length?c`<optgroup label=${p}>${m.map(f=>wt(f,r))}</optgroup>`:u;return c`
    ${o?u:wt(r,r,l("item_missing",{name:r}))}
    ${Object.entries(t).map(([p,m])=>wt(p,r,m))}
    ${a(l("looks"),e)} ${a(l("item_effects"),n)}
  `}function ps(i,r,t){let e=i.currentTarget,s=e.closest("li");if(!s?.parentElement||!i.isPrimary||i.button!==0)return;let n=[...s.parentElement.children],o=n.indexOf(s),a=s.offsetHeight,p=i.clientY+r.scrollTop,m=new AbortController,[f,h]=[i.clientY,o],g=()=>{let C=f+r.scrollTop-p,Y=Math.min(Math.max(C,-o*a),(n.length-1-o)*a);h=o+Math.round(Y/a),n.forEach((Rt,Ot)=>{let ks=+(h<=Ot&&Ot<o)-+(o<Ot&&Ot<=h);Rt.style.translate=`0 ${Rt===s?Y:ks*a}px`})},v=()=>{if(m.signal.aborted)return;let{top:C,bottom:Y}=r.
getBoundingClientRect(),Rt=Math.max(0,f-Y+40)-Math.max(0,C+40-f);f!==i.clientY&&(r.scrollTop+=Math.max(-12,Math.min(Rt/3,12))),g(),requestAnimationFrame(v)},x=C=>{m.abort(),s.classList.remove("dragged");for(let Y of n)Y.style.translate="";C.type==="pointerup"&&h!==o&&t(h)},M=C=>{f=C.clientY,g()};e.setPointerCapture(i.pointerId),e.addEventListener("pointermove",M,m),e.addEventListener("pointerup",x,m),e.addEventListener("pointercancel",x,m),s.classList.add("dragged"),v()}var cs="off";function ds({name:i,items:r,transition:t,shuffle:e,repeats:s,end:n}){return{name:i,items:r.map(o=>({...o})),transition:t,shuffle:e,repeats:s,end:n}}function Wt(i,r){let t=i.filter(({name:e})=>r.every(s=>s.effect!==e));return(t.find(e=>e.tags.includes("calm"))??t[0])?.name}function ms({items:i}){let r=Math.round(i.reduce((e,s)=>e+(s.duration||0),0)),t={hour:Math.floor(r/3600),minute:Math.floor(r/60)%60,second:r%60};return Object.entries(t).filter(([e,s])=>s||!r&&e==="second").map(([e,
s])=>J(s,{style:"unit",unit:e})).join(" ")}var Yt=$`
  select.field {
    padding-inline: 8px 4px;
    /* Its list takes these colours. */
    background: var(--card-background-color);
    color: inherit;
    font-family: inherit;
    text-overflow: ellipsis;
  }
  [type="number"] {
    appearance: textfield;
    text-align: end;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
`,us=$`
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
`,hs=$`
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
`;var ne=30,tt=class extends A{constructor(){super(...arguments);this.items=[];this.news=""}render(){let t=this.collection.playlist_rules.most_items,e=this.items.length>=t;return c`
      <ol>
        ${Ft(this.items,s=>s,(s,n)=>this.renderItem(s,n))}
      </ol>
      <button class="button add" ?disabled=${e} @click=${this.add}>
        ${e?l("items_full",{most:t}):c`${k(et)}${l("item_add")}`}
      </button>
      <p class="unseen" aria-live="polite">${this.news}</p>
    `}reportValidity(){return[...this.renderRoot.querySelectorAll("input")].every(t=>t.reportValidity())}renderItem(t,e){let s=this.collection.playlist_rules,n=e+1,o=a=>this.edit(()=>Object.assign(t,a));return c`
      <li>
        <button
          class="handle"
          title=${l("item_move",{number:n})}
          aria-label=${l("item_move",{number:n})}
          @pointerdown=${a=>ps(a,this.parentElement??this,p=>this.move(e,p))}
          @keydown=${a=>this.pressed(a,e)}
        >
          ${k(me)}
        </button>
        <select
          class="field"
          aria-label=${l("item_effect",{number:n})}
          @change=${a=>o({effect:a.target.value})}
        >
          ${Gt(this.collection,t.effect,{[P]:l("item_plain")})}
        </select>
        <label class="seconds">
          <input
            class="field"
            type="number"
            required
            step="any"
            min=${s.least_seconds}
            max=${s.most_seconds}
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
          ${k(At)}
        </button>
      </li>
    `}pressed(t,e){let s=this.items.length-1,n={ArrowUp:e-1,ArrowDown:e+1,Home:0,End:s}[t.key];n!==void 0&&(t.preventDefault(),n>=0&&n<=s&&this.move(e,n))}move(t,e){this.edit(()=>this.items.splice(e,0,...this.items.splice(t,1))),this.news=l("item_moved",{number:e+1,count:this.items.length}),this.focusOn(e,".handle")}add(){let t=Wt(this.collection.effects,this.items)??P,e=this.items.at(-1)?.duration||ne;this.edit(()=>this.items.push({effect:t,duration:e})),this.focusOn(this.items.length-1,"select")}drop(t){
this.edit(()=>this.items.splice(t,1)),this.focusOn(Math.min(t,this.items.length-1),".handle")}edit(t){t(),this.requestUpdate(),this.changed?.()}focusOn(t,e){this.updateComplete.then(()=>{this.renderRoot.querySelectorAll(`li ${e}`)[t]?.focus()})}};tt.styles=[_,Yt,hs],d([b({attribute:!1})],tt.prototype,"items",2),d([b({attribute:!1})],tt.prototype,"collection",2),d([b({attribute:!1})],tt.prototype,"changed",2),d([y()],tt.prototype,"news",2),tt=d([w("ws28xx-playlist-items")],tt);var gs="ws28xx-playlist-editor";async function bs(i,r){let t={hass:i,light:r,collection:await q(i,"library")};document.querySelector(gs)||document.body.append(Object.assign(new H,{subject:t}))}function fs(i){return i.replace(/[\s_-]+/g,"").normalize().toLowerCase()}var H=class extends A{constructor(){super(...arguments);this.isBusy=!1;this.untouched=""}connectedCallback(){super.connectedCallback(),this.show(this.subject.light.attributes.effect??"")}firstUpdated(){this.dialog.showModal()}render(){
return c`
      <dialog aria-labelledby="title" @cancel=${this.leave} @close=${()=>this.remove()}>
        <header>
          <h2 id="title">${l("playlists")}</h2>
          ${this.subject.collection.playlists.length?this.renderChooser():u}
          <button class="button" aria-label=${l("close")} @click=${this.leave}>
            ${k(At)}
          </button>
        </header>
        ${ls(this.draft,this.renderFields())}
        ${this.problem&&c`<p class="status bad" role="alert">
            ${k(ae)}<span>${this.problem}</span>
          </p>`}
        ${this.question?this.renderQuestion(this.question):this.renderButtons()}
      </dialog>
    `}renderChooser(){let t=this.savedAs??"";return c`
      <select class="field" aria-label=${l("playlist_chosen")} @change=${this.choose}>
        ${wt("",t,l("playlist_new"))}
        ${this.subject.collection.playlists.map(({name:e})=>wt(e,t))}
      </select>
    `}renderFields(){let{draft:t,subject:e}=this,s=a=>p=>{Object.assign(t,a(p.target)),this.requestUpdate()},n=e.collection.playlist_rules,o={"":l("end_stay"),[cs]:l("end_off")};return c`
      <div class="fields">
        <label
          >${l("name")}
          <input
            class="field"
            required
            value=${t.name}
            ?autofocus=${!this.savedAs}
            @input=${s(({value:a})=>({name:a}))}
          />
        </label>
        <ws28xx-playlist-items
          .items=${t.items}
          .collection=${e.collection}
          .changed=${()=>this.requestUpdate()}
        ></ws28xx-playlist-items>
        <p class="note">${l("playlist_note",{length:ms(t)})}</p>
        <label class="option">
          ${l("shuffle")}
          <input
            type="checkbox"
            .checked=${t.shuffle}
            @change=${s(({checked:a})=>({shuffle:a}))}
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
            @input=${s(a=>({transition:a.valueAsNumber}))}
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
            @input=${s(a=>({repeats:a.valueAsNumber||0}))}
          />
        </label>
        <label class="option" ?hidden=${!t.repeats}>
          ${l("end")}
          <select class="field" @change=${s(({value:a})=>({end:a||null}))}>
            ${Gt(e.collection,t.end??"",o)}
          </select>
        </label>
      </div>
    `}renderButtons(){let t=(e,s,n)=>c`<button class="button ${e}" ?disabled=${this.isBusy} @click=${n}>
        ${s}
      </button>`;return c`
      <footer>
        ${this.savedAs?t("delete",l("delete"),()=>this.askToDelete()):u}
        ${t("",l("save"),()=>this.submit(!1))}
        ${t("primary",l("save_and_play"),()=>this.submit(!0))}
      </footer>
    `}renderQuestion({words:t,yes:e,then:s}){let n=o=>()=>{this.question=void 0,o?.()};return c`
      <div class="question" role="alertdialog" aria-labelledby="question">
        <p id="question">${t}</p>
        <button class="button" @click=${n()}>${l("cancel")}</button>
        <button class="button primary" @click=${n(s)}>${e}</button>
      </div>
    `}show(t){let{collection:e,light:s}=this.subject,n=e.playlists.find(m=>m.name===t),o=s.attributes.effect??"",a=e.playlist_rules.looks.includes(o)||E(e,o)?.name===o,p=Wt(e.effects,[])??P;this.draft=ds(n??{name:"",items:[{effect:a?o:p,duration:ne}],transition:e.playlist_rules.transition,shuffle:!1,repeats:0,end:null}),this.savedAs=n?.name,this.untouched=JSON.stringify(this.draft),this.problem=void 0}choose(t){let e=t.target,s=e.value;e.value=this.savedAs??"",this.unlessKept(()=>{this.show(s),e.
value=s})}leave(t){t.preventDefault(),this.unlessKept(()=>this.dialog.close())}unlessKept(t){JSON.stringify(this.draft)===this.untouched?t():this.confirm(l("playlist_discard"),l("discard"),t)}confirm(t,e,s){this.question={words:t,yes:e,then:s},this.updateComplete.then(()=>{this.renderRoot.querySelector(".question button")?.focus()})}askToDelete(){let t=this.savedAs??"";this.confirm(l("delete_question",{name:t}),l("delete"),()=>this.closeAfter(()=>z(this.subject.hass,"delete_playlist",{name:t})))}submit(t){
if(![...this.renderRoot.querySelectorAll("input"),this.list].every(a=>a.reportValidity()))return;let s=()=>this.closeAfter(()=>this.save(t)),{playlists:n}=this.subject.collection,o=n.find(({name:a})=>fs(a)===fs(this.draft.name));!o||this.savedAs?s():this.confirm(l("playlist_replace",{name:o.name}),l("replace"),s)}async save(t){let{draft:e,savedAs:s}=this,{name:n}=e;s&&s!==n&&(await z(this.subject.hass,"rename_playlist",{name:s,new_name:n}),this.savedAs=n),await z(this.subject.hass,"save_playlist",
{...e,end:e.repeats?e.end:null}),[this.savedAs,this.untouched]=[n,JSON.stringify(e)],t&&await z(this.subject.hass,"set_effect",{entity_id:this.subject.light.entity_id,effect:n})}async closeAfter(t){[this.isBusy,this.problem]=[!0,void 0];try{await t(),this.dialog.close()}catch(e){this.problem=await V(this.subject.hass,e)}this.isBusy=!1}};H.styles=[_,Me,Yt,us],d([y()],H.prototype,"draft",2),d([y()],H.prototype,"savedAs",2),d([y()],H.prototype,"problem",2),d([y()],H.prototype,"question",2),d([y()],
H.prototype,"isBusy",2),d([st("dialog")],H.prototype,"dialog",2),d([st("ws28xx-playlist-items")],H.prototype,"list",2),H=d([w(gs)],H);function oe(i){return!!i.attributes.playlist_item}function vs(i,r,t){let{effect:e,playlist_item:s,playlist_position:n}=i.attributes;if(!s)return u;let o=r?.playlists.find(({name:a})=>a===e)?.items.length;return c`
    <div class="playing">
      ${k(xe)}
      <span class="line">${s===P?l("item_plain"):s}</span>
      <span class="note">${o&&n?l("item_place",{number:n,count:o}):""}</span>
      <button
        class="button"
        title=${l("skip")}
        aria-label=${l("skip")}
        @click=${()=>t.call(`${j}.next_in_playlist`,i.entity_id)}
      >
        ${k(ke)}
      </button>
    </div>
  `}function ys(i,r){return i.user?.is_admin?c`
    <button class="button" @click=${({currentTarget:e})=>bs(i,r).catch(async s=>{L(e,"hass-notification",{message:await V(i,s)})})}>
      ${k(ye)}<span class="line">${l("playlists_edit")}</span>
    </button>
  `:u}var xs=$`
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
`;var Vs=100,Ks=50;function $s(i,r,t){let e=[r.speed,...r.sliders].map(s=>{let n=i.states[s??""],{max:o,label:a,value:p}=n?.attributes??{},m=s===r.speed;return!n||!(m||a)?u:c`
      <ws28xx-slider
        .label=${a??l("speed")}
        .max=${o}
        .step=${m?5:1}
        .value=${Number(n.state)}
        .format=${m?it:()=>J(p??0)}
        .move=${f=>t.call("number.set_value",n.entity_id,{value:f})}
      ></ws28xx-slider>
    `});return c`<div class="sliders">${e}</div>`}function ws(i,r,t){let{effect:e,palette:s,speed:n,sliders:o}=i.attributes,a=s!==dt||n!==Vs||Ht.some(m=>(i.attributes[m]??_t)!==_t)||o?.some(m=>m!==Ks),p=r?.looks.some(m=>m.name===e);return!e||!s||!a||p?u:c`
    <button
      class="button reset"
      @click=${()=>t.call(`${j}.set_effect`,i.entity_id,{effect:e})}
    >
      ${k(Ct)}<span class="line">${l("reset",{name:e})}</span>
    </button>
  `}function _s({milliamps:i,budget:r,supply:t,limited:e}){let s=J(i/1e3,{minimumFractionDigits:2}),n=r?l("amps_of_budget",{amps:s,budget:J(r/1e3)}):l("amps",{amps:s}),o=Math.min(i/(r??1/0),1);return c`
    <div class="power note ${e?"limited":""}" title=${l("power")}>
      ${k(fe)}
      <span class="line">${t?l("on_supply",{power:n,supply:t}):n}</span>
      ${r?c`<span
              class="meter"
              role="meter"
              aria-label=${l("power")}
              aria-valuenow=${Math.round(100*o)}
              aria-valuetext=${n}
              ><span style=${T({width:`${100*o}%`})}></span
            ></span>`:u}
    </div>
    ${e?c`<p class="note why">${l("limited")}</p>`:u}
  `}var Gs={duration:{perUnit:10,min:1,max:100,format:i=>J(i/10,{style:"unit",unit:"second"})},softness:{perUnit:1,min:0,max:100,format:it},steps:{perUnit:1,min:0,max:30,format:i=>i?J(i):l("wipe_smooth")}},at=class extends R{render(){let{entity_id:r,state:t,attributes:e}=this.select,s=(e.options??[]).map(o=>({value:o,name:this.hass.formatEntityState(this.select,o)})),n=t!=="none"&&t!=="fade";return c`
      <p class="note">${l("wipe_help")}</p>
      ${mt(l("wipes"),s,t,o=>this.commands.call("select.select_option",r,{option:o}))}
      ${t==="none"?u:this.renderSlider("duration")}
      ${n?[this.renderSlider("softness"),this.renderSlider("steps")]:u}
    `}renderSlider(r){let t=this.hass.states[this.wipe[r]??""];if(!t)return u;let{perUnit:e,min:s,max:n,format:o}=Gs[r],a=Number(t.state)*e;return c`
      <ws28xx-slider
        .label=${l(`wipe_${r}`)}
        .min=${s}
        .max=${a>n?a:n}
        .value=${a}
        .format=${o}
        .move=${p=>this.commands.call("number.set_value",t.entity_id,{value:p/e})}
      ></ws28xx-slider>
    `}};at.styles=[_,ut,$`
      :host {
        --accent: var(--state-inactive-color, #9e9e9e);
        display: grid;
        gap: 8px;
      }
    `],d([b({attribute:!1})],at.prototype,"hass",2),d([b({attribute:!1})],at.prototype,"select",2),d([b({attribute:!1})],at.prototype,"wipe",2),at=d([w("ws28xx-wipes")],at);var Ws=1e3,N=class extends A{constructor(){super();this.config={};this.commands=new Nt(this);this.poller=new $t(this,()=>this.describe());this.choose=t=>{let e=this.entity;this.segment=t===e||t===this.config.entity?void 0:t,this.strip&&this.entity!==e&&(this.strip={...this.strip,speed:null,palette:null,sliders:[],wipe:null},this.poller.hurry())};this.edit=t=>{let{hass:e,strip:s,entity:n}=this;!e||!n||import("./editor.js").then(({openEditor:o})=>o({hass:e,entity:n,strip:s,effect:t}),
()=>L(this,"hass-notification",{message:l("editor_missing")}))};this.addEventListener(se,this.poller.hurry)}static getStubConfig(t){return{entity:Object.keys(t.states).find(e=>Tt(t,e))??""}}setConfig(t){t.entity!==this.config.entity&&(this.strip=this.segment=void 0),this.config=t,this.open=t.open,this.poller.hurry()}getCardSize(){return this.open?11:5}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(t){let[e,s,n]=[t.get("hass"),this.hass,this.strip];if(t.size>1||!e||!s)
return!0;let o=[this.entity,n?.entity_id,n?.speed,n?.palette,...n?.sliders??[],...Object.values(n?.wipe??{})];return e.language!==s.language||e.entities!==s.entities||o.some(a=>a&&e.states[a]!==s.states[a])}render(){let{hass:t,strip:e}=this,s=t?.states[this.entity??""];return!t||!s||!Tt(t,s.entity_id)?c`<ha-card><p>${l("choose_a_light")}</p></ha-card>`:c`
      <ha-card style=${T({"--accent":Pe(s)})}>
        ${this.renderHeader(t,s)}
        <ws28xx-live
          .hass=${t}
          .entity=${s.entity_id}
          .strip=${e}
          .choose=${this.choose}
        ></ws28xx-live>
        ${s.state==="unavailable"?c`<p class="away" role="status">${k(ge)}${l("away")}</p>`:this.renderControls(t,s)}
      </ha-card>
    `}get entity(){let{hass:t,segment:e,config:s}=this;return e&&t?.states[e]?e:s.entity}renderHeader(t,e){let{effect:s,friendly_name:n,streaming:o}=e.attributes,a=e.entity_id===this.config.entity,p=a&&this.config.name||n||e.entity_id,m=e.state==="on",f=s&&s!==P?s:t.formatEntityState(e);return c`
      <header>
        ${a?u:this.renderBack(t)}
        <button class="title" @click=${()=>ze(this,e.entity_id)}>
          <span class="badge">${k(be)}</span>
          <span class="name line">${p}</span>
          <span class="note line">${o?l("streaming"):f}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${m}
          aria-label=${l("switch",{name:p})}
          ?disabled=${e.state==="unavailable"}
          @click=${()=>this.commands.call(`light.turn_${m?"off":"on"}`,e.entity_id)}
        >
          <span>${k(we)}</span>
        </button>
      </header>
    `}renderBack({states:t}){let e=t[this.config.entity??""],s=l("back",{name:this.config.name||e?.attributes.friendly_name||""});return c`
      <button class="button back" title=${s} aria-label=${s} @click=${()=>this.choose()}>
        ${k(le)}
      </button>
    `}renderControls(t,e){let{strip:s,config:n,collection:o,commands:a}=this,{brightness:p,effect:m}=e.attributes,f=t.states[s?.palette??""],h=t.states[s?.wipe?.style??""],g=x=>c`<span class="dot" style=${T({background:x})}></span>`,v={color:()=>c`<ws28xx-colors
          .light=${e}
          .collection=${o}
          .commands=${a}
        ></ws28xx-colors>`,effects:()=>c`<ws28xx-effects
          .hass=${t}
          .strip=${s}
          .light=${e}
          .collection=${o}
          .commands=${a}
          .edit=${t.user?.is_admin?this.edit:void 0}
        ></ws28xx-effects>`,palettes:()=>f&&c`<ws28xx-palettes
          .hass=${t}
          .select=${f}
          .light=${e}
          .collection=${o}
          .commands=${a}
        ></ws28xx-palettes>`,wipes:()=>h&&c`<ws28xx-wipes
          .hass=${t}
          .select=${h}
          .wipe=${s?.wipe}
          .commands=${a}
        ></ws28xx-wipes>`};return c`
      <ws28xx-slider
        label=${l("brightness")}
        min="1"
        .value=${p?Math.max(1,p/2.55):void 0}
        .move=${x=>a.call("light.turn_on",e.entity_id,{brightness_pct:x})}
      ></ws28xx-slider>
      ${vs(e,o,a)}
      <div class="tabs">
        ${this.renderTab("color",g(Dt(e)))}
        ${this.renderTab("effects",k(ce))}
        ${f&&this.renderTab("palettes",g(re(f.state,e,o)))}
        ${h&&this.renderTab("wipes",k(Ee))}
      </div>
      ${this.open&&Object.hasOwn(v,this.open)?v[this.open]():u}
      ${s&&!n.hide_sliders&&this.open!=="wipes"&&(E(o,m)||oe(e))?$s(t,s,a):u}
      <div class="foot">
        ${ws(e,o,a)}
        ${this.open==="effects"?ys(t,e):u}
        ${this.open&&this.open!=="wipes"&&t.user?.is_admin&&e.state==="on"&&!oe(e)?c`<ws28xx-look-saver
                .hass=${t}
                .light=${e}
                .strip=${s}
                .collection=${o}
              ></ws28xx-look-saver>`:u}
      </div>
      ${s?.power&&!n.hide_power?_s(s.power):u}
    `}renderTab(t,e){return c`
      <button
        class="button"
        aria-expanded=${this.open===t}
        @click=${()=>this.open=this.open===t?void 0:t}
      >
        ${e}<span class="line">${l(t)}</span>
      </button>
    `}async describe(){let{hass:t,entity:e}=this;if(t&&e&&Tt(t,e)){let s=await q(t,"strip",{entity_id:e});this.collection=await Ae(t,s.library_revision),JSON.stringify(s)!==JSON.stringify(this.strip)&&e===this.entity&&(this.strip=s)}return Ws}};N.styles=[_,Le,xs],N.getConfigForm=Ve,d([b({attribute:!1})],N.prototype,"hass",2),d([y()],N.prototype,"config",2),d([y()],N.prototype,"open",2),d([y()],N.prototype,"segment",2),d([y()],N.prototype,"strip",2),d([y()],N.prototype,"collection",2),N=d([w(jt)],
N);Ke();export{N as Card};
