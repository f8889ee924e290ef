import type { HassEntityState } from "home-assistant-js-websocket";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { effectOf, OWN_PALETTE, PICKED_COLOR, type Collection } from "./api";
import { swatch } from "./colors";
import type { Hass, Light } from "./hass";
import { common } from "./look";
import { Panel } from "./panel";
import { text } from "./texts";
import { renderTiles, scrollToCurrent, tileStyles } from "./tiles";

/** The swatch for an option of a light's palette entity. */
export function swatchOf(option: string, light: Light, collection?: Collection): string {
  let name: string | null | undefined = option;
  if (option === OWN_PALETTE) name = effectOf(collection, light.attributes.effect)?.palette;
  if (option === PICKED_COLOR) name = collection?.picked_color_palette;
  return swatch(name ? collection?.palettes[name] : undefined, light);
}

@customElement("ws28xx-palettes")
export class PalettePanel extends Panel {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) select!: HassEntityState;

  override render(): TemplateResult {
    const { entity_id, state, attributes } = this.select;
    const tiles = ((attributes.options ?? []) as string[]).map((value) => ({
      value,
      name: this.hass.formatEntityState(this.select, value),
      picture: { backgroundImage: swatchOf(value, this.light, this.collection) },
    }));
    return html`
      ${
        effectOf(this.collection, this.light.attributes.effect)?.uses_palette
          ? nothing
          : html`<p class="note">${text("palette_unused")}</p>`
      }
      ${renderTiles(text("palettes"), tiles, state, (option) =>
        this.commands.call("select.select_option", entity_id, { option }),
      )}
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    if (changed.has("collection")) scrollToCurrent(this.renderRoot);
  }

  static override styles = [common, tileStyles];
}
