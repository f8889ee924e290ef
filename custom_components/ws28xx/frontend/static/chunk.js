// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
var h1=Object.defineProperty;var f1=Object.getOwnPropertyDescriptor;var $1=(M,C,H,V)=>{for(var L=V>1?void 0:V?f1(C,H):C,r=M.length-1,e;r>=0;r--)(e=M[r])&&(L=(V?e(C,H,L):e(L))||L);return V&&L&&h1(C,H,L),L};var K1="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z";var q1="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z";var j1="M17,18V5H7V18L12,15.82L17,18M17,3A2,2 0 0,1 19,5V21L12,18L5,21V5C5,3.89 5.9,3 7,3H17M11,7H13V9H15V11H13V13H11V11H9V9H11V7Z";var X1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z";var Y1="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z";var J1="M19,1L17.74,3.75L15,5L17.74,6.26L19,9L20.25,6.26L23,5L20.25,3.75M9,4L6.5,9.5L1,12L6.5,14.5L9,20L11.5,14.5L17,12L11.5,9.5M19,15L17.74,17.74L15,19L17.74,20.25L19,23L20.25,20.25L23,19L20.25,17.74";var C2="M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z";var H2="M21 11H3V9H21V11M21 13H3V15H21V13Z";var V2="M2,5.27L3.28,4L20,20.72L18.73,22L15.65,18.92C14.5,19.3 13.28,19.5 12,19.5C7,19.5 2.73,16.39 1,12C1.69,10.24 2.79,8.69 4.19,7.46L2,5.27M12,9A3,3 0 0,1 15,12C15,12.35 14.94,12.69 14.83,13L11,9.17C11.31,9.06 11.65,9 12,9M12,4.5C17,4.5 21.27,7.61 23,12C22.18,14.08 20.79,15.88 19,17.19L17.58,15.76C18.94,14.82 20.06,13.54 20.82,12C19.17,8.64 15.76,6.5 12,6.5C10.91,6.5 9.84,6.68 8.84,7L7.3,5.47C8.74,4.85 10.33,4.5 12,4.5M3.18,12C4.83,15.36 8.24,17.5 12,17.5C12.69,17.5 13.37,17.43 14,17.29L11.72\
,15C10.29,14.85 9.15,13.71 9,12.28L5.6,8.87C4.61,9.72 3.78,10.78 3.18,12Z",L2="M12,9A3,3 0 0,1 15,12A3,3 0 0,1 12,15A3,3 0 0,1 9,12A3,3 0 0,1 12,9M12,4.5C17,4.5 21.27,7.61 23,12C21.27,16.39 17,19.5 12,19.5C7,19.5 2.73,16.39 1,12C2.73,7.61 7,4.5 12,4.5M3.18,12C4.83,15.36 8.24,17.5 12,17.5C15.76,17.5 19.17,15.36 20.82,12C19.17,8.64 15.76,6.5 12,6.5C8.24,6.5 4.83,8.64 3.18,12Z";var M2="M7,2V13H10V22L17,10H13L17,2H7Z";var r2="M18.5,4L19.66,8.35L18.7,8.61C18.25,7.74 17.79,6.87 17.26,6.43C16.73,6 16.11,6 15.5,6H13V16.5C13,17 13,17.5 13.33,17.75C13.67,18 14.33,18 15,18V19H9V18C9.67,18 10.33,18 10.67,17.75C11,17.5 11,17 11,16.5V6H8.5C7.89,6 7.27,6 6.74,6.43C6.21,6.87 5.75,7.74 5.3,8.61L4.34,8.35L5.5,4H18.5Z";var e2="M19,19H5V5H19M19,3H5A2,2 0 0,0 3,5V19A2,2 0 0,0 5,21H19A2,2 0 0,0 21,19V5A2,2 0 0,0 19,3M13.96,12.29L11.21,15.83L9.25,13.47L6.5,17H17.5L13.96,12.29Z";var t2="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z";var A2="M2.95 3L2 6.91L19.34 11.25L20.29 7.34L2.95 3M6.09 6.89L4.16 6.41L4.64 4.46L6.57 4.94L6.09 6.89M9.94 7.86L8 7.38L8.5 5.42L10.42 5.91L9.94 7.86M13.8 8.82L11.87 8.34L12.35 6.39L14.27 6.87L13.8 8.82M17.65 9.79L15.72 9.31L16.2 7.35L18.13 7.84L17.65 9.79M4.66 12.75L3.71 16.66L21.05 21L22 17.1L4.66 12.75M7.8 16.65L5.88 16.16L6.35 14.21L8.28 14.69L7.8 16.65M11.65 17.61L9.73 17.13L10.2 15.18L12.13 15.66L11.65 17.61M15.5 18.58L13.58 18.09L14.06 16.14L16 16.62L15.5 18.58M19.36 19.54L17.43 19.06L17.\
91 17.11L19.84 17.59L19.36 19.54M6.25 12.11L11 10.2L17.75 11.89L13 13.8L6.25 12.11Z";var i2="M19,13H5V11H19V13Z";var o2="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z";var a2="M3 6V8H14V6H3M3 10V12H14V10H3M20 10.1C19.9 10.1 19.7 10.2 19.6 10.3L18.6 11.3L20.7 13.4L21.7 12.4C21.9 12.2 21.9 11.8 21.7 11.6L20.4 10.3C20.3 10.2 20.2 10.1 20 10.1M18.1 11.9L12 17.9V20H14.1L20.2 13.9L18.1 11.9M3 14V16H10V14H3Z";var d2="M3 10H14V12H3V10M3 6H14V8H3V6M3 14H10V16H3V14M16 13V21L22 17L16 13Z";var p2="M17 19.1L19.5 20.6L18.8 17.8L21 15.9L18.1 15.7L17 13L15.9 15.6L13 15.9L15.2 17.8L14.5 20.6L17 19.1M3 14H11V16H3V14M3 6H15V8H3V6M3 10H15V12H3V10Z";var m2="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z";var x2="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13";var v2="M15 16L11 20H21V16H15M12.06 7.19L3 16.25V20H6.75L15.81 10.94L12.06 7.19M5.92 18H5V17.08L12.06 10L13 10.94L5.92 18M18.71 8.04C19.1 7.65 19.1 7 18.71 6.63L16.37 4.29C16.17 4.09 15.92 4 15.66 4C15.41 4 15.15 4.1 14.96 4.29L13.13 6.12L16.88 9.87L18.71 8.04Z";var l2="M13,3A9,9 0 0,0 4,12H1L4.89,15.89L4.96,16.03L9,12H6A7,7 0 0,1 13,5A7,7 0 0,1 20,12A7,7 0 0,1 13,19C11.07,19 9.32,18.21 8.06,16.94L6.64,18.36C8.27,20 10.5,21 13,21A9,9 0 0,0 22,12A9,9 0 0,0 13,3Z";var n2="M2,21L23,12L2,3V10L17,12L2,14V21Z";var Z2="M16,18H18V6H16M6,18L14.5,12L6,6V18Z";var S2="M12,17.27L18.18,21L16.54,13.97L22,9.24L14.81,8.62L12,2L9.19,8.62L2,9.24L7.45,13.97L5.82,21L12,17.27Z";var u2="M12,15.39L8.24,17.66L9.23,13.38L5.91,10.5L10.29,10.13L12,6.09L13.71,10.13L18.09,10.5L14.77,13.38L15.76,17.66M22,9.24L14.81,8.63L12,2L9.19,8.63L2,9.24L7.45,13.97L5.82,21L12,17.27L18.18,21L16.54,13.97L22,9.24Z";var s2="M15,2A7,7 0 0,1 22,9C22,11.71 20.46,14.05 18.22,15.22C17.55,16.5 16.5,17.55 15.22,18.22C14.05,20.46 11.71,22 9,22A7,7 0 0,1 2,15C2,12.29 3.54,9.95 5.78,8.78C6.45,7.5 7.5,6.45 8.78,5.78C9.95,3.54 12.29,2 15,2M12,19A7,7 0 0,1 5,12C4.37,12.84 4,13.87 4,15A5,5 0 0,0 9,20C10.13,20 11.16,19.63 12,19M15,16A7,7 0 0,1 8,9H8C7.37,9.84 7,10.87 7,12A5,5 0 0,0 12,17C13.13,17 14.16,16.63 15,16V16M15,4C13.87,4 12.84,4.37 12,5V5A7,7 0 0,1 19,12H19C19.63,11.16 20,10.13 20,9A5,5 0 0,0 15,4M10,9A5,5 0 0,0 \
15,14C15.6,14 16.17,13.9 16.7,13.7C16.9,13.17 17,12.6 17,12A5,5 0 0,0 12,7C11.4,7 10.83,7.1 10.3,7.3C10.1,7.83 10,8.4 10,9Z";var z=globalThis,M1=M=>M,F=z.trustedTypes,r1=F?F.createPolicy("lit-html",{createHTML:M=>M}):void 0,K="$lit$",m=`lit$${Math.random().toFixed(9).slice(2)}$`,q="?"+m,g1=`<${q}>`,Z=document,g=()=>Z.createComment(""),k=M=>M===null||typeof M!="object"&&typeof M!="function",j=Array.isArray,a1=M=>j(M)||typeof M?.[Symbol.iterator]=="function",$=`[ 	
\f\r]`,f=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,e1=/-->/g,t1=/>/g,l=RegExp(`>|${$}(?:([^\\s"'>=/]+)(${$}*=${$}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),A1=/'/g,i1=/"/g,d1=/^(?:script|style|textarea|title)$/i,X=M=>(C,...H)=>({_$litType$:M,strings:C,values:H}),Y=X(1),O2=X(2),h2=X(3),S=Symbol.for("lit-noChange"),a=Symbol.for("lit-nothing"),o1=new WeakMap,n=Z.createTreeWalker(Z,129);function p1(M,C){if(!j(M)||!M.hasOwnProperty("raw"))throw Error("invalid template strings array");return r1!==void 0?r1.createHTML(C):C}var m1=(M,C)=>{let H=M.length-1,V=[],L,r=C===2?"<svg>":C===3?"<math>":"",e=f;for(let A=0;A<H;A++){let t=M[A],
o,d,i=-1,p=0;for(;p<t.length&&(e.lastIndex=p,d=e.exec(t),d!==null);)p=e.lastIndex,e===f?d[1]==="!--"?e=e1:d[1]!==void 0?e=t1:d[2]!==void 0?(d1.test(d[2])&&(L=RegExp("</"+d[2],"g")),e=l):d[3]!==void 0&&(e=l):e===l?d[0]===">"?(e=L??f,i=-1):d[1]===void 0?i=-2:(i=e.lastIndex-d[2].length,o=d[1],e=d[3]===void 0?l:d[3]==='"'?i1:A1):e===i1||e===A1?e=l:e===e1||e===t1?e=f:(e=l,L=void 0);let v=e===l&&M[A+1].startsWith("/>")?" ":"";r+=e===f?t+g1:i>=0?(V.push(o),t.slice(0,i)+K+t.slice(i)+m+v):t+m+(i===-2?A:v)}
return[p1(M,r+(M[H]||"<?>")+(C===2?"</svg>":C===3?"</math>":"")),V]},B=class M{constructor({strings:C,_$litType$:H},V){let L;this.parts=[];let r=0,e=0,A=C.length-1,t=this.parts,[o,d]=m1(C,H);if(this.el=M.createElement(o,V),n.currentNode=this.el.content,H===2||H===3){let i=this.el.content.firstChild;i.replaceWith(...i.childNodes)}for(;(L=n.nextNode())!==null&&t.length<A;){if(L.nodeType===1){if(L.hasAttributes())for(let i of L.getAttributeNames())if(i.endsWith(K)){let p=d[e++],v=L.getAttribute(i).
split(m),b=/([.?@])?(.*)/.exec(p);t.push({type:1,index:r,name:b[2],strings:v,ctor:b[1]==="."?D:b[1]==="?"?E:b[1]==="@"?W:s}),L.removeAttribute(i)}else i.startsWith(m)&&(t.push({type:6,index:r}),L.removeAttribute(i));if(d1.test(L.tagName)){let i=L.textContent.split(m),p=i.length-1;if(p>0){L.textContent=F?F.emptyScript:"";for(let v=0;v<p;v++)L.append(i[v],g()),n.nextNode(),t.push({type:2,index:++r});L.append(i[p],g())}}}else if(L.nodeType===8)if(L.data===q)t.push({type:2,index:r});else{let i=-1;for(;(i=
L.data.indexOf(m,i+1))!==-1;)t.push({type:7,index:r}),i+=m.length-1}r++}}static createElement(C,H){let V=Z.createElement("template");return V.innerHTML=C,V}};function u(M,C,H=M,V){if(C===S)return C;let L=V!==void 0?H._$Co?.[V]:H._$Cl,r=k(C)?void 0:C._$litDirective$;return L?.constructor!==r&&(L?._$AO?.(!1),r===void 0?L=void 0:(L=new r(M),L._$AT(M,H,V)),V!==void 0?(H._$Co??=[])[V]=L:H._$Cl=L),L!==void 0&&(C=u(M,L._$AS(M,C.values),L,V)),C}var R=class{constructor(C,H){this._$AV=[],this._$AN=void 0,
this._$AD=C,this._$AM=H}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(C){let{el:{content:H},parts:V}=this._$AD,L=(C?.creationScope??Z).importNode(H,!0);n.currentNode=L;let r=n.nextNode(),e=0,A=0,t=V[0];for(;t!==void 0;){if(e===t.index){let o;t.type===2?o=new O(r,r.nextSibling,this,C):t.type===1?o=new t.ctor(r,t.name,t.strings,this,C):t.type===6&&(o=new N(r,this,C)),this._$AV.push(o),t=V[++A]}e!==t?.index&&(r=n.nextNode(),e++)}return n.currentNode=Z,L}p(C){let H=0;
for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(C,V,H),H+=V.strings.length-2):V._$AI(C[H])),H++}},O=class M{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(C,H,V,L){this.type=2,this._$AH=a,this._$AN=void 0,this._$AA=C,this._$AB=H,this._$AM=V,this.options=L,this._$Cv=L?.isConnected??!0}get parentNode(){let C=this._$AA.parentNode,H=this._$AM;return H!==void 0&&C?.nodeType===11&&(C=H.parentNode),C}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(C,H=this){
C=u(this,C,H),k(C)?C===a||C==null||C===""?(this._$AH!==a&&this._$AR(),this._$AH=a):C!==this._$AH&&C!==S&&this._(C):C._$litType$!==void 0?this.$(C):C.nodeType!==void 0?this.T(C):a1(C)?this.k(C):this._(C)}O(C){return this._$AA.parentNode.insertBefore(C,this._$AB)}T(C){this._$AH!==C&&(this._$AR(),this._$AH=this.O(C))}_(C){this._$AH!==a&&k(this._$AH)?this._$AA.nextSibling.data=C:this.T(Z.createTextNode(C)),this._$AH=C}$(C){let{values:H,_$litType$:V}=C,L=typeof V=="number"?this._$AC(C):(V.el===void 0&&
(V.el=B.createElement(p1(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===L)this._$AH.p(H);else{let r=new R(L,this),e=r.u(this.options);r.p(H),this.T(e),this._$AH=r}}_$AC(C){let H=o1.get(C.strings);return H===void 0&&o1.set(C.strings,H=new B(C)),H}k(C){j(this._$AH)||(this._$AH=[],this._$AR());let H=this._$AH,V,L=0;for(let r of C)L===H.length?H.push(V=new M(this.O(g()),this.O(g()),this,this.options)):V=H[L],V._$AI(r),L++;L<H.length&&(this._$AR(V&&V._$AB.nextSibling,L),H.length=L)}_$AR(C=this._$AA.
nextSibling,H){for(this._$AP?.(!1,!0,H);C!==this._$AB;){let V=M1(C).nextSibling;M1(C).remove(),C=V}}setConnected(C){this._$AM===void 0&&(this._$Cv=C,this._$AP?.(C))}},s=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(C,H,V,L,r){this.type=1,this._$AH=a,this._$AN=void 0,this.element=C,this.name=H,this._$AM=L,this.options=r,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=a}_$AI(C,H=this,V,L){let r=this.
strings,e=!1;if(r===void 0)C=u(this,C,H,0),e=!k(C)||C!==this._$AH&&C!==S,e&&(this._$AH=C);else{let A=C,t,o;for(C=r[0],t=0;t<r.length-1;t++)o=u(this,A[V+t],H,t),o===S&&(o=this._$AH[t]),e||=!k(o)||o!==this._$AH[t],o===a?C=a:C!==a&&(C+=(o??"")+r[t+1]),this._$AH[t]=o}e&&!L&&this.j(C)}j(C){C===a?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,C??"")}},D=class extends s{constructor(){super(...arguments),this.type=3}j(C){this.element[this.name]=C===a?void 0:C}},E=class extends s{constructor(){
super(...arguments),this.type=4}j(C){this.element.toggleAttribute(this.name,!!C&&C!==a)}},W=class extends s{constructor(C,H,V,L,r){super(C,H,V,L,r),this.type=5}_$AI(C,H=this){if((C=u(this,C,H,0)??a)===S)return;let V=this._$AH,L=C===a&&V!==a||C.capture!==V.capture||C.once!==V.once||C.passive!==V.passive,r=C!==a&&(V===a||L);L&&this.element.removeEventListener(this.name,this,V),r&&this.element.addEventListener(this.name,this,C),this._$AH=C}handleEvent(C){typeof this._$AH=="function"?this._$AH.call(
this.options?.host??this.element,C):this._$AH.handleEvent(C)}},N=class{constructor(C,H,V){this.element=C,this.type=6,this._$AN=void 0,this._$AM=H,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(C){u(this,C)}},f2={M:K,P:m,A:q,C:1,L:m1,R,D:a1,V:u,I:O,H:s,N:E,U:W,B:D,F:N},k1=z.litHtmlPolyfillSupport;k1?.(B,O),(z.litHtmlVersions??=[]).push("3.3.3");var x1=(M,C,H)=>{let V=H?.renderBefore??C,L=V._$litPart$;if(L===void 0){let r=H?.renderBefore??null;V._$litPart$=L=new O(C.insertBefore(g(),r),r,void 0,
H??{})}return L._$AI(M),L};var _=globalThis,I=_.ShadowRoot&&(_.ShadyCSS===void 0||_.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,J=Symbol(),v1=new WeakMap,P=class{constructor(C,H,V){if(this._$cssResult$=!0,V!==J)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=C,this.t=H}get styleSheet(){let C=this.o,H=this.t;if(I&&C===void 0){let V=H!==void 0&&H.length===1;V&&(C=v1.get(H)),C===void 0&&((this.o=C=new CSSStyleSheet).replaceSync(
this.cssText),V&&v1.set(H,C))}return C}toString(){return this.cssText}},l1=M=>new P(typeof M=="string"?M:M+"",void 0,J),w=(M,...C)=>{let H=M.length===1?M[0]:C.reduce((V,L,r)=>V+(e=>{if(e._$cssResult$===!0)return e.cssText;if(typeof e=="number")return e;throw Error("Value passed to 'css' function must be a 'css' function result: "+e+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(L)+M[r+1],M[0]);return new P(H,M,J)},n1=(M,C)=>{if(I)M.adoptedStyleSheets=C.
map(H=>H instanceof CSSStyleSheet?H:H.styleSheet);else for(let H of C){let V=document.createElement("style"),L=_.litNonce;L!==void 0&&V.setAttribute("nonce",L),V.textContent=H.cssText,M.appendChild(V)}},C1=I?M=>M:M=>M instanceof CSSStyleSheet?(C=>{let H="";for(let V of C.cssRules)H+=V.cssText;return l1(H)})(M):M;var{is:B1,defineProperty:P1,getOwnPropertyDescriptor:w1,getOwnPropertyNames:y1,getOwnPropertySymbols:T1,getPrototypeOf:b1}=Object,U=globalThis,Z1=U.trustedTypes,F1=Z1?Z1.emptyScript:"",R1=U.reactiveElementPolyfillSupport,y=(M,C)=>M,T={toAttribute(M,C){switch(C){case Boolean:M=M?F1:null;break;case Object:case Array:M=M==null?M:JSON.stringify(M)}return M},fromAttribute(M,C){let H=M;switch(C){case Boolean:H=M!==null;break;case Number:H=M===null?null:Number(M);break;case Object:case Array:try{H=JSON.
parse(M)}catch{H=null}}return H}},G=(M,C)=>!B1(M,C),S1={attribute:!0,type:String,converter:T,reflect:!1,useDefault:!1,hasChanged:G};Symbol.metadata??=Symbol("metadata"),U.litPropertyMetadata??=new WeakMap;var x=class extends HTMLElement{static addInitializer(C){this._$Ei(),(this.l??=[]).push(C)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(C,H=S1){if(H.state&&(H.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(C)&&((H=Object.
create(H)).wrapped=!0),this.elementProperties.set(C,H),!H.noAccessor){let V=Symbol(),L=this.getPropertyDescriptor(C,V,H);L!==void 0&&P1(this.prototype,C,L)}}static getPropertyDescriptor(C,H,V){let{get:L,set:r}=w1(this.prototype,C)??{get(){return this[H]},set(e){this[H]=e}};return{get:L,set(e){let A=L?.call(this);r?.call(this,e),this.requestUpdate(C,A,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(C){return this.elementProperties.get(C)??S1}static _$Ei(){if(this.hasOwnProperty(y("el\
ementProperties")))return;let C=b1(this);C.finalize(),C.l!==void 0&&(this.l=[...C.l]),this.elementProperties=new Map(C.elementProperties)}static finalize(){if(this.hasOwnProperty(y("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(y("properties"))){let H=this.properties,V=[...y1(H),...T1(H)];for(let L of V)this.createProperty(L,H[L])}let C=this[Symbol.metadata];if(C!==null){let H=litPropertyMetadata.get(C);if(H!==void 0)for(let[V,L]of H)this.elementProperties.set(V,L)}this.
_$Eh=new Map;for(let[H,V]of this.elementProperties){let L=this._$Eu(H,V);L!==void 0&&this._$Eh.set(L,H)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(C){let H=[];if(Array.isArray(C)){let V=new Set(C.flat(1/0).reverse());for(let L of V)H.unshift(C1(L))}else C!==void 0&&H.push(C1(C));return H}static _$Eu(C,H){let V=H.attribute;return V===!1?void 0:typeof V=="string"?V:typeof C=="string"?C.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,
this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(C=>this.enableUpdating=C),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(C=>C(this))}addController(C){(this._$EO??=new Set).add(C),this.renderRoot!==void 0&&this.isConnected&&C.hostConnected?.()}removeController(C){this._$EO?.delete(C)}_$E_(){let C=new Map,H=this.constructor.elementProperties;for(let V of H.keys())this.hasOwnProperty(V)&&(C.set(V,this[V]),delete this[V]);C.size>0&&(this._$Ep=
C)}createRenderRoot(){let C=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return n1(C,this.constructor.elementStyles),C}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(C=>C.hostConnected?.())}enableUpdating(C){}disconnectedCallback(){this._$EO?.forEach(C=>C.hostDisconnected?.())}attributeChangedCallback(C,H,V){this._$AK(C,V)}_$ET(C,H){let V=this.constructor.elementProperties.get(C),L=this.constructor._$Eu(C,V);if(L!==
void 0&&V.reflect===!0){let r=(V.converter?.toAttribute!==void 0?V.converter:T).toAttribute(H,V.type);this._$Em=C,r==null?this.removeAttribute(L):this.setAttribute(L,r),this._$Em=null}}_$AK(C,H){let V=this.constructor,L=V._$Eh.get(C);if(L!==void 0&&this._$Em!==L){let r=V.getPropertyOptions(L),e=typeof r.converter=="function"?{fromAttribute:r.converter}:r.converter?.fromAttribute!==void 0?r.converter:T;this._$Em=L;let A=e.fromAttribute(H,r.type);this[L]=A??this._$Ej?.get(L)??A,this._$Em=null}}requestUpdate(C,H,V,L=!1,r){
if(C!==void 0){let e=this.constructor;if(L===!1&&(r=this[C]),V??=e.getPropertyOptions(C),!((V.hasChanged??G)(r,H)||V.useDefault&&V.reflect&&r===this._$Ej?.get(C)&&!this.hasAttribute(e._$Eu(C,V))))return;this.C(C,H,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(C,H,{useDefault:V,reflect:L,wrapped:r},e){V&&!(this._$Ej??=new Map).has(C)&&(this._$Ej.set(C,e??H??this[C]),r!==!0||e!==void 0)||(this._$AL.has(C)||(this.hasUpdated||V||(H=void 0),this._$AL.set(C,H)),L===!0&&this._$Em!==C&&(this._$Eq??=
new Set).add(C))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(H){Promise.reject(H)}let C=this.scheduleUpdate();return C!=null&&await C,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[L,r]of this._$Ep)this[L]=r;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[L,r]of V){let{wrapped:e}=r,A=this[L];e!==!0||
this._$AL.has(L)||A===void 0||this.C(L,void 0,r,A)}}let C=!1,H=this._$AL;try{C=this.shouldUpdate(H),C?(this.willUpdate(H),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(H)):this._$EM()}catch(V){throw C=!1,this._$EM(),V}C&&this._$AE(H)}willUpdate(C){}_$AE(C){this._$EO?.forEach(H=>H.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(C)),this.updated(C)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){
return this._$ES}shouldUpdate(C){return!0}update(C){this._$Eq&&=this._$Eq.forEach(H=>this._$ET(H,this[H])),this._$EM()}updated(C){}firstUpdated(C){}};x.elementStyles=[],x.shadowRootOptions={mode:"open"},x[y("elementProperties")]=new Map,x[y("finalized")]=new Map,R1?.({ReactiveElement:x}),(U.reactiveElementVersions??=[]).push("2.1.2");var H1=globalThis,h=class extends x{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let C=super.createRenderRoot();return this.renderOptions.renderBefore??=C.firstChild,C}update(C){let H=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(C),this._$Do=x1(H,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),
this._$Do?.setConnected(!1)}render(){return S}};h._$litElement$=!0,h.finalized=!0,H1.litElementHydrateSupport?.({LitElement:h});var D1=H1.litElementPolyfillSupport;D1?.({LitElement:h});(H1.litElementVersions??=[]).push("4.2.2");var U2=M=>(C,H)=>{H!==void 0?H.addInitializer(()=>{customElements.define(M,C)}):customElements.define(M,C)};var E1={attribute:!0,type:String,converter:T,reflect:!1,hasChanged:G},W1=(M=E1,C,H)=>{let{kind:V,metadata:L}=H,r=globalThis.litPropertyMetadata.get(L);if(r===void 0&&globalThis.litPropertyMetadata.set(L,r=new Map),V==="setter"&&((M=Object.create(M)).wrapped=!0),r.set(H.name,M),V==="accessor"){let{name:e}=H;return{set(A){let t=C.get.call(this);C.set.call(this,A),this.requestUpdate(e,t,M,!0,A)},init(A){return A!==void 0&&this.C(e,void 0,M,A),A}}}if(V==="setter"){let{name:e}=H;return function(A){let t=this[e];
C.call(this,A),this.requestUpdate(e,t,M,!0,A)}}throw Error("Unsupported decorator location: "+V)};function u1(M){return(C,H)=>typeof H=="object"?W1(M,C,H):((V,L,r)=>{let e=L.hasOwnProperty(r);return L.constructor.createProperty(r,V),e?Object.getOwnPropertyDescriptor(L,r):void 0})(M,C,H)}function K2(M){return u1({...M,state:!0,attribute:!1})}var c=(M,C,H)=>(H.configurable=!0,H.enumerable=!0,Reflect.decorate&&typeof C!="object"&&Object.defineProperty(M,C,H),H);function Y2(M,C){return(H,V,L)=>{let r=e=>e.renderRoot?.querySelector(M)??null;if(C){let{get:e,set:A}=typeof V=="object"?H:L??(()=>{let t=Symbol();return{get(){return this[t]},set(o){this[t]=o}}})();return c(H,V,{get(){let t=e.call(this);return t===void 0&&(t=r(this),(t!==null||this.hasUpdated)&&A.call(this,t)),t}})}return c(H,V,{get(){return r(this)}})}}var V1={card_name:"WS28xx strip",card_description:"Shows an LED strip live, and controls its colour and effects.",config_entity:"Strip or segment",config_name:"Name",config_open:"Panel that starts open",config_hide_sliders:"Hide the effect's sliders",config_hide_power:"Hide the estimated current",choose_a_light:"Choose a WS28xx light in the card's settings.",no_connection:"Home Assistant did not answer. Try again when it is back.",away:"The node is offline. Check its power and its Wi-Fi.",streaming:"\
Showing a stream",switch:"Turn {name} on or off",live:"The strip's pixels, live",segment:"{name}: pixels {first} to {last}",rectangle:"{name}: columns {left} to {right}, rows {top} to {bottom}",axis:"Direction",text_to_show:"Text to show",show_text:"Show the text",back:"Back to {name}",reset:"Reset {name}",brightness:"Brightness",color:"Colour",effects:"Effect",palettes:"Palette",wipes:"Wipe",wipe_help:"How the light comes on and goes off",wipe_duration:"Duration",wipe_softness:"Softness",wipe_steps:"\
Steps",wipe_smooth:"None",hue:"Hue",saturation:"Saturation",white:"White",degrees:"{value}\xB0",kelvin:"{value} K",which_color:"Which colour",main_color:"Main colour",color_2:"Second colour",color_3:"Third colour",level:"Level",own_color:"Use the effect's own colour",picker:"Colour picker",code_field:"Hex code",bad_code:"Write a code such as #ff8800 or #f80.",red:"Red",orange:"Orange",yellow:"Yellow",green:"Green",cyan:"Cyan",blue:"Blue",purple:"Purple",pink:"Pink",speed:"Speed",search:"Search e\
ffects",filter:"Kind of effect",all:"All",favorites:"Favourites",looks:"Looks",hidden:"Hidden",colorful:"Colourful",nothing_found:"No effect matches. Try another word.",some_hidden:"No effect matches. Try another word, or look among the hidden ones.",organize:"Favourites, hidden effects and looks",pin:"Pin {name}",hide:"Hide {name}",hide_these:"Hide all {count}",show_these:"Show {count} again",rename:"Rename {name}",delete_named:"Delete {name}",save_look:"Save as a look",look_name:"The look's na\
me",include_brightness:"With the brightness",include_segments:"With the segments",replace_look:"Replace the look {name}?",no_effect:"No effect",look:"Look",yours:"Yours",flashes:"Flashes",palette_unused:"Choose an effect that uses a palette to see these on the strip.",search_palettes:"Search palettes",no_palette_found:"No palette matches. Try another word.",new_palette:"New palette",palette_name:"The palette's name",stop:"Colour {number}",add_stop:"Add a colour",remove_stop:"Remove this colour",
stops_help:"Drag a colour to move it. Tap the bar to add one.",stops_full:"A palette can have {count} colours. Remove one to add another.",stop_follows:"This colour follows the light's, until you change it.",palette_saved:"Saved as {name}. It is in every light's list of palettes.",palette_saved_unused:"Saved as {name}. Choose an effect that uses a palette to see it.",playlist:"Playlist",playlists:"Playlists",playlists_edit:"Edit playlists",playlist_new:"New playlist",playlist_chosen:"Playlist to\
 edit",playlist_note:"Once through takes {length}. For an effect in your own colours or settings, save it as a look first.",playlist_discard:"Give up your changes?",playlist_replace:"Replace the playlist {name}?",item_add:"Add an item",items_full:"A playlist has at most {most} items",item_move:"Move item {number}: drag, or use the arrow keys",item_moved:"Now item {number} of {count}",item_effect:"Effect or look of item {number}",item_seconds:"Seconds of item {number}",item_remove:"Remove item {n\
umber}",item_plain:"The light's colour",item_missing:"{name} (cannot play)",item_effects:"Effects",item_place:"{number} of {count}",seconds:"s",shuffle:"Shuffle",transition:"Seconds to fade into each item",repeats:"Times to play it",for_ever:"For ever",end:"Then",end_stay:"Stay on the last item",end_off:"Turn off",save_and_play:"Save and play",skip:"Skip to the next item",power:"Estimated current",amps:"{amps} A",amps_of_budget:"{amps} A of {budget} A",on_supply:"{power} on {supply}",limited:"Di\
mmed to stay within the power budget",new_effect:"New effect",edit_effect:"Edit {name}",editor:"Effect editor",editor_missing:"The editor could not be loaded. Reload the page.",code:"The effect's code",starter_description:"The palette slides along the strip.",matrix_starter_description:"Rings spread from the centre, in colours that turn.",manual:"How to write effects",name:"Name",try:"Show on the strip",checking:"Checking\u2026",correct:"No mistakes.",showing:"No mistakes. The strip is showing i\
t.",mistake:"Line {line}: {message}",save:"Save",saved:"Saved as {name}. It is in {lists}.",saved_and_started:"Saved as {name}. It is playing, and is in {lists}.",lists_of_all:"every light's effect list",lists_of_shapes:"the effect list of every matrix and map",saved_not_started:"Saved as {name}, but it did not start. {problem}",close:"Close",cancel:"Cancel",replace:"Replace",delete:"Delete",delete_question:"Delete {name} permanently?",discard:"Discard",discard_question:"Close without saving you\
r changes?"};var s1={en:V1};function L1(){return document.documentElement.lang||"en"}function c1(M,C={}){return((s1[L1()]??s1[L1().replace(/-.*/,"")])?.[M]??V1[M]).replace(/\{(\w+)\}/g,(V,L)=>`${C[L]??""}`)}function _1(M,C={}){return M.toLocaleString(L1(),{maximumFractionDigits:2,...C})}function u5(M){return _1(M/100,{style:"percent",maximumFractionDigits:0})}var O1="ws28xx",O5="off",h5="Same as strip",f5="Segments only",I1="Last text",g5="Last picture",k5="matrix",B5="default",P5=["color_2","color_3"],w5="default",y5="picked_color";function U1(M,C,H={}){return M.callWS({type:`${O1}/${C}`,...H})}function T5(M,C,H){return M.callWS({type:"call_service",domain:O1,service:C,service_data:H})}var Q;async function b5(M,C){Q?.revision!==C&&(Q={revision:C,collection:U1(M,"library")});try{return await Q.collection}catch(H){throw Q=void 0,H}}function G1(M,C){let H=M?.
looks.find(L=>L.name===C),V=H?H.effect:C;return M?.effects.find(L=>L.name===V)}function F5(M,C){return G1(M,C)?.uses_palette??C===I1}async function R5(M,C){let H=Object(C),{translation_domain:V,translation_key:L}=H;if(typeof H.code!="string")return c1("no_connection");let r=V&&await M.loadBackendTranslation("exceptions",V).catch(()=>{}),e=`component.${V??""}.exceptions.${L??""}.message`;return r&&r(e,H.translation_placeholders)||(H.message??"")}function Q1(M){return Y`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${M} /></svg>`}function W5(M,C,H,V){return Y`
    <button
      type="button"
      class="button"
      title=${C}
      aria-label=${C}
      aria-pressed=${V??a}
      ?disabled=${!H}
      @click=${H}
    >
      ${Q1(M)}
    </button>
  `}var N5=w`
  :host {
    --soft: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
    --softer: color-mix(in srgb, var(--primary-text-color) 12%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    display: block;
    min-width: 0;
  }
  * {
    box-sizing: border-box;
    min-width: 0;
  }
  p,
  h2 {
    margin: 0;
  }
  button,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  :disabled {
    cursor: default;
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  .icon {
    flex: none;
    width: 20px;
    height: 20px;
    fill: currentColor;
  }
  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .note {
    color: var(--secondary-text-color);
    font-size: var(--ha-font-size-s, 12px);
  }
  .button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: 40px;
    padding: 0 10px;
    border-radius: var(--radius);
    background: var(--soft);
    font-weight: 500;
  }
  .button:hover:enabled {
    background: var(--softer);
  }
  .button[aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  .button.primary,
  .button.primary:hover:enabled {
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .row > .button {
    flex: none;
  }
  .row > .field,
  .row > p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .row.end {
    justify-content: end;
  }
  .row.end .button {
    padding: 0 16px;
  }
  .problem {
    color: var(--error-color);
    font-size: var(--ha-font-size-s, 12px);
  }
  [type="checkbox"] {
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--primary-color);
  }
  .field {
    height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    background: none;
    /* A phone zooms in on a field with smaller letters. */
    font-size: 16px;
  }
  select.field {
    padding-inline: 8px 4px;
    /* Its list takes these colours. */
    background: var(--card-background-color);
    color: inherit;
    font-family: inherit;
    text-overflow: ellipsis;
  }
  .field:focus-visible {
    outline-offset: -1px;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;var U5=w`
  dialog {
    width: min(820px, 100vw);
    max-width: none;
    height: min(680px, 100dvh);
    max-height: none;
    padding: 16px 20px 20px;
    border: 0;
    border-radius: var(--ha-dialog-border-radius, 24px);
    background: var(--card-background-color);
    color: var(--primary-text-color);
    font-family: var(--ha-font-family-body, Roboto, sans-serif);
    font-size: var(--ha-font-size-m, 14px);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: 12px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 50%);
  }
  @media (max-width: 600px) {
    dialog {
      height: 100dvh;
      padding: max(12px, env(safe-area-inset-top)) 12px max(12px, env(safe-area-inset-bottom));
      border-radius: 0;
    }
  }
  header,
  label,
  form,
  .question,
  .status {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  form[hidden] {
    display: none;
  }
  h2 {
    flex: 1;
    font-size: var(--ha-font-size-xl, 20px);
    font-weight: 500;
  }
  label {
    margin-inline-end: 8px;
    cursor: pointer;
  }
  ws28xx-live {
    --tallest: min(160px, 18dvh);
  }
  .code {
    flex: 1;
    min-height: 96px;
    overflow: hidden;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    direction: ltr;
  }
  .code:focus-within {
    border-color: var(--primary-color);
  }
  .notes {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 8px 16px;
  }
  a {
    color: var(--primary-color);
  }
  .status {
    overflow-wrap: anywhere;
  }
  .status .icon {
    color: var(--success-color);
  }
  .status.bad .icon {
    color: var(--error-color);
  }
  .field,
  .question p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .button {
    flex: none;
    border-radius: 20px;
  }
  form .button,
  .question .button {
    padding: 0 20px;
  }
`;export{$1 as a,K1 as b,q1 as c,j1 as d,X1 as e,Y1 as f,J1 as g,C2 as h,H2 as i,V2 as j,L2 as k,M2 as l,r2 as m,e2 as n,t2 as o,A2 as p,i2 as q,o2 as r,a2 as s,d2 as t,p2 as u,m2 as v,x2 as w,v2 as x,l2 as y,n2 as z,Z2 as A,S2 as B,u2 as C,s2 as D,w as E,Y as F,S as G,a as H,f2 as I,h as J,U2 as K,u1 as L,K2 as M,Y2 as N,c1 as O,_1 as P,u5 as Q,O1 as R,O5 as S,h5 as T,f5 as U,I1 as V,g5 as W,k5 as X,B5 as Y,P5 as Z,w5 as _,y5 as $,U1 as aa,T5 as ba,b5 as ca,G1 as da,F5 as ea,R5 as fa,Q1 as ga,W5 as ha,
N5 as ia,U5 as ja};
