// Made by `scripts/card build`. The libraries' licences are in LICENSES.txt.
customElements.whenDefined("home-assistant").then(()=>import("./card.js"));
