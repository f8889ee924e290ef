import { mdiPencilOutline, mdiPlus } from "@mdi/js";
import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { effectOf, NO_EFFECT, PICKED_COLOR, type Effect, type Collection } from "./api";
import { swatch } from "./colors";
import { common, icon } from "./look";
import { Panel } from "./panel";
import { text } from "./texts";
import { renderTiles, scrollToCurrent, tileStyles, type Tile } from "./tiles";

function plain(words: string): string {
  return words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The gallery. */
@customElement("ws28xx-effects")
export class EffectPanel extends Panel {
  /** Opens the editor. Only administrators have it. */
  @property({ attribute: false }) edit?: (effect?: Effect) => void;
  @state() private search = "";

  override render(): TemplateResult {
    const current = this.light.attributes.effect ?? undefined;
    const tiles = this.collection ? this.found(this.collection) : [];
    return html`
      <div class="tools">
        <input
          class="field"
          type="search"
          placeholder=${text("search")}
          aria-label=${text("search")}
          @input=${(event: Event) => (this.search = (event.target as HTMLInputElement).value)}
        />
        ${this.edit ? this.renderEditing(effectOf(this.collection, current)) : nothing}
      </div>
      ${renderTiles(text("effects"), tiles, current, (effect) => this.pick(effect))}
      ${
        this.collection && !tiles.length
          ? html`<p class="note" role="status">${text("nothing_found")}</p>`
          : nothing
      }
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    if (changed.has("collection")) scrollToCurrent(this.renderRoot);
  }

  private pick(effect: string): void {
    this.commands.keepSettings(this.light.entity_id);
    this.turnOn({ effect });
  }

  private renderEditing(running?: Effect): TemplateResult {
    const button = (path: string, label: string, effect?: Effect) => html`
      <button class="button" title=${label} aria-label=${label} @click=${() => this.edit?.(effect)}>
        ${icon(path)}
      </button>
    `;
    const label = text("edit_effect", { name: running?.name ?? "" });
    return html`
      ${running ? button(mdiPencilOutline, label, running) : nothing}
      ${button(mdiPlus, text("new_effect"))}
    `;
  }

  /** Those with the words in their name come before those with them in their description. */
  private found(collection: Collection): Tile[] {
    const words = plain(this.search).split(/\s+/);
    const matches = (about: string) => words.every((word) => plain(about).includes(word));
    const tiles = (this.light.attributes.effect_list ?? []).map((name) =>
      this.tile(collection, name),
    );
    return tiles
      .filter((tile) => matches(`${tile.name} ${tile.description ?? ""} ${tile.tag ?? ""}`))
      .sort((a, b) => Number(matches(b.name)) - Number(matches(a.name)));
  }

  private tile(collection: Collection, value: string): Tile {
    const effect = effectOf(collection, value);
    const look = collection.looks.find((each) => each.name === value);
    const tile = { value, name: value, description: effect?.description };
    if (value === NO_EFFECT) {
      const picture = { backgroundImage: swatch(undefined, this.light) };
      return { ...tile, name: text("no_effect"), picture };
    }
    if (!effect) return { ...tile, picture: {} };
    const warning = effect.flashes ? text("flashes") : undefined;
    if (look || !effect.picture) {
      // Nothing here can run an effect, so these show their colours and claim no more.
      const chosen =
        look?.palette === PICKED_COLOR ? collection.picked_color_palette : look?.palette;
      const stops = collection.palettes[chosen ?? ""] ?? collection.palettes[effect.palette ?? ""];
      const picture = { backgroundImage: swatch(stops, this.light) };
      return { ...tile, picture, tag: warning ?? text(look ? "look" : "yours") };
    }
    const picture = {
      backgroundImage: `url("${new URL(effect.picture, import.meta.url).href}")`,
      "--rows": effect.flashes ? 1 : collection.picture_rows,
      "--length": `${collection.picture_seconds}s`,
    };
    return { ...tile, picture, tag: warning };
  }

  static override styles = [
    common,
    tileStyles,
    css`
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
    `,
  ];
}
