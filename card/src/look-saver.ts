import { mdiBookmarkPlusOutline } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { act, type Strip } from "./api";
import { Form } from "./form";
import { fire } from "./hass";
import { common, icon } from "./look";
import { plain } from "./search";
import { text, type TextKey } from "./texts";

/** A button that unfolds into the form for saving what the light shows. */
@customElement("ws28xx-look-saver")
export class LookSaver extends Form {
  @property({ attribute: false }) strip?: Strip;
  @property({ type: Boolean, reflect: true, attribute: "unfolded" }) isOpen = false;
  /** The look that the light last showed, which someone may be changing in order to save it again. */
  private lastLook?: string;

  override willUpdate(): void {
    const { effect } = this.light.attributes;
    const looks = this.collection?.looks ?? [];
    const last = looks.find((look) => look.name === this.lastLook);
    const isStillIt = last && (last.effect ?? "off") === effect;
    this.lastLook = (looks.find((look) => look.name === effect) ?? (isStillIt ? last : undefined))
      ?.name;
  }

  override render(): TemplateResult {
    if (!this.isOpen) {
      return html`
        <button class="button" @click=${this.unfold}>
          ${icon(mdiBookmarkPlusOutline)}<span class="line">${text("save_look")}</span>
        </button>
      `;
    }
    const { strip, question } = this;
    const last = this.collection?.looks.find((look) => look.name === this.lastLook);
    const hasSegments = strip?.entity_id === this.light.entity_id && strip.segments.length > 0;
    const option = (name: TextKey, checked: boolean) => html`
      <label class="row"
        ><input type="checkbox" name=${name} ?checked=${checked} />${text(name)}</label
      >
    `;
    return html`
      <form @submit=${this.submit} @input=${() => (this.question = undefined)}>
        <input
          class="field"
          name="look"
          required
          autocomplete="off"
          placeholder=${text("look_name")}
          aria-label=${text("look_name")}
          value=${last?.name ?? ""}
        />
        <div class="options">
          ${option("include_brightness", last?.has_brightness ?? false)}
          ${hasSegments ? option("include_segments", last?.has_segments ?? true) : nothing}
        </div>
        ${this.renderProblem()}
        ${
          question
            ? this.renderQuestion(question)
            : html`<div class="row end">
                <button type="button" class="button" @click=${this.fold}>${text("cancel")}</button>
                <button class="button primary" ?disabled=${this.busy}>${text("save")}</button>
              </div>`
        }
      </form>
    `;
  }

  private unfold(): void {
    this.isOpen = true;
    void this.updateComplete.then(() => {
      const field = this.renderRoot.querySelector("input");
      field?.focus();
      field?.select();
    });
  }

  private fold(): void {
    this.isOpen = false;
    this.problem = undefined;
    this.focusSoon("button");
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    const name = (form.get("look") as string).trim();
    const save = async () => {
      await act(this.hass, "save_look", {
        entity_id: this.light.entity_id,
        name,
        include_brightness: form.has("include_brightness"),
        include_segments: form.has("include_segments"),
      });
      fire(this, "hass-notification", { message: text("saved", { name }) });
      this.fold();
    };
    const old = this.collection?.looks.find((look) => plain(look.name) === plain(name));
    if (!old) void this.attempt(save);
    else
      this.confirm({
        words: text("replace_look", { name: old.name }),
        yes: text("replace"),
        then: save,
      });
  }

  static override styles = [
    common,
    css`
      :host > .button {
        width: 100%;
      }
      form {
        display: grid;
        gap: 8px;
        padding: 10px;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
      }
      .options {
        display: flex;
        flex-wrap: wrap;
        gap: 0 16px;
      }
      label {
        min-height: 32px;
        cursor: pointer;
      }
    `,
  ];
}
