import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { ask, type Segment, type Strip } from "./api";
import type { Hass } from "./hass";
import { common } from "./look";
import { drawGlow, drawLeds, toImage } from "./pixels";
import { placesOf, type Places } from "./places";
import { Poller } from "./poller";
import { segmentLabel } from "./segments";
import "./shape-view";
import type { ShapeView } from "./shape-view";
import { text } from "./texts";

// A strip that has not changed for this long is asked less often.
const SETTLED_MS = 1000;
const STILL_PAUSE_MS = 400;
const CALM_PAUSE_MS = 2000;
const MOST_SAMPLES = 240;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** The pixels that the node last sent to a strip, with the strip's segments marked. */
@customElement("ws28xx-live")
export class Live extends LitElement {
  @property({ attribute: false }) hass!: Hass;
  @property() entity = "";
  @property({ attribute: false }) strip?: Strip;
  @property({ attribute: false }) choose?: (segment: string) => void;
  @query(".glow") private glow!: HTMLCanvasElement;
  @query(".leds") private leds!: HTMLCanvasElement;
  @query("ws28xx-shape") private shaped!: ShapeView | null;
  @state() private places?: Places;
  private wire = "";
  private changedAt = 0;
  private readonly poller = new Poller(this, () => this.fetch());
  private readonly resizing = new ResizeObserver(() => this.draw());

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  /** Look again now, because the strip has been told to change. */
  expectChange(): void {
    this.changedAt = performance.now();
    if (!reducedMotion.matches) this.poller.hurry();
  }

  override render(): TemplateResult {
    const segments = this.strip?.segments ?? [];
    const grid = this.strip?.shape;
    if (grid) {
      return html`<ws28xx-shape
        .grid=${grid}
        .places=${this.places?.revision === grid.revision ? this.places : undefined}
        .segments=${segments}
        .entity=${this.entity}
        .choose=${this.choose}
      ></ws28xx-shape>`;
    }
    return html`
      <div class="bed" role="img" aria-label=${text("live")}>
        <canvas class="glow" height="1"></canvas><canvas class="leds"></canvas>
      </div>
      ${
        segments.length
          ? html`<div class="segments">${segments.map((each) => this.renderSegment(each))}</div>`
          : nothing
      }
    `;
  }

  override updated(changed: PropertyValues<this>): void {
    const before = changed.get("hass")?.states[this.entity];
    if (changed.has("entity") || (before && before !== this.hass.states[this.entity])) {
      this.expectChange();
    }
    if (changed.has("strip")) this.draw();
    if (changed.has("strip") && this.lacksPlaces) this.poller.hurry();
  }

  private get lacksPlaces(): boolean {
    const grid = this.strip?.shape;
    return !!grid && grid.revision !== this.places?.revision;
  }

  private renderSegment(segment: Segment): TemplateResult {
    const { name, first, pixels, entity_id } = segment;
    const share = (count: number) => `${(100 * count) / (this.strip?.pixels ?? 1)}%`;
    const label = segmentLabel(segment);
    return html`
      <button
        class="note line"
        style=${styleMap({ left: share(first), width: share(pixels) })}
        title=${label}
        aria-label=${label}
        aria-pressed=${entity_id === this.entity}
        @click=${() => entity_id && this.choose?.(entity_id)}
      >
        <span>${name}</span>
      </button>
    `;
  }

  private async fetch(): Promise<number> {
    if (this.lacksPlaces) {
      const shape = await ask(this.hass, "shape", { entity_id: this.entity });
      this.places = shape ? placesOf(shape) : undefined;
    }
    if (this.hass.states[this.entity]?.state === "unavailable") {
      this.show("");
      return CALM_PAUSE_MS;
    }
    const { colors } = await ask(this.hass, "preview", { entity_id: this.entity });
    if (colors !== null) this.show(atob(colors));
    if (reducedMotion.matches) return CALM_PAUSE_MS;
    return performance.now() - this.changedAt < SETTLED_MS ? 0 : STILL_PAUSE_MS;
  }

  private show(wire: string): void {
    if (wire === this.wire) return;
    this.wire = wire;
    this.changedAt = performance.now();
    this.draw();
  }

  private draw(): void {
    if (!this.hasUpdated) return;
    if (this.shaped) {
      this.shaped.show(this.wire);
      return;
    }
    const samples = Math.min(this.strip?.pixels ?? MOST_SAMPLES, MOST_SAMPLES);
    const image = toImage(this.wire || "\0\0\0".repeat(samples));
    drawGlow(this.glow, image);
    drawLeds(this.leds, image);
  }

  static override styles = [
    common,
    css`
      :host {
        direction: ltr;
        --margin: 12px;
        /* Dark in either theme, since a strip that is off is black. */
        --bed: #0b0b0e;
      }
      .bed {
        position: relative;
        height: 48px;
        overflow: hidden;
        border-radius: var(--radius);
        background: var(--bed);
      }
      canvas {
        position: absolute;
        top: calc(50% - var(--height) / 2);
        left: var(--margin);
        width: calc(100% - 2 * var(--margin));
        height: var(--height);
      }
      .glow {
        --height: 22px;
        filter: blur(9px);
        opacity: 0.6;
      }
      .leds {
        --height: 12px;
      }
      .segments {
        position: relative;
        height: 24px;
        margin: 3px var(--margin) -3px;
      }
      .segments button {
        position: absolute;
        height: 100%;
        padding: 7px 2px 0;
        container-type: inline-size;
      }
      /* One letter and an ellipsis tell nothing. */
      @container (width < 26px) {
        .segments span {
          display: none;
        }
      }
      .segments button::before {
        content: "";
        position: absolute;
        inset: 0 1px auto;
        height: 4px;
        border: 1.5px solid;
        border-top: 0;
        border-radius: 0 0 4px 4px;
        opacity: 0.6;
      }
      .segments [aria-pressed="true"] {
        color: var(--primary-color);
        font-weight: 500;
      }
    `,
  ];
}
