import { mdiClose, mdiDragHorizontalVariant, mdiPlus } from "@mdi/js";
import { html, LitElement, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { NO_EFFECT, type Collection } from "../api";
import { common, icon } from "../look";
import { text } from "../texts";
import { renderChoices } from "./choices";
import { drag } from "./dragging";
import { suggestion, type Item } from "./model";
import { fieldStyles, itemStyles } from "./styles";

export const USUAL_SECONDS = 30;

/** A playlist's items. It edits `items` in place, and then calls `changed`. */
@customElement("ws28xx-playlist-items")
export class ItemList extends LitElement {
  @property({ attribute: false }) items: Item[] = [];
  @property({ attribute: false }) collection!: Collection;
  @property({ attribute: false }) changed?: () => void;
  /** What a screen reader is told after a move. */
  @state() private news = "";

  static override styles = [common, fieldStyles, itemStyles];

  override render(): TemplateResult {
    const most = this.collection.playlist_rules.most_items;
    const isFull = this.items.length >= most;
    return html`
      <ol>
        ${repeat(
          this.items,
          (item) => item,
          (item, at) => this.renderItem(item, at),
        )}
      </ol>
      <button class="button add" ?disabled=${isFull} @click=${this.add}>
        ${isFull ? text("items_full", { most }) : html`${icon(mdiPlus)}${text("item_add")}`}
      </button>
      <p class="unseen" aria-live="polite">${this.news}</p>
    `;
  }

  reportValidity(): boolean {
    return [...this.renderRoot.querySelectorAll("input")].every((each) => each.reportValidity());
  }

  private renderItem(item: Item, at: number): TemplateResult {
    const rules = this.collection.playlist_rules;
    const number = at + 1;
    const set = (change: Partial<Item>) => this.edit(() => Object.assign(item, change));
    return html`
      <li>
        <button
          class="handle"
          title=${text("item_move", { number })}
          aria-label=${text("item_move", { number })}
          @pointerdown=${(event: PointerEvent) =>
            drag(event, this.parentElement ?? this, (to) => this.move(at, to))}
          @keydown=${(event: KeyboardEvent) => this.pressed(event, at)}
        >
          ${icon(mdiDragHorizontalVariant)}
        </button>
        <select
          class="field"
          aria-label=${text("item_effect", { number })}
          @change=${(event: Event) => set({ effect: (event.target as HTMLSelectElement).value })}
        >
          ${renderChoices(this.collection, item.effect, { [NO_EFFECT]: text("item_plain") })}
        </select>
        <label class="seconds">
          <input
            class="field"
            type="number"
            required
            step="any"
            min=${rules.least_seconds}
            max=${rules.most_seconds}
            aria-label=${text("item_seconds", { number })}
            value=${item.duration}
            @input=${(event: Event) =>
              set({ duration: (event.target as HTMLInputElement).valueAsNumber })}
          /><span class="note">${text("seconds")}</span>
        </label>
        <button
          class="remove"
          title=${text("item_remove", { number })}
          aria-label=${text("item_remove", { number })}
          ?disabled=${this.items.length === 1}
          @click=${() => this.drop(at)}
        >
          ${icon(mdiClose)}
        </button>
      </li>
    `;
  }

  private pressed(event: KeyboardEvent, at: number): void {
    const last = this.items.length - 1;
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: last }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to >= 0 && to <= last) this.move(at, to);
  }

  private move(from: number, to: number): void {
    this.edit(() => this.items.splice(to, 0, ...this.items.splice(from, 1)));
    this.news = text("item_moved", { number: to + 1, count: this.items.length });
    this.focusOn(to, ".handle");
  }

  private add(): void {
    const effect = suggestion(this.collection.effects, this.items) ?? NO_EFFECT;
    const duration = this.items.at(-1)?.duration || USUAL_SECONDS;
    this.edit(() => this.items.push({ effect, duration }));
    this.focusOn(this.items.length - 1, "select");
  }

  private drop(at: number): void {
    this.edit(() => this.items.splice(at, 1));
    this.focusOn(Math.min(at, this.items.length - 1), ".handle");
  }

  private edit(change: () => unknown): void {
    change();
    this.requestUpdate();
    this.changed?.();
  }

  private focusOn(at: number, part: string): void {
    void this.updateComplete.then(() => {
      this.renderRoot.querySelectorAll<HTMLElement>(`li ${part}`)[at]?.focus();
    });
  }
}
