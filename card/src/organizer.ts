import {
  mdiDeleteOutline,
  mdiEyeOffOutline,
  mdiEyeOutline,
  mdiRenameOutline,
  mdiStar,
  mdiStarOutline,
} from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { styleMap } from "lit/directives/style-map.js";
import { act, ask } from "./api";
import { FAVORITES, HIDDEN, LOOKS, type Entry } from "./entries";
import { Form } from "./form";
import { common, iconButton } from "./look";
import { text } from "./texts";
import { pictureStyles } from "./tiles";

type Place = "favorite" | "listed" | "hidden";

/** The effect list as rows, to pin and hide its entries and to rename and delete looks. */
@customElement("ws28xx-organizer")
export class Organizer extends Form {
  @property({ attribute: false }) entries: Entry[] = [];
  /** The entry that is being renamed or asked about. */
  @state() private subject?: string;
  @state() private isRenaming = false;

  override render(): TemplateResult {
    const isHidden = (entry: Entry) => entry.groups.includes(HIDDEN);
    const playable = this.entries.filter((entry) => this.canPlay(entry));
    const hidden = playable.filter(isHidden);
    const plain = playable.filter((entry) => !isHidden(entry) && !entry.starred);
    const all = (entries: Entry[], place: Place, label: string) =>
      entries.length
        ? html`
            <button class="button" @click=${() => this.arrange(entries, place)}>${label}</button>
          `
        : nothing;
    return html`
      <ul>
        ${repeat(
          this.entries,
          (entry) => entry.value,
          (entry) => html`<li>${this.renderRow(entry)}</li>`,
        )}
      </ul>
      ${this.renderProblem()}
      <div class="row">
        ${all(plain, "hidden", text("hide_these", { count: plain.length }))}
        ${all(hidden, "listed", text("show_these", { count: hidden.length }))}
      </div>
    `;
  }

  private renderRow(entry: Entry): TemplateResult {
    const { name, groups, value } = entry;
    if (value === this.subject && this.question) return this.renderQuestion(this.question);
    if (value === this.subject && this.isRenaming) return this.renderRenaming(name);
    const toggle = (group: string, place: Place, label: string, [off, on]: [string, string]) => {
      const isIn = groups.includes(group);
      const change = () => this.arrange([entry], isIn ? "listed" : place);
      return this.canPlay(entry) ? iconButton(isIn ? on : off, label, change, isIn) : nothing;
    };
    return html`
      <div class="row entry ${groups.includes(HIDDEN) ? "hidden" : ""}">
        <span class="picture" style=${styleMap(entry.picture)}></span>
        <span class="line" title=${name}>${name}</span>
        ${
          groups.includes(LOOKS)
            ? html`${iconButton(mdiRenameOutline, text("rename", { name }), () => this.rename(value))}
              ${iconButton(mdiDeleteOutline, text("delete_named", { name }), () => this.delete(value))}`
            : nothing
        }
        ${toggle(FAVORITES, "favorite", text("pin", { name }), [mdiStarOutline, mdiStar])}
        ${toggle(HIDDEN, "hidden", text("hide", { name }), [mdiEyeOutline, mdiEyeOffOutline])}
      </div>
    `;
  }

  private renderRenaming(name: string): TemplateResult {
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      const new_name = new FormData(event.target as HTMLFormElement).get("look");
      void this.attempt(async () => {
        await act(this.hass, "rename_look", { name, new_name });
        this.isRenaming = false;
      });
    };
    const cancel = () => {
      this.isRenaming = false;
      this.problem = undefined;
    };
    return html`
      <form class="row" @submit=${submit}>
        <input class="field" name="look" required aria-label=${text("look_name")} value=${name} />
        <button type="button" class="button" @click=${cancel}>${text("cancel")}</button>
        <button class="button primary">${text("save")}</button>
      </form>
    `;
  }

  /** A look whose files are gone can only be renamed or deleted. */
  private canPlay({ value }: Entry): boolean {
    return this.collection?.looks.find((look) => look.name === value)?.film !== null;
  }

  private arrange(entries: Entry[], place: Place): void {
    const names = entries.map((entry) => entry.value);
    void this.attempt(() => ask(this.hass, "arrange", { names, place }));
  }

  private rename(name: string): void {
    [this.subject, this.isRenaming, this.question] = [name, true, undefined];
    this.focusSoon("input");
  }

  private delete(name: string): void {
    [this.subject, this.isRenaming] = [name, false];
    const then = () => act(this.hass, "delete_look", { name });
    this.confirm({ words: text("delete_question", { name }), yes: text("delete"), then });
  }

  static override styles = [
    common,
    pictureStyles,
    css`
      :host {
        display: grid;
        gap: 8px;
      }
      :host > .row .button {
        flex: 1;
      }
      ul {
        max-height: 300px;
        margin: 0;
        padding: 0;
        overflow-y: auto;
        scrollbar-width: thin;
        scrollbar-color: var(--softer) transparent;
        list-style: none;
      }
      li {
        padding: 1px 0;
      }
      .entry {
        gap: 0;
      }
      .picture {
        flex: 0 0 48px;
        margin-inline-end: 8px;
      }
      .line {
        flex: 1;
      }
      .hidden .picture,
      .hidden .line {
        opacity: 0.45;
      }
      .entry .button {
        padding: 0 8px;
        background: none;
        color: var(--secondary-text-color);
        outline-offset: -2px;
      }
      .entry [aria-pressed="true"] {
        color: var(--primary-color);
      }
    `,
  ];
}
