/** The card's settings, its visual editor, and its entry in the card picker. */
import { DOMAIN } from "./api";
import type { Hass } from "./hass";
import { text, type TextKey } from "./texts";

export const TAG = "ws28xx-card";
export const PANELS = ["color", "effects", "palettes", "wipes"] as const;
export type PanelName = (typeof PANELS)[number];

export interface Config {
  entity?: string;
  name?: string;
  open?: PanelName;
  hide_sliders?: boolean;
  hide_power?: boolean;
}

export function isOurLight(hass: Hass, entityId: string): boolean {
  return entityId.startsWith("light.") && hass.entities[entityId]?.platform === DOMAIN;
}

export function configForm(): object {
  const options = PANELS.map((value) => ({ value, label: text(value) }));
  const filter = { integration: DOMAIN, domain: "light" };
  return {
    schema: [
      { name: "entity", required: true, selector: { entity: { filter } } },
      { name: "name", selector: { text: {} } },
      { name: "open", selector: { select: { mode: "dropdown", options } } },
      { name: "hide_sliders", selector: { boolean: {} } },
      { name: "hide_power", selector: { boolean: {} } },
    ],
    computeLabel: ({ name }: { name: string }) => text(`config_${name}` as TextKey),
  };
}

export function addToPicker(): void {
  ((window as { customCards?: object[] }).customCards ??= []).push({
    type: TAG,
    name: text("card_name"),
    description: text("card_description"),
    preview: true,
    getEntitySuggestion: (hass: Hass, entity: string) =>
      isOurLight(hass, entity) ? { config: { type: `custom:${TAG}`, entity } } : null,
  });
}
