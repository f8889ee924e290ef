// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
import{A as mt,B as F,C as K,D as ut,E as R,F as ht,G as E,H as x,a as l,e as st,f as nt,g as ot,h as at,i as lt,j as pt,k as ct,l as b,m as p,n as S,o as m,p as dt,q as A,r as v,s as d,t as T,u as tt,v as a,w as V,x as U,y as et,z}from"./chunk.js";var k={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},W=i=>(...e)=>({_$litDirective$:i,values:e}),C=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var ft="important",Ct=" !"+ft,g=W(class extends C{constructor(i){if(super(i),i.type!==k.ATTRIBUTE||i.name!=="style"||i.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(i){return Object.keys(i).reduce((e,t)=>{let r=i[t];return r==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(i,[e]){let{style:t}=i.element;if(this.ft===void 0)return this.
ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?t.removeProperty(r):t[r]=null);for(let r in e){let n=e[r];if(n!=null){this.ft.add(r);let s=typeof n=="string"&&n.endsWith(Ct);r.includes("-")||s?t.setProperty(r,s?n.slice(0,-11):n,s?ft:""):t[r]=n}}return S}});var gt=b`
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
`;function L(i,e=1,t=1){return`hwb(${i} ${100*t*(1-e)}% ${100*(1-t)}%)`}function P(i){return`linear-gradient(to right, ${[...i,...i.length>1?[]:i].join()})`}function bt(i){let{hs_color:e}=i.attributes;return e?L(e[0],e[1]/100):void 0}function vt(i){let[e,t]=i.attributes.hs_color??[0,0];return i.state!=="on"?"var(--state-inactive-color, #9e9e9e)":t<10?"var(--state-light-active-color, #ffc107)":L(e,Math.max(t/100,.5),.95)}function I(i,e){let[t,r]=e.attributes.hs_color??[210,100],n=(i??[{turn:0,saturation:1,
brightness:1}]).map(s=>"rgb"in s?`rgb(${s.rgb.join()})`:L(t+360*s.turn,r/100*s.saturation,s.brightness));return P(n)}var y=class extends A{turnOn(e){this.commands.call("light.turn_on",this.light.entity_id,e)}};l([d({attribute:!1})],y.prototype,"light",2),l([d({attribute:!1})],y.prototype,"library",2),l([d({attribute:!1})],y.prototype,"commands",2);var{I:le}=dt;var xt=i=>i.strings===void 0;var Ot={},yt=(i,e=Ot)=>i._$AH=e;var wt=W(class extends C{constructor(i){if(super(i),i.type!==k.PROPERTY&&i.type!==k.ATTRIBUTE&&i.type!==k.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!xt(i))throw Error("`live` bindings can only contain a single expression")}render(i){return i}update(i,[e]){if(e===S||e===m)return e;let t=i.element,r=i.name;if(i.type===k.PROPERTY){if(e===t[r])return S}else if(i.type===k.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(r))return S}else if(i.type===k.
ATTRIBUTE&&t.getAttribute(r)===e+"")return S;return yt(i),e}});var Pt=1200,f=class extends A{constructor(){super(...arguments);this.label="";this.min=0;this.max=100;this.step=1;this.disabled=!1;this.format=U}render(){let t=this.held??this.value,r=((t??this.min)-this.min)/(this.max-this.min),n=t===void 0?"":this.format(t);return p`
      <div
        class="slider ${this.track?"colors":"bar"} ${t===void 0?"unset":""}"
        style=${g({"--share":r,"--track":this.track})}
      >
        <div class="words" aria-hidden="true">
          <span class="line">${this.label}</span><span>${n}</span>
        </div>
        <input
          type="range"
          min=${this.min}
          max=${this.max}
          step=${this.step}
          aria-label=${this.label}
          aria-valuetext=${n}
          .value=${wt(String(Math.round(t??this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${s=>s.key==="Home"&&this.choseStart(s)}
        />
      </div>
    `}choseStart(t){(this.held??this.value)===void 0&&this.moved(t)}moved(t){this.held=t.target.valueAsNumber,clearTimeout(this.release),this.release=setTimeout(()=>this.held=void 0,Pt),this.move?.(this.held)}};f.styles=[x,b`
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
    `],l([d()],f.prototype,"label",2),l([d()],f.prototype,"track",2),l([d({type:Number})],f.prototype,"min",2),l([d({type:Number})],f.prototype,"max",2),l([d({type:Number})],f.prototype,"step",2),l([d({type:Boolean})],f.prototype,"disabled",2),l([d({attribute:!1})],f.prototype,"value",2),l([d({attribute:!1})],f.prototype,"format",2),l([d({attribute:!1})],f.prototype,"move",2),l([T()],f.prototype,"held",2),f=l([v("ws28xx-slider")],f);var It=[["red",0],["orange",28],["yellow",52],["green",120],["cyan",180],["blue",230],["purple",275],["pink",320]],Nt=P([0,60,120,180,240,300,360].map(i=>L(i))),Dt=P(["#ff9329","#ffd6aa","#fff","#d6e4ff"]),N=class extends y{render(){let{attributes:e}=this.light,t=e.color_temp_kelvin??void 0,[r,n]=(t?void 0:e.hs_color)??[];return p`
      <div class="dots">
        ${It.map(([s,o])=>p`
            <button
              style=${g({background:L(o)})}
              title=${a(s)}
              aria-label=${a(s)}
              @click=${()=>this.turnOn({hs_color:[o,100]})}
            ></button>
          `)}
      </div>
      <ws28xx-slider
        label=${a("hue")}
        max="359"
        .track=${Nt}
        .value=${r}
        .format=${s=>a("degrees",{value:Math.round(s)})}
        .move=${s=>this.turnOn({hs_color:[s,n||100]})}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${a("saturation")}
        .track=${P(["#fff",L(r??0)])}
        .value=${n}
        .move=${s=>this.turnOn({hs_color:[r??0,s]})}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${a("white")}
        step="50"
        .min=${e.min_color_temp_kelvin}
        .max=${e.max_color_temp_kelvin}
        .track=${Dt}
        .value=${t}
        .format=${s=>a("kelvin",{value:s})}
        .move=${s=>this.turnOn({color_temp_kelvin:s})}
      ></ws28xx-slider>
    `}};N.styles=[x,b`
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
    `],N=l([v("ws28xx-colors")],N);function D(i,e,t){i.dispatchEvent(new CustomEvent(e,{detail:t,bubbles:!0,composed:!0}))}function G(i,e){D(i,"hass-more-info",{entityId:e})}var Y=class{constructor(e){this.host=e;this.waiting=new Map;this.sending=!1}call(e,t,r={}){let[n,s]=e.split("."),o=[e,t,...Object.keys(r)].join();this.waiting.delete(o),this.waiting.set(o,{domain:n,service:s,service_data:{entity_id:t,...r}}),!this.sending&&this.host.hass&&this.send(this.host.hass)}async send(e){this.sending=!0;for(let[t,r]of this.waiting){this.waiting.delete(t);try{await e.callWS({type:"call_service",...r})}catch(n){this.waiting.clear(),D(this.host,"hass-notification",{message:await ht(
e,n)})}}this.sending=!1}};var q="ws28xx-card",jt=["color","effects","palettes"];function j(i,e){return e.startsWith("light.")&&i.entities[e]?.platform===et}function $t(){let i=jt.map(t=>({value:t,label:a(t)}));return{schema:[{name:"entity",required:!0,selector:{entity:{filter:{integration:et,domain:"light"}}}},{name:"name",selector:{text:{}}},{name:"open",selector:{select:{mode:"dropdown",options:i}}},{name:"hide_sliders",selector:{boolean:{}}},{name:"hide_power",selector:{boolean:{}}}],computeLabel:({name:t})=>a(`config\
_${t}`)}}function _t(){(window.customCards??=[]).push({type:q,name:a("card_name"),description:a("card_description"),preview:!0,getEntitySuggestion:(i,e)=>j(i,e)?{config:{type:`custom:${q}`,entity:e}}:null})}function J(i,e,t,r){let n=e.find(s=>s.value===t)??e[0];return p`
    <div class="tiles" role="listbox" aria-label=${i} @keydown=${Bt}>
      ${e.map(s=>p`
          <button
            role="option"
            title=${s.description||s.name}
            tabindex=${s===n?0:-1}
            aria-selected=${s.value===t}
            @click=${()=>r(s.value)}
          >
            <span class="picture" style=${g(s.picture)}></span>
            <span class="line">${s.name}</span>
            ${s.tag?p`<span class="tag">${s.tag}</span>`:m}
          </button>
        `)}
    </div>
  `}function Q(i){let e=i.querySelector("[aria-selected=true]"),t=e?.parentElement;e&&t&&(t.scrollTop=e.offsetTop-(t.clientHeight-e.clientHeight)/2)}function Bt(i){let e=i.currentTarget,t=[...e.querySelectorAll("button")],r=getComputedStyle(e),n=r.gridTemplateColumns.split(" ").length,s=r.direction==="rtl"?-1:1,o=t.indexOf(i.target),c={ArrowLeft:o-s,ArrowRight:o+s,ArrowUp:o-n,ArrowDown:o+n,Home:0,End:t.length-1}[i.key];c!==void 0&&(i.preventDefault(),t[c]?.focus())}var Z=b`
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
`;function Tt(i){return i.normalize("NFD").replace(/\p{M}/gu,"").toLowerCase()}var M=class extends y{constructor(){super(...arguments);this.search=""}render(){let t=this.light.attributes.effect??void 0,r=this.library?this.found(this.library):[];return p`
      <div class="tools">
        <input
          class="field"
          type="search"
          placeholder=${a("search")}
          aria-label=${a("search")}
          @input=${n=>this.search=n.target.value}
        />
        ${this.edit?this.renderEditing(R(this.library,t)):m}
      </div>
      ${J(a("effects"),r,t,n=>this.turnOn({effect:n}))}
      ${this.library&&!r.length?p`<p class="note" role="status">${a("nothing_found")}</p>`:m}
    `}updated(t){t.has("library")&&Q(this.renderRoot)}renderEditing(t){let r=(s,o,c)=>p`
      <button class="button" title=${o} aria-label=${o} @click=${()=>this.edit?.(c)}>
        ${E(s)}
      </button>
    `,n=a("edit_effect",{name:t?.name??""});return p`
      ${t?r(lt,n,t):m}
      ${r(pt,a("new_effect"))}
    `}found(t){let r=Tt(this.search).split(/\s+/),n=o=>r.every(c=>Tt(o).includes(c));return(this.light.attributes.effect_list??[]).map(o=>this.tile(t,o)).filter(o=>n(`${o.name} ${o.description??""} ${o.tag??""}`)).sort((o,c)=>Number(n(c.name))-Number(n(o.name)))}tile(t,r){let n=R(t,r),s=t.looks.find(h=>h.name===r),o={value:r,name:r,description:n?.description};if(r===z){let h={backgroundImage:I(void 0,this.light)};return{...o,name:a("no_effect"),picture:h}}if(!n)return{...o,picture:{}};let c=n.flashes?
a("flashes"):void 0;if(s||!n.picture){let h=s?.palette===F?t.picked_color_palette:s?.palette,$=t.palettes[h??""]??t.palettes[n.palette??""],B={backgroundImage:I($,this.light)};return{...o,picture:B,tag:c??a(s?"look":"yours")}}let u={backgroundImage:`url("${new URL(n.picture,import.meta.url).href}")`,"--rows":n.flashes?1:t.picture_rows,"--length":`${t.picture_seconds}s`};return{...o,picture:u,tag:c}}};M.styles=[x,Z,b`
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
    `],l([d({attribute:!1})],M.prototype,"edit",2),l([T()],M.prototype,"search",2),M=l([v("ws28xx-effects")],M);var Vt=Array.from({length:256},(i,e)=>255*(e/255)**.45454545454545453),Ut=5,zt="#26262b";function Et(i){let e=new ImageData(i.length/3,1);e.data.fill(255);for(let t=0;t<i.length;t++)e.data[t+Math.floor(t/3)]=Vt[i.charCodeAt(t)]??0;return e}function kt(i,e){i.width!==e.width&&(i.width=e.width),i.getContext("2d")?.putImageData(e,0,0)}function At(i,e){let t=i.getContext("2d"),r=i.width=Math.round(i.clientWidth*devicePixelRatio),n=i.height=Math.round(i.clientHeight*devicePixelRatio);if(!t)return;let s=r/
e.width,o=s>=Ut*devicePixelRatio,c=Math.min(Math.round(s*.72),n);t.globalCompositeOperation="lighten";for(let u=0;u<e.width;u++){let h=Math.round(u*s);t.beginPath(),o?t.roundRect(u*s+(s-c)/2,0,c,n,c*.3):t.rect(h,0,Math.round((u+1)*s)-h,n);for(let $ of[zt,`rgb(${e.data.subarray(4*u,4*u+3).join()})`])t.fillStyle=$,t.fill()}}var O=class{constructor(e,t){this.host=e;this.step=t;this.inView=!1;this.running=!1;this.hurried=!1;this.observer=new IntersectionObserver(e=>{this.inView=e.at(-1)?.isIntersecting??!1,this.hurry()});this.hurry=()=>{this.hurried=!0,this.endPause?.(),this.running||this.run()};e.addController(this)}hostConnected(){this.observer.observe(this.host),document.addEventListener("visibilitychange",this.hurry)}hostDisconnected(){this.observer.disconnect(),document.removeEventListener("visibilitychange",this.
hurry),this.inView=!1}async run(){for(this.running=!0;this.inView&&!document.hidden;)this.hurried=!1,await this.pause(await this.step().catch(()=>2e3));this.running=!1}pause(e){return new Promise(t=>{this.endPause=t,setTimeout(t,this.hurried?0:e)})}};var Ft=1e3,Kt=400,Rt=2e3,St=240,Lt=matchMedia("(prefers-reduced-motion: reduce)"),_=class extends A{constructor(){super(...arguments);this.entity="";this.wire="";this.changedAt=0;this.poller=new O(this,()=>this.fetch());this.resizing=new ResizeObserver(()=>this.draw())}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}expectChange(){this.changedAt=performance.now(),Lt.matches||this.poller.hurry()}render(){
let t=this.strip?.segments??[];return p`
      <div class="bed" role="img" aria-label=${a("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${t.length?p`<div class="segments">${t.map(r=>this.renderSegment(r))}</div>`:m}
    `}updated(t){let r=t.get("hass")?.states[this.entity];(t.has("entity")||r&&r!==this.hass.states[this.entity])&&this.expectChange(),t.has("strip")&&this.draw()}renderSegment({name:t,first:r,pixels:n,entity_id:s}){let o=u=>`${100*u/(this.strip?.pixels??1)}%`,c=a("segment",{name:t,first:r+1,last:r+n});return p`
      <button
        class="note line"
        style=${g({left:o(r),width:o(n)})}
        title=${c}
        aria-label=${c}
        aria-current=${s===this.entity}
        @click=${()=>G(this,s)}
      >
        <span>${t}</span>
      </button>
    `}async fetch(){if(this.hass.states[this.entity]?.state==="unavailable")return this.show(""),Rt;let{colors:t}=await K(this.hass,"preview",{entity_id:this.entity});return t!==null&&this.show(atob(t)),Lt.matches?Rt:performance.now()-this.changedAt<Ft?0:Kt}show(t){t!==this.wire&&(this.wire=t,this.changedAt=performance.now(),this.draw())}draw(){if(!this.hasUpdated)return;let t=Math.min(this.strip?.pixels??St,St),r=Et(this.wire||"\0\0\0".repeat(t));kt(this.glow,r),At(this.leds,r)}};_.styles=[x,b`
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
      .segments [aria-current="true"] {
        color: var(--primary-color);
        font-weight: 500;
      }
    `],l([d({attribute:!1})],_.prototype,"hass",2),l([d()],_.prototype,"entity",2),l([d({attribute:!1})],_.prototype,"strip",2),l([tt(".glow")],_.prototype,"glow",2),l([tt(".leds")],_.prototype,"leds",2),_=l([v("ws28xx-live")],_);function rt(i,e,t){let r=i;return i===mt&&(r=R(t,e.attributes.effect)?.palette),i===F&&(r=t?.picked_color_palette),I(r?t?.palettes[r]:void 0,e)}var H=class extends y{render(){let{entity_id:e,state:t,attributes:r}=this.select,n=(r.options??[]).map(s=>({value:s,name:this.hass.formatEntityState(this.select,s),picture:{backgroundImage:rt(s,this.light,this.library)}}));return p`
      ${R(this.library,this.light.attributes.effect)?.uses_palette?m:p`<p class="note">${a("palette_unused")}</p>`}
      ${J(a("palettes"),n,t,s=>this.commands.call("select.select_option",e,{option:s}))}
    `}updated(e){e.has("library")&&Q(this.renderRoot)}};H.styles=[x,Z],l([d({attribute:!1})],H.prototype,"hass",2),l([d({attribute:!1})],H.prototype,"select",2),H=l([v("ws28xx-palettes")],H);function Mt(i,e,t){let r=[e.speed,...e.sliders].map(n=>{let s=i.states[n??""],{max:o,label:c,value:u}=s?.attributes??{},h=n===e.speed;return!s||!(h||c)?m:p`
      <ws28xx-slider
        .label=${c??a("speed")}
        .max=${o}
        .step=${h?5:1}
        .value=${Number(s.state)}
        .format=${h?U:()=>V(u??0)}
        .move=${$=>t.call("number.set_value",s.entity_id,{value:$})}
      ></ws28xx-slider>
    `});return p`<div class="sliders">${r}</div>`}function Ht({milliamps:i,budget:e,supply:t,limited:r}){let n=V(i/1e3,{minimumFractionDigits:2}),s=e?a("amps_of_budget",{amps:n,budget:V(e/1e3)}):a("amps",{amps:n}),o=Math.min(i/(e??1/0),1);return p`
    <div class="power note ${r?"limited":""}" title=${a("power")}>
      ${E(nt)}
      <span class="line">${t?a("on_supply",{power:s,supply:t}):s}</span>
      ${e?p`<span
              class="meter"
              role="meter"
              aria-label=${a("power")}
              aria-valuenow=${Math.round(100*o)}
              aria-valuetext=${s}
              ><span style=${g({width:`${100*o}%`})}></span
            ></span>`:m}
    </div>
    ${r?p`<p class="note why">${a("limited")}</p>`:m}
  `}var Wt=1e3,w=class extends A{constructor(){super(...arguments);this.config={};this.commands=new Y(this);this.poller=new O(this,()=>this.describe());this.edit=t=>{let{hass:r,strip:n,config:s}=this;if(!r||!s.entity)return;let o=s.entity;import("./editor.js").then(({openEditor:c})=>c({hass:r,entity:o,strip:n,effect:t}),()=>D(this,"hass-notification",{message:a("editor_missing")}))}}static getStubConfig(t){return{entity:Object.keys(t.states).find(r=>j(t,r))??""}}setConfig(t){t.entity!==
this.config.entity&&(this.strip=void 0),this.config=t,this.open=t.open,this.poller.hurry()}getCardSize(){return this.open?11:5}getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(t){let[r,n,s]=[t.get("hass"),this.hass,this.strip];if(t.size>1||!r||!n)return!0;let o=[this.config.entity,s?.speed,s?.palette,...s?.sliders??[]];return r.language!==n.language||r.entities!==n.entities||o.some(c=>c&&r.states[c]!==n.states[c])}render(){let{hass:t,strip:r,config:n}=this,s=t?.states[n.
entity??""];return!t||!s||!j(t,s.entity_id)?p`<ha-card><p>${a("choose_a_light")}</p></ha-card>`:p`
      <ha-card style=${g({"--accent":vt(s)})}>
        ${this.renderHeader(t,s)}
        <ws28xx-live .hass=${t} .entity=${s.entity_id} .strip=${r}></ws28xx-live>
        ${s.state==="unavailable"?p`<p class="away" role="status">${E(ot)}${a("away")}</p>`:this.renderControls(t,s)}
      </ha-card>
    `}renderHeader(t,r){let{effect:n,friendly_name:s,streaming:o}=r.attributes,c=this.config.name||s||r.entity_id,u=r.state==="on",h=n&&n!==z?n:t.formatEntityState(r);return p`
      <header>
        <button class="title" @click=${()=>G(this,r.entity_id)}>
          <span class="badge">${E(at)}</span>
          <span class="name line">${c}</span>
          <span class="note line">${o?a("streaming"):h}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${u}
          aria-label=${a("switch",{name:c})}
          ?disabled=${r.state==="unavailable"}
          @click=${()=>this.commands.call(`light.turn_${u?"off":"on"}`,r.entity_id)}
        >
          <span>${E(ct)}</span>
        </button>
      </header>
    `}renderControls(t,r){let{strip:n,config:s,library:o,commands:c}=this,{brightness:u,effect:h}=r.attributes,$=t.states[n?.palette??""],B=X=>p`<span class="dot" style=${g({background:X})}></span>`,it={color:()=>p`<ws28xx-colors .light=${r} .commands=${c}></ws28xx-colors>`,effects:()=>p`<ws28xx-effects
          .light=${r}
          .library=${o}
          .commands=${c}
          .edit=${t.user?.is_admin?this.edit:void 0}
        ></ws28xx-effects>`,palettes:()=>$&&p`<ws28xx-palettes
          .hass=${t}
          .select=${$}
          .light=${r}
          .library=${o}
          .commands=${c}
        ></ws28xx-palettes>`};return p`
      <ws28xx-slider
        label=${a("brightness")}
        min="1"
        .value=${u?Math.max(1,u/2.55):void 0}
        .move=${X=>c.call("light.turn_on",r.entity_id,{brightness_pct:X})}
      ></ws28xx-slider>
      <div class="tabs">
        ${this.renderTab("color",B(bt(r)))}
        ${this.renderTab("effects",E(st))}
        ${$&&this.renderTab("palettes",B(rt($.state,r,o)))}
      </div>
      ${this.open&&Object.hasOwn(it,this.open)?it[this.open]():m}
      ${n&&!s.hide_sliders&&R(o,h)?Mt(t,n,c):m}
      ${n?.power&&!s.hide_power?Ht(n.power):m}
    `}renderTab(t,r){return p`
      <button
        class="button"
        aria-expanded=${this.open===t}
        @click=${()=>this.open=this.open===t?void 0:t}
      >
        ${r}<span class="line">${a(t)}</span>
      </button>
    `}async describe(){let{hass:t,config:r}=this;if(t&&r.entity&&j(t,r.entity)){let n=await K(t,"strip",{entity_id:r.entity});this.library=await ut(t,n.library_revision),JSON.stringify(n)!==JSON.stringify(this.strip)&&r===this.config&&(this.strip=n)}return Wt}};w.styles=[x,gt],w.getConfigForm=$t,l([d({attribute:!1})],w.prototype,"hass",2),l([T()],w.prototype,"config",2),l([T()],w.prototype,"open",2),l([T()],w.prototype,"strip",2),l([T()],w.prototype,"library",2),w=l([v(q)],w);_t();export{w as Card};
