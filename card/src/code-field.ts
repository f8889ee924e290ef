/** A colour as a code such as #ff8800, beside the browser's own picker. */
import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Rgb } from "./api";
import { codeOf, rgbOfCode } from "./colors";
import { common } from "./look";
import { text } from "./texts";

@customElement("ws28xx-code-field")
export class CodeField extends LitElement {
  @property({ attribute: false }) rgb?: Rgb;
  @property({ attribute: false }) choose?: (rgb: Rgb) => void;
  /** What is being typed, which the light's state must not overwrite. */
  @state() private typed?: string;
  @state() private isWrong = false;

  override render(): TemplateResult {
    const code = this.rgb ? codeOf(this.rgb) : "";
    return html`
      <div class="row">
        <input
          type="color"
          aria-label=${text("picker")}
          .value=${code || "#ffffff"}
          @input=${this.take}
        />
        <input
          class="field"
          aria-label=${text("code_field")}
          aria-invalid=${this.isWrong}
          placeholder="#ff8800"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          size="7"
          .value=${this.typed ?? code}
          @input=${this.type}
          @change=${this.take}
          @blur=${() => this.isWrong || (this.typed = undefined)}
        />
      </div>
      ${this.isWrong ? html`<p class="problem" role="alert">${text("bad_code")}</p>` : ""}
    `;
  }

  /** Three digits may be the start of six, so they wait for Enter. */
  private type(event: Event): void {
    this.typed = (event.target as HTMLInputElement).value;
    this.isWrong = false;
    if (/[\da-f]{6}/i.test(this.typed)) this.take(event);
  }

  private take(event: Event): void {
    const { value, type } = event.target as HTMLInputElement;
    const rgb = rgbOfCode(value);
    this.isWrong = !rgb && value.trim() !== "";
    if (type === "color") this.typed = undefined;
    if (rgb) this.choose?.(rgb);
  }

  static override styles = [
    common,
    css`
      [type="color"] {
        flex: none;
        width: 40px;
        height: 40px;
        padding: 0;
        border: 1px solid var(--divider-color);
        border-radius: var(--radius);
        overflow: hidden;
        background: none;
        cursor: pointer;
      }
      ::-webkit-color-swatch-wrapper {
        padding: 0;
      }
      ::-webkit-color-swatch {
        border: 0;
      }
      ::-moz-color-swatch {
        border: 0;
      }
      .field {
        direction: ltr;
      }
      [aria-invalid="true"] {
        border-color: var(--error-color);
      }
    `,
  ];
}
