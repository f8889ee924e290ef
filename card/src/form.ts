import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { explain } from "./api";
import { fire, type Hass } from "./hass";
import { Panel } from "./panel";
import { text } from "./texts";

/** Tells the card to fetch the looks, effects and palettes again. */
export const COLLECTION_CHANGED = "ws28xx-collection-changed";

interface Question {
  words: string;
  yes: string;
  then: () => Promise<unknown>;
}

/** A part of the card that changes the collection. It asks and complains in place. */
export class Form extends Panel {
  @property({ attribute: false }) hass!: Hass;
  @state() protected question?: Question;
  @state() protected problem?: string;
  @state() protected busy = false;

  protected async attempt(change: () => Promise<unknown>): Promise<void> {
    const card = this.closestCard;
    this.question = this.problem = undefined;
    this.busy = true;
    try {
      await change();
    } catch (error) {
      this.problem = await explain(this.hass, error);
    }
    this.busy = false;
    fire(card, COLLECTION_CHANGED, undefined);
  }

  protected confirm(question: Question): void {
    this.question = question;
    this.focusSoon(".question button");
  }

  protected focusSoon(selector: string): void {
    void this.updateComplete.then(() =>
      this.renderRoot.querySelector<HTMLElement>(selector)?.focus(),
    );
  }

  protected renderQuestion({ words, yes, then }: Question): TemplateResult {
    return html`
      <div class="question row" role="alertdialog" aria-label=${words}>
        <p>${words}</p>
        <button type="button" class="button" @click=${() => (this.question = undefined)}>
          ${text("cancel")}
        </button>
        <button type="button" class="button primary" @click=${() => this.attempt(then)}>
          ${yes}
        </button>
      </div>
    `;
  }

  protected renderProblem(): TemplateResult | typeof nothing {
    return this.problem ? html`<p class="problem" role="alert">${this.problem}</p>` : nothing;
  }

  /** The change may take this element off the page, and its own event would then reach no one. */
  private get closestCard(): Element {
    return (this.getRootNode() as ShadowRoot).host;
  }
}
