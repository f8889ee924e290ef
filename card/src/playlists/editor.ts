import { mdiAlertCircleOutline, mdiClose } from "@mdi/js";
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { act, ask, effectOf, explain, NO_EFFECT, type Collection } from "../api";
import { editorStyles } from "../editor/styles";
import type { Hass, Light } from "../hass";
import { common, icon } from "../look";
import { text } from "../texts";
import { option, renderChoices } from "./choices";
import { USUAL_SECONDS, type ItemList } from "./items";
import { copyOf, lengthOf, suggestion, TURN_OFF, type Playlist } from "./model";
import { dialogStyles, fieldStyles } from "./styles";

const TAG = "ws28xx-playlist-editor";

interface Subject {
  hass: Hass;
  light: Light;
  collection: Collection;
}

/** The editor is not inside the card, since a dashboard may rebuild its cards at any time. */
export async function openPlaylists(hass: Hass, light: Light): Promise<void> {
  // The card's copy can be a second old, and saving from that would undo the last change.
  const subject = { hass, light, collection: await ask(hass, "library") };
  if (!document.querySelector(TAG)) {
    document.body.append(Object.assign(new PlaylistEditor(), { subject }));
  }
}

/** As the integration compares names. */
function keyOf(name: string): string {
  return name
    .replace(/[\s_-]+/g, "")
    .normalize()
    .toLowerCase();
}

@customElement(TAG)
export class PlaylistEditor extends LitElement {
  subject!: Subject;
  @state() private draft!: Playlist;
  /** The name under which the draft is saved, unless it is new. */
  @state() private savedAs?: string;
  @state() private problem?: string;
  @state() private question?: { words: string; yes: string; then: () => unknown };
  @state() private isBusy = false;
  @query("dialog") private dialog!: HTMLDialogElement;
  @query("ws28xx-playlist-items") private list!: ItemList;
  private untouched = "";

  static override styles = [common, editorStyles, fieldStyles, dialogStyles];

  override connectedCallback(): void {
    super.connectedCallback();
    this.show(this.subject.light.attributes.effect ?? "");
  }

  override firstUpdated(): void {
    this.dialog.showModal();
  }

  override render(): TemplateResult {
    return html`
      <dialog aria-labelledby="title" @cancel=${this.leave} @close=${() => this.remove()}>
        <header>
          <h2 id="title">${text("playlists")}</h2>
          ${this.subject.collection.playlists.length ? this.renderChooser() : nothing}
          <button class="button" aria-label=${text("close")} @click=${this.leave}>
            ${icon(mdiClose)}
          </button>
        </header>
        ${keyed(this.draft, this.renderFields())}
        ${
          this.problem &&
          html`<p class="status bad" role="alert">
            ${icon(mdiAlertCircleOutline)}<span>${this.problem}</span>
          </p>`
        }
        ${this.question ? this.renderQuestion(this.question) : this.renderButtons()}
      </dialog>
    `;
  }

  private renderChooser(): TemplateResult {
    const chosen = this.savedAs ?? "";
    return html`
      <select class="field" aria-label=${text("playlist_chosen")} @change=${this.choose}>
        ${option("", chosen, text("playlist_new"))}
        ${this.subject.collection.playlists.map(({ name }) => option(name, chosen))}
      </select>
    `;
  }

  private renderFields(): TemplateResult {
    const { draft, subject } = this;
    const set = (read: (field: HTMLInputElement) => Partial<Playlist>) => (event: Event) => {
      Object.assign(draft, read(event.target as HTMLInputElement));
      this.requestUpdate();
    };
    const rules = subject.collection.playlist_rules;
    const endings = { "": text("end_stay"), [TURN_OFF]: text("end_off") };
    return html`
      <div class="fields">
        <label
          >${text("name")}
          <input
            class="field"
            required
            value=${draft.name}
            ?autofocus=${!this.savedAs}
            @input=${set(({ value }) => ({ name: value }))}
          />
        </label>
        <ws28xx-playlist-items
          .items=${draft.items}
          .collection=${subject.collection}
          .changed=${() => this.requestUpdate()}
        ></ws28xx-playlist-items>
        <p class="note">${text("playlist_note", { length: lengthOf(draft) })}</p>
        <label class="option">
          ${text("shuffle")}
          <input
            type="checkbox"
            .checked=${draft.shuffle}
            @change=${set(({ checked }) => ({ shuffle: checked }))}
          />
        </label>
        <label class="option">
          ${text("transition")}
          <input
            class="field"
            type="number"
            required
            step="any"
            min="0"
            max=${rules.most_seconds}
            value=${draft.transition}
            @input=${set((field) => ({ transition: field.valueAsNumber }))}
          />
        </label>
        <label class="option">
          ${text("repeats")}
          <input
            class="field"
            type="number"
            min="0"
            max=${rules.most_repeats}
            placeholder=${text("for_ever")}
            value=${draft.repeats || ""}
            @input=${set((field) => ({ repeats: field.valueAsNumber || 0 }))}
          />
        </label>
        <label class="option" ?hidden=${!draft.repeats}>
          ${text("end")}
          <select class="field" @change=${set(({ value }) => ({ end: value || null }))}>
            ${renderChoices(subject.collection, draft.end ?? "", endings)}
          </select>
        </label>
      </div>
    `;
  }

  private renderButtons(): TemplateResult {
    const button = (kind: string, label: string, click: () => unknown) =>
      html`<button class="button ${kind}" ?disabled=${this.isBusy} @click=${click}>
        ${label}
      </button>`;
    return html`
      <footer>
        ${this.savedAs ? button("delete", text("delete"), () => this.askToDelete()) : nothing}
        ${button("", text("save"), () => this.submit(false))}
        ${button("primary", text("save_and_play"), () => this.submit(true))}
      </footer>
    `;
  }

  private renderQuestion({ words, yes, then }: NonNullable<typeof this.question>): TemplateResult {
    const answer = (work?: () => unknown) => () => {
      this.question = undefined;
      work?.();
    };
    return html`
      <div class="question" role="alertdialog" aria-labelledby="question">
        <p id="question">${words}</p>
        <button class="button" @click=${answer()}>${text("cancel")}</button>
        <button class="button primary" @click=${answer(then)}>${yes}</button>
      </div>
    `;
  }

  /** Show the playlist of this name, or else a new one that starts with what the light shows. */
  private show(name: string): void {
    const { collection, light } = this.subject;
    const saved = collection.playlists.find((each) => each.name === name);
    const showing = light.attributes.effect ?? "";
    const canPlay =
      collection.playlist_rules.looks.includes(showing) ||
      effectOf(collection, showing)?.name === showing;
    const calm = suggestion(collection.effects, []) ?? NO_EFFECT;
    this.draft = copyOf(
      saved ?? {
        name: "",
        items: [{ effect: canPlay ? showing : calm, duration: USUAL_SECONDS }],
        transition: collection.playlist_rules.transition,
        shuffle: false,
        repeats: 0,
        end: null,
      },
    );
    this.savedAs = saved?.name;
    this.untouched = JSON.stringify(this.draft);
    this.problem = undefined;
  }

  private choose(event: Event): void {
    const chooser = event.target as HTMLSelectElement;
    const wanted = chooser.value;
    // It stays on the draft until that has been given up.
    chooser.value = this.savedAs ?? "";
    this.unlessKept(() => {
      this.show(wanted);
      chooser.value = wanted;
    });
  }

  private leave(event: Event): void {
    event.preventDefault();
    this.unlessKept(() => this.dialog.close());
  }

  private unlessKept(then: () => unknown): void {
    if (JSON.stringify(this.draft) === this.untouched) then();
    else this.confirm(text("playlist_discard"), text("discard"), then);
  }

  private confirm(words: string, yes: string, then: () => unknown): void {
    this.question = { words, yes, then };
    void this.updateComplete.then(() => {
      this.renderRoot.querySelector<HTMLElement>(".question button")?.focus();
    });
  }

  private askToDelete(): void {
    const name = this.savedAs ?? "";
    this.confirm(text("delete_question", { name }), text("delete"), () =>
      this.closeAfter(() => act(this.subject.hass, "delete_playlist", { name })),
    );
  }

  private submit(plays: boolean): void {
    const fields = [...this.renderRoot.querySelectorAll("input"), this.list];
    if (!fields.every((each) => each.reportValidity())) return;
    const save = () => this.closeAfter(() => this.save(plays));
    const { playlists } = this.subject.collection;
    const rival = playlists.find(({ name }) => keyOf(name) === keyOf(this.draft.name));
    if (!rival || this.savedAs) void save();
    else this.confirm(text("playlist_replace", { name: rival.name }), text("replace"), save);
  }

  private async save(plays: boolean): Promise<void> {
    const { draft, savedAs } = this;
    const { name } = draft;
    if (savedAs && savedAs !== name) {
      await act(this.subject.hass, "rename_playlist", { name: savedAs, new_name: name });
      this.savedAs = name;
    }
    await act(this.subject.hass, "save_playlist", {
      ...draft,
      end: draft.repeats ? draft.end : null,
    });
    [this.savedAs, this.untouched] = [name, JSON.stringify(draft)];
    if (plays) {
      await act(this.subject.hass, "set_effect", {
        entity_id: this.subject.light.entity_id,
        effect: name,
      });
    }
  }

  private async closeAfter(work: () => Promise<unknown>): Promise<void> {
    [this.isBusy, this.problem] = [true, undefined];
    try {
      await work();
      this.dialog.close();
    } catch (error) {
      this.problem = await explain(this.subject.hass, error);
    }
    this.isBusy = false;
  }
}
