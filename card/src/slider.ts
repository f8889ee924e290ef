import { css, html, LitElement, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import { common } from "./look";
import { percent } from "./texts";

// How long the person's own value outranks the node's, which trails it during a drag.
const HOLD_MS = 1200;

/** A bar that fills up to its value, or a `track` of colours with a marker. */
@customElement("ws28xx-slider")
export class Slider extends LitElement {
  @property() label = "";
  @property() track?: string;
  @property({ type: Number }) min = 0;
  @property({ type: Number }) max = 100;
  @property({ type: Number }) step = 1;
  @property({ type: Boolean }) disabled = false;
  @property({ attribute: false }) value?: number;
  @property({ attribute: false }) format: (value: number) => string = percent;
  @property({ attribute: false }) move?: (value: number) => void;
  @state() private held?: number;
  private release?: number;

  override render(): TemplateResult {
    const value = this.held ?? this.value;
    const share = ((value ?? this.min) - this.min) / (this.max - this.min);
    const shown = value === undefined ? "" : this.format(value);
    return html`
      <div
        class="slider ${this.track ? "colors" : "bar"} ${value === undefined ? "unset" : ""}"
        style=${styleMap({ "--share": share, "--track": this.track })}
      >
        <div class="words" aria-hidden="true">
          <span class="line">${this.label}</span><span>${shown}</span>
        </div>
        <input
          type="range"
          min=${this.min}
          max=${this.max}
          step=${this.step}
          aria-label=${this.label}
          aria-valuetext=${shown}
          .value=${live(String(Math.round(value ?? this.min)))}
          ?disabled=${this.disabled}
          @input=${this.moved}
          @click=${this.choseStart}
          @keyup=${(event: KeyboardEvent) => event.key === "Home" && this.choseStart(event)}
        />
      </div>
    `;
  }

  /** With no value it rests at its start, so choosing that moves nothing. */
  private choseStart(event: Event): void {
    if ((this.held ?? this.value) === undefined) this.moved(event);
  }

  private moved(event: Event): void {
    this.held = (event.target as HTMLInputElement).valueAsNumber;
    clearTimeout(this.release);
    this.release = setTimeout(() => (this.held = undefined), HOLD_MS);
    this.move?.(this.held);
  }

  static override styles = [
    common,
    css`
      .slider {
        position: relative;
      }
      .words {
        display: flex;
        justify-content: space-between;
        gap: 8px;
        pointer-events: none;
        font-variant-numeric: tabular-nums;
      }
      .words :last-child {
        flex: none;
      }
      input {
        display: block;
        width: 100%;
        height: 40px;
        margin: 0;
        border-radius: var(--radius);
        appearance: none;
        cursor: pointer;
        direction: ltr;
        touch-action: pan-y;
      }
      .bar .words {
        position: absolute;
        inset: 0 12px;
        align-items: center;
        font-weight: 500;
      }
      .bar input {
        --thumb: 0px;
        --fill: color-mix(in srgb, var(--accent) 45%, transparent);
        background:
          linear-gradient(to right, var(--fill) calc(var(--share) * 100%), transparent 0),
          color-mix(in srgb, var(--accent) 14%, transparent);
      }
      .bar:has(:disabled) .words {
        opacity: 0.45;
      }
      .colors .words {
        margin-bottom: 4px;
        color: var(--secondary-text-color);
        font-size: var(--ha-font-size-s, 12px);
      }
      .colors input {
        --thumb: 10px;
        height: 32px;
        padding: 0 4px;
        background: var(--track);
        box-shadow: inset 0 0 0 1px var(--softer);
      }
      .unset input {
        --thumb: 0px;
      }
      input::-webkit-slider-thumb {
        width: var(--thumb);
        height: 24px;
        border-radius: 5px;
        appearance: none;
        background: white;
        box-shadow: 0 0 calc(var(--thumb) / 3) rgb(0 0 0 / 70%);
      }
      input::-moz-range-thumb {
        width: var(--thumb);
        height: 24px;
        border: 0;
        border-radius: 5px;
        background: white;
        box-shadow: 0 0 calc(var(--thumb) / 3) rgb(0 0 0 / 70%);
      }
    `,
  ];
}
