import { mdiPencilOutline, mdiPlus } from "@mdi/js";
import type { HassEntityState } from "home-assistant-js-websocket";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { effectOf, usesPalette, OWN_PALETTE, PICKED_COLOR, type Collection } from "./api";
import { swatch } from "./colors";
import type { Hass, Light } from "./hass";
import { common, iconButton } from "./look";
import "./palette-editor";
import { Panel } from "./panel";
import { renderSearch, search } from "./search";
import { text } from "./texts";
import { renderTiles, scrollToCurrent, tileStyles } from "./tiles";

/** The palette that an option of a light's palette entity stands for. */
function paletteOf(option: string, light: Light, collection?: Collection): string | undefined {
  if (option === PICKED_COLOR) return collection?.picked_color_palette;
  if (option !== OWN_PALETTE) return option;
  return effectOf(collection, light.attributes.effect)?.palette ?? undefined;
}

export function swatchOf(option: string, light: Light, collection?: Collection): string {
  return swatch(collection?.palettes[paletteOf(option, light, collection) ?? ""], light);
}

@customElement("ws28xx-palettes")
export class PalettePanel extends Panel {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) select!: HassEntityState;
  @state() private typed = "";
  @state() private editing?: { from?: string };

  override render(): TemplateResult {
    const { hass, light, collection, editing } = this;
    if (editing) {
      return html`<ws28xx-palette-editor
        .hass=${hass}
        .light=${light}
        .collection=${collection}
        .commands=${this.commands}
        .from=${editing.from}
        .close=${this.closeEditor}
      ></ws28xx-palette-editor>`;
    }
    const tiles = ((this.select.attributes.options ?? []) as string[]).map((value) => {
      const tag = collection?.own_palettes.includes(value) ? text("yours") : undefined;
      const picture = { "--picture": swatchOf(value, light, collection) };
      const name = hass.formatEntityState(this.select, value);
      return { value, name, picture, tag, keywords: tag ? [tag] : [] };
    });
    const found = search(tiles, this.typed);
    return html`
      <div class="row">
        ${renderSearch(text("search_palettes"), this.typed, (typed) => (this.typed = typed))}
        ${hass.user?.is_admin && collection ? this.renderTools() : nothing}
      </div>
      ${
        usesPalette(collection, light.attributes.effect) || light.attributes.playlist_item
          ? nothing
          : html`<p class="note">${text("palette_unused")}</p>`
      }
      ${renderTiles(text("palettes"), found, this.select.state, (option) => this.choose(option))}
      ${found.length ? nothing : html`<p class="note" role="status">${text("no_palette_found")}</p>`}
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    if (changed.has("collection")) scrollToCurrent(this.renderRoot);
  }

  private renderTools(): TemplateResult {
    const from = paletteOf(this.select.state, this.light, this.collection);
    const label = text("edit_effect", { name: from ?? "" });
    return html`
      ${from ? iconButton(mdiPencilOutline, label, () => (this.editing = { from })) : nothing}
      ${iconButton(mdiPlus, text("new_palette"), () => (this.editing = {}))}
    `;
  }

  private choose(option: string): void {
    this.commands.call("select.select_option", this.select.entity_id, { option });
  }

  private readonly closeEditor = (palette?: string): void => {
    this.editing = undefined;
    this.typed = "";
    if (palette) this.choose(palette);
  };

  static override styles = [common, tileStyles];
}
