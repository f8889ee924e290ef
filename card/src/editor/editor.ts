import type { EditorView } from "@codemirror/view";
import { html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, query, state } from "lit/decorators.js";
import { mdiAlertCircleOutline, mdiCheckCircleOutline, mdiClose } from "@mdi/js";
import { act, ask, explain, type Effect, type Mistake, type Refusal, type Strip } from "../api";
import type { Hass } from "../hass";
import type { Live } from "../live";
import { common, icon } from "../look";
import { text } from "../texts";
import { createCode, markMistake } from "./code";
import { editorStyles } from "./styles";

const TYPING_PAUSE_MS = 250;
const REPLACING: unknown[] = ["effect_exists", "effect_is_built_in"];

interface Subject {
  hass: Hass;
  entity: string;
  strip?: Strip;
  /** The effect to start from. */
  effect?: Effect;
}

/** The editor is not inside the card, since a dashboard may rebuild its cards at any time. */
export function openEditor(subject: Subject): void {
  if (!document.querySelector("ws28xx-editor")) {
    document.body.append(Object.assign(new Editor(), { subject }));
  }
}

/** A slider has its default in the middle, so the default must not be at an end of the range. */
function starter(isShaped: boolean): string {
  if (isShaped) {
    return `"""${text("matrix_starter_description")}"""

effect(palette="Sunset")
rings = slider("Rings", 0.5, 6, default=2)


def pixel(t, distance, angle):
    return palette(angle + t / 10) * wave(distance * rings - t / 2)
`;
  }
  return `"""${text("starter_description")}"""

effect(palette="Sunset")
repeats = slider("Repeats", 0.5, 8, default=2)


def pixel(x, t):
    return palette(x * repeats - t / 6)
`;
}

@customElement("ws28xx-editor")
export class Editor extends LitElement {
  subject!: Subject;
  @state() private status = { words: text("checking"), bad: false };
  @state() private question?: { words: string; yes: string; then: () => unknown };
  /** The name of the user's own effect that is being edited. */
  @state() private own?: string;
  @state() private manual?: string;
  @query("dialog") private dialog!: HTMLDialogElement;
  @query(".code") private frame!: HTMLElement;
  @query(".field") private name!: HTMLInputElement;
  @query("[type=checkbox]") private trying!: HTMLInputElement;
  @query("ws28xx-live") private live!: Live;
  private code?: EditorView;
  private saved = "";
  /** The name that the code last gave itself. */
  private declared?: string;
  private pause?: number;
  private turns = Promise.resolve();

  static override styles = [common, editorStyles];

  override render(): TemplateResult {
    const { hass, entity, strip, effect } = this.subject;
    const { words, bad } = this.status;
    return html`
      <dialog
        aria-labelledby="title"
        @cancel=${this.leave}
        @close=${this.finish}
        @keydown=${this.pressed}
      >
        <header>
          <h2 id="title">${text("editor")}</h2>
          <label>
            <input type="checkbox" checked @change=${() => this.checkSoon(0)} />${text("try")}
          </label>
          <button class="button" aria-label=${text("close")} @click=${this.leave}>
            ${icon(mdiClose)}
          </button>
        </header>
        <ws28xx-live .hass=${hass} .entity=${entity} .strip=${strip} inert></ws28xx-live>
        <div class="code"></div>
        <div class="notes">
          <p class="status ${bad ? "bad" : ""}" role="status">
            ${icon(bad ? mdiAlertCircleOutline : mdiCheckCircleOutline)}<span>${words}</span>
          </p>
          <a href=${this.manual ?? nothing} target="_blank" rel="noreferrer">${text("manual")}</a>
        </div>
        <form ?hidden=${!!this.question} @submit=${this.submit}>
          <input
            class="field"
            required
            placeholder=${text("name")}
            aria-label=${text("name")}
            value=${effect && !effect.picture ? effect.name : ""}
          />
          ${
            this.own
              ? html`<button type="button" class="button" @click=${this.askToDelete}>
                  ${text("delete")}
                </button>`
              : nothing
          }
          <button class="button primary">${text("save")}</button>
        </form>
        ${
          this.question &&
          html`<div class="question" role="alertdialog" aria-labelledby="question">
            <p id="question">${this.question.words}</p>
            <button class="button" @click=${() => this.answer(false)}>${text("cancel")}</button>
            <button class="button primary" @click=${() => this.answer(true)}>
              ${this.question.yes}
            </button>
          </div>`
        }
      </dialog>
    `;
  }

  override firstUpdated(): void {
    this.dialog.showModal();
    void this.reporting(async () => {
      const { hass, effect, strip } = this.subject;
      const words = await ask(hass, "editor/words");
      this.manual = (await ask(hass, "editor/manual")).url;
      const read = effect && (await ask(hass, "editor/read", { name: effect.name }));
      this.saved = read?.source ?? starter(!!strip?.shape);
      this.own = effect?.picture ? undefined : effect?.name;
      this.code = createCode(this.frame, this.saved, words, () => this.checkSoon(TYPING_PAUSE_MS));
      this.code.focus();
      this.checkSoon(0);
    });
  }

  private get source(): string {
    return this.code?.state.doc.toString() ?? "";
  }

  /** Checks and saves run in turn, so the strip always ends on the latest text. */
  private inTurn(work: () => unknown): void {
    this.turns = this.turns.then(() => this.reporting(work));
  }

  private checkSoon(milliseconds: number): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.inTurn(() => this.check()), milliseconds);
  }

  private async check(): Promise<void> {
    const { hass, entity: entity_id } = this.subject;
    const [source, trying] = [this.source, this.trying.checked];
    if (!this.dialog.open) return;
    if (!trying) await ask(hass, "editor/stop", { entity_id });
    const { mistake, name } = await (trying
      ? ask(hass, "editor/try", { entity_id, source })
      : ask(hass, "editor/check", { source }));
    this.live.expectChange();
    if (source !== this.source) return;
    this.conclude(mistake, text(trying ? "showing" : "correct"));
    if (mistake) return;
    if (name && name !== this.declared) this.name.value = name;
    this.declared = name;
  }

  private conclude(mistake: Mistake | undefined, otherwise: string): void {
    if (this.code) markMistake(this.code, mistake);
    this.status = { words: mistake ? text("mistake", { ...mistake }) : otherwise, bad: !!mistake };
  }

  private submit(event: Event): void {
    event.preventDefault();
    if (!this.code) return;
    // A check that is still due would take the strip back from the saved effect.
    clearTimeout(this.pause);
    this.inTurn(() => this.save(false));
  }

  private async save(overwrite: boolean): Promise<void> {
    const { hass } = this.subject;
    const fields = { name: this.name.value, source: this.source, overwrite };
    try {
      const { mistake, name, is_matrix } = await ask(hass, "editor/save", fields);
      if (name) [this.saved, this.own] = [fields.source, name];
      const lists = text(is_matrix ? "lists_of_shapes" : "lists_of_all");
      this.conclude(mistake, text("saved", { name: name ?? "", lists }));
      if (name && this.trying.checked) await this.start(name, lists);
    } catch (error) {
      if (!REPLACING.includes((error as Refusal).code)) throw error;
      this.confirm(await explain(hass, error), text("replace"), () => this.save(true));
    }
  }

  /** Go on from the preview. Unlike light.turn_on, this action resets the effect's settings. */
  private async start(name: string, lists: string): Promise<void> {
    const { hass, entity: entity_id } = this.subject;
    // With a transition, the light's earlier effect would show for a moment.
    const service_data = { entity_id, effect: name, transition: 0 };
    try {
      await act(hass, "set_effect", service_data);
      this.live.expectChange();
      this.status = { words: text("saved_and_started", { name, lists }), bad: false };
    } catch (error) {
      const problem = await explain(hass, error);
      this.status = { words: text("saved_not_started", { name, problem }), bad: true };
    }
  }

  private askToDelete(): void {
    const name = this.own ?? "";
    this.confirm(text("delete_question", { name }), text("delete"), async () => {
      await ask(this.subject.hass, "editor/delete", { name });
      this.dialog.close();
    });
  }

  private pressed(event: KeyboardEvent): void {
    // Home Assistant's one-letter shortcuts must not see what is typed here.
    event.stopPropagation();
    // Left to the browser, a second Escape would close the dialog whatever is unsaved.
    if (event.key === "Escape" && !event.defaultPrevented) this.leave(event);
  }

  private leave(event: Event): void {
    event.preventDefault();
    if (this.question) this.answer(false);
    else if (this.source === this.saved) this.dialog.close();
    else this.confirm(text("discard_question"), text("discard"), () => this.dialog.close());
  }

  private confirm(words: string, yes: string, then: () => unknown): void {
    this.question = { words, yes, then };
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>(".question button")?.focus(),
    );
  }

  private answer(yes: boolean): void {
    const then = this.question?.then;
    this.question = undefined;
    this.code?.focus();
    if (yes && then) this.inTurn(then);
  }

  private finish(): void {
    const { hass, entity: entity_id } = this.subject;
    // If this does not arrive, the connection has ended, and the trial with it.
    this.turns.then(() => ask(hass, "editor/stop", { entity_id })).catch(() => undefined);
    this.code?.destroy();
    this.remove();
  }

  private async reporting(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.status = { words: await explain(this.subject.hass, error), bad: true };
    }
  }
}
