// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
import{A as C,B as F,C as W,D as K,E as G,F as ht,G as R,H as ft,I as $,J as y,a as l,c as rt,f as nt,g as ot,h as at,i as lt,j as pt,k as ct,l as dt,m as mt,n as v,o as p,p as S,q as m,r as ut,s as A,t as x,u as d,v as E,w as et,x as a,y as V,z}from"./chunk.js";var k={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Y=s=>(...i)=>({_$litDirective$:s,values:i}),O=class{constructor(i){}get _$AU(){return this._$AM._$AU}_$AT(i,t,e){this._$Ct=i,this._$AM=t,this._$Ci=e}_$AS(i,t){return this.update(i,t)}update(i,t){return this.render(...t)}};var gt="important",It=" !"+gt,g=Y(class extends O{constructor(s){if(super(s),s.type!==k.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((i,t)=>{let e=s[t];return e==null?i:i+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${e};`},"")}update(s,[i]){let{style:t}=s.element;if(this.ft===void 0)return this.
ft=new Set(Object.keys(i)),this.render(i);for(let e of this.ft)i[e]==null&&(this.ft.delete(e),e.includes("-")?t.removeProperty(e):t[e]=null);for(let e in i){let r=i[e];if(r!=null){this.ft.add(e);let n=typeof r=="string"&&r.endsWith(It);e.includes("-")||n?t.setProperty(e,n?r.slice(0,-11):r,n?gt:""):t[e]=r}}return S}});var bt=v`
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
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 8px;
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
`;function M(s,i=1,t=1){return`hwb(${s} ${100*t*(1-i)}% ${100*(1-t)}%)`}function I(s){return`linear-gradient(to right, ${[...s,...s.length>1?[]:s].join()})`}function vt(s){let{hs_color:i}=s.attributes;return i?M(i[0],i[1]/100):void 0}function xt(s){let[i,t]=s.attributes.hs_color??[0,0];return s.state!=="on"?"var(--state-inactive-color, #9e9e9e)":t<10?"var(--state-light-active-color, #ffc107)":M(i,Math.max(t/100,.5),.95)}function N(s,i){let[t,e]=i.attributes.hs_color??[210,100],r=(s??[{turn:0,saturation:1,
brightness:1}]).map(n=>"rgb"in n?`rgb(${n.rgb.join()})`:M(t+360*n.turn,e/100*n.saturation,n.brightness));return I(r)}var _=class extends A{turnOn(i){this.commands.call("light.turn_on",this.light.entity_id,i)}};l([d({attribute:!1})],_.prototype,"light",2),l([d({attribute:!1})],_.prototype,"collection",2),l([d({attribute:!1})],_.prototype,"commands",2);var{I:ue}=ut;var yt=s=>s.strings===void 0;var Nt={},wt=(s,i=Nt)=>s._$AH=i;var $t=Y(class extends O{constructor(s){if(super(s),s.type!==k.PROPERTY&&s.type!==k.ATTRIBUTE&&s.type!==k.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!yt(s))throw Error("`live` bindings can only contain a single expression")}render(s){return s}update(s,[i]){if(i===S||i===m)return i;let t=s.element,e=s.name;if(s.type===k.PROPERTY){if(i===t[e])return S}else if(s.type===k.BOOLEAN_ATTRIBUTE){if(!!i===t.hasAttribute(e))return S}else if(s.type===k.
ATTRIBUTE&&t.getAttribute(e)===i+"")return S;return wt(s),i}});var Dt=1200,f=class extends A{constructor(){super(...arguments);this.label="";this.min=0;this.max=100;this.step=1;this.disabled=!1;this.format=z}render(){let t=this.held??this.value,e=((t??this.min)-this.min)/(this.max-this.min),r=t===void 0?"":this.format(t);return p`
      <div
        class="slider ${this.track?"colors":"bar"} ${t===void 0?"unset":""}"
        style=${g({"--share":e,"--track":this.track})}
      >
        <div class="words" aria-hidden="true">
          <span class="line">${this.label}</span><span>${r}</span>
        </div>
        <input
          type="range"
          min=${this.min}
          max=${this.max}
          step=${this.step}
          aria-label=${this.label}
          aria-valuetext=${r}
          .value=${$t(String(Math.round(t??this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${n=>n.key==="Home"&&this.choseStart(n)}
        />
      </div>
    `}choseStart(t){(this.held??this.value)===void 0&&this.moved(t)}moved(t){this.held=t.target.valueAsNumber,clearTimeout(this.release),this.release=setTimeout(()=>this.held=void 0,Dt),this.move?.(this.held)}};f.styles=[y,v`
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
    `],l([d()],f.prototype,"label",2),l([d()],f.prototype,"track",2),l([d({type:Number})],f.prototype,"min",2),l([d({type:Number})],f.prototype,"max",2),l([d({type:Number})],f.prototype,"step",2),l([d({type:Boolean})],f.prototype,"disabled",2),l([d({attribute:!1})],f.prototype,"value",2),l([d({attribute:!1})],f.prototype,"format",2),l([d({attribute:!1})],f.prototype,"move",2),l([E()],f.prototype,"held",2),f=l([x("ws28xx-slider")],f);var Bt=[["red",0],["orange",28],["yellow",52],["green",120],["cyan",180],["blue",230],["purple",275],["pink",320]],jt=I([0,60,120,180,240,300,360].map(s=>M(s))),Ut=I(["#ff9329","#ffd6aa","#fff","#d6e4ff"]),D=class extends _{render(){let{attributes:i}=this.light,t=i.color_temp_kelvin??void 0,[e,r]=(t?void 0:i.hs_color)??[];return p`
      <div class="dots">
        ${Bt.map(([n,o])=>p`
            <button
              style=${g({background:M(o)})}
              title=${a(n)}
              aria-label=${a(n)}
              @click=${()=>this.turnOn({hs_color:[o,100]})}
            ></button>
          `)}
      </div>
      <ws28xx-slider
        label=${a("hue")}
        max="359"
        .track=${jt}
        .value=${e}
        .format=${n=>a("degrees",{value:Math.round(n)})}
        .move=${n=>this.turnOn({hs_color:[n,r||100]})}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${a("saturation")}
        .track=${I(["#fff",M(e??0)])}
        .value=${r}
        .move=${n=>this.turnOn({hs_color:[e??0,n]})}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${a("white")}
        step="50"
        .min=${i.min_color_temp_kelvin}
        .max=${i.max_color_temp_kelvin}
        .track=${Ut}
        .value=${t}
        .format=${n=>a("kelvin",{value:n})}
        .move=${n=>this.turnOn({color_temp_kelvin:n})}
      ></ws28xx-slider>
    `}};D.styles=[y,v`
      :host {
        display: grid;
        gap: 8px;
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
    `],D=l([x("ws28xx-colors")],D);function B(s,i,t){s.dispatchEvent(new CustomEvent(i,{detail:t,bubbles:!0,composed:!0}))}function _t(s,i){B(s,"hass-more-info",{entityId:i})}var q=class{constructor(i){this.host=i;this.waiting=new Map;this.sending=!1}call(i,t,e={}){let[r,n]=i.split("."),o={entity_id:t,...e},c=[i,t,...Object.keys(e)].join();this.add(c,{type:"call_service",domain:r,service:n,service_data:o})}keepSettings(i){this.add(`keep,${i}`,{type:`${C}/keep_settings`,entity_id:i})}add(i,t){this.waiting.delete(i),this.waiting.set(i,t),!this.sending&&this.host.hass&&this.send(this.host.hass)}async send(i){this.sending=!0;for(let[t,e]of this.waiting){this.waiting.delete(
t);try{await i.callWS(e)}catch(r){this.waiting.clear(),B(this.host,"hass-notification",{message:await ft(i,r)})}}this.sending=!1}};var J="ws28xx-card",Vt=["color","effects","palettes"];function j(s,i){return i.startsWith("light.")&&s.entities[i]?.platform===C}function Tt(){let s=Vt.map(t=>({value:t,label:a(t)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:C,domain:"light"}}}},{name:"name",selector:{text:{}}},{name:"open",selector:{select:{mode:"dropdown",options:s}}},{name:"hide_sliders",selector:{boolean:{}}},{name:"hide_power",selector:{boolean:{}}}],computeLabel:({name:t})=>a(`config_${t}`)}}
function Et(){(window.customCards??=[]).push({type:J,name:a("card_name"),description:a("card_description"),preview:!0,getEntitySuggestion:(s,i)=>j(s,i)?{config:{type:`custom:${J}`,entity:i}}:null})}function Q(s,i,t,e){let r=i.find(n=>n.value===t)??i[0];return p`
    <div class="tiles" role="listbox" aria-label=${s} @keydown=${zt}>
      ${i.map(n=>p`
          <button
            role="option"
            title=${n.description||n.name}
            tabindex=${n===r?0:-1}
            aria-selected=${n.value===t}
            @click=${()=>e(n.value)}
          >
            <span class="picture" style=${g(n.picture)}></span>
            <span class="line">${n.name}</span>
            ${n.tag?p`<span class="tag">${n.tag}</span>`:m}
          </button>
        `)}
    </div>
  `}function Z(s){let i=s.querySelector("[aria-selected=true]"),t=i?.parentElement;i&&t&&(t.scrollTop=i.offsetTop-(t.clientHeight-i.clientHeight)/2)}function zt(s){let i=s.currentTarget,t=[...i.querySelectorAll("button")],e=getComputedStyle(i),r=e.gridTemplateColumns.split(" ").length,n=e.direction==="rtl"?-1:1,o=t.indexOf(s.target),c={ArrowLeft:o-n,ArrowRight:o+n,ArrowUp:o-r,ArrowDown:o+r,Home:0,End:t.length-1}[s.key];c!==void 0&&(s.preventDefault(),t[c]?.focus())}var X=v`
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
  .picture {
    height: 32px;
    border-radius: 8px;
    background-color: #0b0b0e;
    box-shadow: inset 0 0 0 1px var(--softer);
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
`;function kt(s){return s.normalize("NFD").replace(/\p{M}/gu,"").toLowerCase()}var L=class extends _{constructor(){super(...arguments);this.search=""}render(){let t=this.light.attributes.effect??void 0,e=this.collection?this.found(this.collection):[];return p`
      <div class="tools">
        <input
          class="field"
          type="search"
          placeholder=${a("search")}
          aria-label=${a("search")}
          @input=${r=>this.search=r.target.value}
        />
        ${this.edit?this.renderEditing(R(this.collection,t)):m}
      </div>
      ${Q(a("effects"),e,t,r=>this.pick(r))}
      ${this.collection&&!e.length?p`<p class="note" role="status">${a("nothing_found")}</p>`:m}
    `}updated(t){t.has("collection")&&Z(this.renderRoot)}pick(t){this.commands.keepSettings(this.light.entity_id),this.turnOn({effect:t})}renderEditing(t){let e=(n,o,c)=>p`
      <button class="button" title=${o} aria-label=${o} @click=${()=>this.edit?.(c)}>
        ${$(n)}
      </button>
    `,r=a("edit_effect",{name:t?.name??""});return p`
      ${t?e(pt,r,t):m}
      ${e(ct,a("new_effect"))}
    `}found(t){let e=kt(this.search).split(/\s+/),r=o=>e.every(c=>kt(o).includes(c));return(this.light.attributes.effect_list??[]).map(o=>this.tile(t,o)).filter(o=>r(`${o.name} ${o.description??""} ${o.tag??""}`)).sort((o,c)=>Number(r(c.name))-Number(r(o.name)))}tile(t,e){let r=R(t,e),n=t.looks.find(h=>h.name===e),o={value:e,name:e,description:r?.description};if(e===F){let h={backgroundImage:N(void 0,this.light)};return{...o,name:a("no_effect"),picture:h}}if(!r)return{...o,picture:{}};let c=r.flashes?
a("flashes"):void 0;if(n||!r.picture){let h=n?.palette===K?t.picked_color_palette:n?.palette,b=t.palettes[h??""]??t.palettes[r.palette??""],U={backgroundImage:N(b,this.light)};return{...o,picture:U,tag:c??a(n?"look":"yours")}}let u={backgroundImage:`url("${new URL(r.picture,import.meta.url).href}")`,"--rows":r.flashes?1:t.picture_rows,"--length":`${t.picture_seconds}s`};return{...o,picture:u,tag:c}}};L.styles=[y,X,v`
      .tools {
        display: flex;
        gap: 8px;
      }
      .field {
        flex: 1;
      }
      .button {
        flex: none;
      }
      /* A picture has a row for each frame. It plays row by row, or else is shown whole. */
      .picture {
        background-size: 100% 100%;
      }
      @media (prefers-reduced-motion: no-preference) {
        .picture {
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
    `],l([d({attribute:!1})],L.prototype,"edit",2),l([E()],L.prototype,"search",2),L=l([x("ws28xx-effects")],L);var Ft=Array.from({length:256},(s,i)=>255*(i/255)**.45454545454545453),Wt=5,Kt="#26262b";function At(s){let i=new ImageData(s.length/3,1);i.data.fill(255);for(let t=0;t<s.length;t++)i.data[t+Math.floor(t/3)]=Ft[s.charCodeAt(t)]??0;return i}function Rt(s,i){s.width!==i.width&&(s.width=i.width),s.getContext("2d")?.putImageData(i,0,0)}function St(s,i){let t=s.getContext("2d"),e=s.width=Math.round(s.clientWidth*devicePixelRatio),r=s.height=Math.round(s.clientHeight*devicePixelRatio);if(!t)return;let n=e/
i.width,o=n>=Wt*devicePixelRatio,c=Math.min(Math.round(n*.72),r);t.globalCompositeOperation="lighten";for(let u=0;u<i.width;u++){let h=Math.round(u*n);t.beginPath(),o?t.roundRect(u*n+(n-c)/2,0,c,r,c*.3):t.rect(h,0,Math.round((u+1)*n)-h,r);for(let b of[Kt,`rgb(${i.data.subarray(4*u,4*u+3).join()})`])t.fillStyle=b,t.fill()}}var P=class{constructor(i,t){this.host=i;this.step=t;this.inView=!1;this.running=!1;this.hurried=!1;this.observer=new IntersectionObserver(i=>{this.inView=i.at(-1)?.isIntersecting??!1,this.hurry()});this.hurry=()=>{this.hurried=!0,this.endPause?.(),this.running||this.run()};i.addController(this)}hostConnected(){this.observer.observe(this.host),document.addEventListener("visibilitychange",this.hurry)}hostDisconnected(){this.observer.disconnect(),document.removeEventListener("visibilitychange",this.
hurry),this.inView=!1}async run(){for(this.running=!0;this.inView&&!document.hidden;)this.hurried=!1,await this.pause(await this.step().catch(()=>2e3));this.running=!1}pause(i){return new Promise(t=>{this.endPause=t,setTimeout(t,this.hurried?0:i)})}};var Gt=1e3,Yt=400,Ct=2e3,Mt=240,Lt=matchMedia("(prefers-reduced-motion: reduce)"),T=class extends A{constructor(){super(...arguments);this.entity="";this.wire="";this.changedAt=0;this.poller=new P(this,()=>this.fetch());this.resizing=new ResizeObserver(()=>this.draw())}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}expectChange(){this.changedAt=performance.now(),Lt.matches||this.poller.hurry()}render(){
let t=this.strip?.segments??[];return p`
      <div class="bed" role="img" aria-label=${a("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${t.length?p`<div class="segments">${t.map(e=>this.renderSegment(e))}</div>`:m}
    `}updated(t){let e=t.get("hass")?.states[this.entity];(t.has("entity")||e&&e!==this.hass.states[this.entity])&&this.expectChange(),t.has("strip")&&this.draw()}renderSegment({name:t,first:e,pixels:r,entity_id:n}){let o=u=>`${100*u/(this.strip?.pixels??1)}%`,c=a("segment",{name:t,first:e+1,last:e+r});return p`
      <button
        class="note line"
        style=${g({left:o(e),width:o(r)})}
        title=${c}
        aria-label=${c}
        aria-pressed=${n===this.entity}
        @click=${()=>n&&this.choose?.(n)}
      >
        <span>${t}</span>
      </button>
    `}async fetch(){if(this.hass.states[this.entity]?.state==="unavailable")return this.show(""),Ct;let{colors:t}=await G(this.hass,"preview",{entity_id:this.entity});return t!==null&&this.show(atob(t)),Lt.matches?Ct:performance.now()-this.changedAt<Gt?0:Yt}show(t){t!==this.wire&&(this.wire=t,this.changedAt=performance.now(),this.draw())}draw(){if(!this.hasUpdated)return;let t=Math.min(this.strip?.pixels??Mt,Mt),e=At(this.wire||"\0\0\0".repeat(t));Rt(this.glow,e),St(this.leds,e)}};T.styles=[y,v`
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
    `],l([d({attribute:!1})],T.prototype,"hass",2),l([d()],T.prototype,"entity",2),l([d({attribute:!1})],T.prototype,"strip",2),l([d({attribute:!1})],T.prototype,"choose",2),l([et(".glow")],T.prototype,"glow",2),l([et(".leds")],T.prototype,"leds",2),T=l([x("ws28xx-live")],T);function it(s,i,t){let e=s;return s===W&&(e=R(t,i.attributes.effect)?.palette),s===K&&(e=t?.picked_color_palette),N(e?t?.palettes[e]:void 0,i)}var H=class extends _{render(){let{entity_id:i,state:t,attributes:e}=this.select,r=(e.options??[]).map(n=>({value:n,name:this.hass.formatEntityState(this.select,n),picture:{backgroundImage:it(n,this.light,this.collection)}}));return p`
      ${R(this.collection,this.light.attributes.effect)?.uses_palette?m:p`<p class="note">${a("palette_unused")}</p>`}
      ${Q(a("palettes"),r,t,n=>this.commands.call("select.select_option",i,{option:n}))}
    `}updated(i){i.has("collection")&&Z(this.renderRoot)}};H.styles=[y,X],l([d({attribute:!1})],H.prototype,"hass",2),l([d({attribute:!1})],H.prototype,"select",2),H=l([x("ws28xx-palettes")],H);var qt=100,Jt=50;function Ht(s,i,t){let e=[i.speed,...i.sliders].map(r=>{let n=s.states[r??""],{max:o,label:c,value:u}=n?.attributes??{},h=r===i.speed;return!n||!(h||c)?m:p`
      <ws28xx-slider
        .label=${c??a("speed")}
        .max=${o}
        .step=${h?5:1}
        .value=${Number(n.state)}
        .format=${h?z:()=>V(u??0)}
        .move=${b=>t.call("number.set_value",n.entity_id,{value:b})}
      ></ws28xx-slider>
    `});return p`<div class="sliders">${e}</div>`}function Ot(s,i,t){let{effect:e,palette:r,speed:n,sliders:o}=s.attributes,c=r!==W||n!==qt||o?.some(h=>h!==Jt),u=i?.looks.some(h=>h.name===e);return!e||!r||!c||u?m:p`
    <button
      class="button reset"
      @click=${()=>t.call(`${C}.set_effect`,s.entity_id,{effect:e})}
    >
      ${$(mt)}<span class="line">${a("reset",{name:e})}</span>
    </button>
  `}function Pt({milliamps:s,budget:i,supply:t,limited:e}){let r=V(s/1e3,{minimumFractionDigits:2}),n=i?a("amps_of_budget",{amps:r,budget:V(i/1e3)}):a("amps",{amps:r}),o=Math.min(s/(i??1/0),1);return p`
    <div class="power note ${e?"limited":""}" title=${a("power")}>
      ${$(ot)}
      <span class="line">${t?a("on_supply",{power:n,supply:t}):n}</span>
      ${i?p`<span
              class="meter"
              role="meter"
              aria-label=${a("power")}
              aria-valuenow=${Math.round(100*o)}
              aria-valuetext=${n}
              ><span style=${g({width:`${100*o}%`})}></span
            ></span>`:m}
    </div>
    ${e?p`<p class="note why">${a("limited")}</p>`:m}
  `}var Qt=1e3,w=class extends A{constructor(){super(...arguments);this.config={};this.commands=new q(this);this.poller=new P(this,()=>this.describe());this.choose=t=>{let e=this.entity;this.segment=t===e||t===this.config.entity?void 0:t,this.strip&&this.entity!==e&&(this.strip={...this.strip,speed:null,palette:null,sliders:[]},this.poller.hurry())};this.edit=t=>{let{hass:e,strip:r,entity:n}=this;!e||!n||import("./editor.js").then(({openEditor:o})=>o({hass:e,entity:n,strip:r,effect:t}),
()=>B(this,"hass-notification",{message:a("editor_missing")}))}}static getStubConfig(t){return{entity:Object.keys(t.states).find(e=>j(t,e))??""}}setConfig(t){t.entity!==this.config.entity&&(this.strip=this.segment=void 0),this.config=t,this.open=t.open,this.poller.hurry()}getCardSize(){return this.open?11:5}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(t){let[e,r,n]=[t.get("hass"),this.hass,this.strip];if(t.size>1||!e||!r)return!0;let o=[this.entity,n?.speed,n?.palette,
...n?.sliders??[]];return e.language!==r.language||e.entities!==r.entities||o.some(c=>c&&e.states[c]!==r.states[c])}render(){let{hass:t,strip:e}=this,r=t?.states[this.entity??""];return!t||!r||!j(t,r.entity_id)?p`<ha-card><p>${a("choose_a_light")}</p></ha-card>`:p`
      <ha-card style=${g({"--accent":xt(r)})}>
        ${this.renderHeader(t,r)}
        <ws28xx-live
          .hass=${t}
          .entity=${r.entity_id}
          .strip=${e}
          .choose=${this.choose}
        ></ws28xx-live>
        ${r.state==="unavailable"?p`<p class="away" role="status">${$(at)}${a("away")}</p>`:this.renderControls(t,r)}
      </ha-card>
    `}get entity(){let{hass:t,segment:e,config:r}=this;return e&&t?.states[e]?e:r.entity}renderHeader(t,e){let{effect:r,friendly_name:n,streaming:o}=e.attributes,c=e.entity_id===this.config.entity,u=c&&this.config.name||n||e.entity_id,h=e.state==="on",b=r&&r!==F?r:t.formatEntityState(e);return p`
      <header>
        ${c?m:this.renderBack(t)}
        <button class="title" @click=${()=>_t(this,e.entity_id)}>
          <span class="badge">${$(lt)}</span>
          <span class="name line">${u}</span>
          <span class="note line">${o?a("streaming"):b}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${h}
          aria-label=${a("switch",{name:u})}
          ?disabled=${e.state==="unavailable"}
          @click=${()=>this.commands.call(`light.turn_${h?"off":"on"}`,e.entity_id)}
        >
          <span>${$(dt)}</span>
        </button>
      </header>
    `}renderBack({states:t}){let e=t[this.config.entity??""],r=a("back",{name:this.config.name||e?.attributes.friendly_name||""});return p`
      <button class="button back" title=${r} aria-label=${r} @click=${()=>this.choose()}>
        ${$(rt)}
      </button>
    `}renderControls(t,e){let{strip:r,config:n,collection:o,commands:c}=this,{brightness:u,effect:h}=e.attributes,b=t.states[r?.palette??""],U=tt=>p`<span class="dot" style=${g({background:tt})}></span>`,st={color:()=>p`<ws28xx-colors .light=${e} .commands=${c}></ws28xx-colors>`,effects:()=>p`<ws28xx-effects
          .light=${e}
          .collection=${o}
          .commands=${c}
          .edit=${t.user?.is_admin?this.edit:void 0}
        ></ws28xx-effects>`,palettes:()=>b&&p`<ws28xx-palettes
          .hass=${t}
          .select=${b}
          .light=${e}
          .collection=${o}
          .commands=${c}
        ></ws28xx-palettes>`};return p`
      <ws28xx-slider
        label=${a("brightness")}
        min="1"
        .value=${u?Math.max(1,u/2.55):void 0}
        .move=${tt=>c.call("light.turn_on",e.entity_id,{brightness_pct:tt})}
      ></ws28xx-slider>
      <div class="tabs">
        ${this.renderTab("color",U(vt(e)))}
        ${this.renderTab("effects",$(nt))}
        ${b&&this.renderTab("palettes",U(it(b.state,e,o)))}
      </div>
      ${this.open&&Object.hasOwn(st,this.open)?st[this.open]():m}
      ${r&&!n.hide_sliders&&R(o,h)?Ht(t,r,c):m}
      ${Ot(e,o,c)}
      ${r?.power&&!n.hide_power?Pt(r.power):m}
    `}renderTab(t,e){return p`
      <button
        class="button"
        aria-expanded=${this.open===t}
        @click=${()=>this.open=this.open===t?void 0:t}
      >
        ${e}<span class="line">${a(t)}</span>
      </button>
    `}async describe(){let{hass:t,entity:e}=this;if(t&&e&&j(t,e)){let r=await G(t,"strip",{entity_id:e});this.collection=await ht(t,r.library_revision),JSON.stringify(r)!==JSON.stringify(this.strip)&&e===this.entity&&(this.strip=r)}return Qt}};w.styles=[y,bt],w.getConfigForm=Tt,l([d({attribute:!1})],w.prototype,"hass",2),l([E()],w.prototype,"config",2),l([E()],w.prototype,"open",2),l([E()],w.prototype,"segment",2),l([E()],w.prototype,"strip",2),l([E()],w.prototype,"collection",2),w=l([x(J)],w);Et();export{w as Card};
