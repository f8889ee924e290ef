// Home Assistant replaces the registry of elements as it starts, and loses what was defined before.
void customElements.whenDefined("home-assistant").then(() => import("./card"));
