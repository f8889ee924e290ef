import { mdiPencilOutline, mdiPlaylistStar, mdiPlus } from "@mdi/js";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { effectOf, type Collection, type Effect, type Strip } from "./api";
import { chipStyles, renderChips } from "./chips";
import { ALL, chipsFor, entryOf, type Entry } from "./entries";
import type { Hass } from "./hass";
import { common, iconButton } from "./look";
import { loadMachine, type Machine } from "./machine";
import "./organizer";
import { Panel } from "./panel";
import { renderSearch, search } from "./search";
import { renderTextField } from "./shape-controls";
import { text } from "./texts";
import { renderTiles, scrollToCurrent, tileStyles } from "./tiles";

/** The gallery. */
@customElement("ws28xx-effects")
export class EffectPanel extends Panel {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) strip?: Strip;
  /** Opens the editor. Only administrators have it. */
  @property({ attribute: false }) edit?: (effect?: Effect) => void;
  @state() private typed = "";
  @state() private group = ALL;
  @state() private isOrganizing = false;
  @state() private machine?: Machine;

  override render(): TemplateResult {
    const { collection } = this;
    return html`
      <div class="row">
        ${renderSearch(text("search"), this.typed, (typed) => this.narrow(typed, ALL))}
        ${this.edit ? this.renderTools() : nothing}
      </div>
      ${collection ? this.renderEntries(collection) : nothing}
      ${this.strip?.shape && !this.isOrganizing ? renderTextField(this.light, this.commands) : nothing}
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    this.toggleAttribute("shaped", !!this.strip?.shape);
    if (!changed.has("collection")) return;
    if (!changed.get("collection")) scrollToCurrent(this.renderRoot);
    const { looks = [], effects = [] } = this.collection ?? {};
    if (!this.machine && [...looks, ...effects].some((each) => each.film)) {
      // Without it, their tiles stay dark and work all the same.
      loadMachine().then((machine) => (this.machine = machine), console.warn);
    }
  }

  private renderEntries(collection: Collection): TemplateResult {
    const entries = this.entries(collection);
    const chips = chipsFor(entries, collection);
    const group = chips.some((chip) => chip.value === this.group) ? this.group : ALL;
    const found = search(entries, this.typed).filter((entry) => entry.groups.includes(group));
    const current = this.light.attributes.effect ?? undefined;
    const hint = collection.hidden.length && !this.isOrganizing ? "some_hidden" : "nothing_found";
    return html`
      ${renderChips(text("filter"), chips, group, (chosen) => this.narrow(this.typed, chosen))}
      ${
        this.isOrganizing
          ? html`<ws28xx-organizer
              .hass=${this.hass}
              .collection=${collection}
              .entries=${found}
            ></ws28xx-organizer>`
          : renderTiles(text("effects"), found, current, (effect) => this.pick(effect))
      }
      ${found.length ? nothing : html`<p class="note" role="status">${text(hint)}</p>`}
    `;
  }

  private entries(collection: Collection): Entry[] {
    const { light, strip, machine } = this;
    const whole = this.hass.states[strip?.entity_id ?? ""];
    const names = this.isOrganizing
      ? [...new Set([...collection.looks.map((look) => look.name), ...collection.names])]
      : (light.attributes.effect_list ?? []);
    const fits = (name: string) =>
      !!strip?.shape ||
      [...collection.looks, ...collection.playlists].some((each) => each.name === name) ||
      !effectOf(collection, name)?.is_matrix;
    return (this.isOrganizing ? names.filter(fits) : names).map((name) =>
      entryOf(name, { collection, light, strip, whole, machine }),
    );
  }

  private narrow(typed: string, group: string): void {
    [this.typed, this.group] = [typed, group];
    this.renderRoot.querySelector(".tiles")?.scrollTo(0, 0);
    if (group === ALL) this.renderRoot.querySelector(".chips")?.scrollTo(0, 0);
  }

  private pick(effect: string): void {
    this.commands.keepSettings(this.light.entity_id);
    this.turnOn({ effect });
  }

  private renderTools(): TemplateResult {
    const running = effectOf(this.collection, this.light.attributes.effect);
    const label = text("edit_effect", { name: running?.name ?? "" });
    const organize = () => (this.isOrganizing = !this.isOrganizing);
    return html`
      ${iconButton(mdiPlaylistStar, text("organize"), organize, this.isOrganizing)}
      ${running ? iconButton(mdiPencilOutline, label, () => this.edit?.(running)) : nothing}
      ${iconButton(mdiPlus, text("new_effect"), () => this.edit?.())}
    `;
  }

  static override styles = [common, chipStyles, tileStyles];
}
