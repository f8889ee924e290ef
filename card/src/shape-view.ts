import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { customElement, property, query } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Grid, Segment } from "./api";
import { chipStyles } from "./chips";
import { common } from "./look";
import { drawMap, drawMatrix } from "./pixels";
import { pixelNear, type Places } from "./places";
import { segmentLabel } from "./segments";
import { text } from "./texts";

/** The live view of a matrix or a map. */
@customElement("ws28xx-shape")
export class ShapeView extends LitElement {
  /** It keeps the view's room until the places have come. */
  @property({ attribute: false }) grid!: Grid;
  @property({ attribute: false }) places?: Places;
  @property({ attribute: false }) segments: Segment[] = [];
  @property() entity = "";
  @property({ attribute: false }) choose?: (segment: string) => void;
  @query("canvas") private leds!: HTMLCanvasElement;
  private wire = "";

  show(wire: string): void {
    this.wire = wire;
    const { places, leds } = this;
    if (!this.hasUpdated || !places) return;
    const chosen = this.segments.find((each) => each.entity_id === this.entity);
    if (places.isMatrix) drawMatrix(leds, places, wire);
    else drawMap(leds, places, wire, (pixel) => !!chosen && holds(chosen, pixel));
  }

  override render(): TemplateResult {
    const { width, height } = this.places ?? this.grid;
    const { segments } = this;
    return html`
      <div class="bed" role="img" aria-label=${text("live")}>
        <div class="stage" style=${styleMap({ "--across": width, "--down": height })}>
          <canvas class="leds" @click=${this.tapped}></canvas>
          ${segments.map((each) => this.renderOutline(each))}
        </div>
      </div>
      ${
        segments.length && this.choose
          ? html`<div class="chips">${segments.map((each) => this.renderName(each))}</div>`
          : nothing
      }
    `;
  }

  override updated(): void {
    this.show(this.wire);
  }

  private renderOutline(segment: Segment): TemplateResult | typeof nothing {
    if (!segment.rectangle) return nothing;
    const { left, top, width, height } = segment.rectangle;
    const across = (cells: number) => `${(100 * cells) / this.grid.width}%`;
    const down = (cells: number) => `${(100 * cells) / this.grid.height}%`;
    const place = {
      left: across(left),
      top: down(top),
      width: across(width),
      height: down(height),
    };
    return html`
      <div
        class="outline ${segment.entity_id === this.entity ? "chosen" : ""}"
        style=${styleMap(place)}
        title=${segmentLabel(segment)}
        @click=${() => this.pick(segment)}
      ></div>
    `;
  }

  /** The names are below the picture, where they hide no pixel and are large enough for a finger. */
  private renderName(segment: Segment): TemplateResult {
    const label = segmentLabel(segment);
    return html`
      <button
        title=${label}
        aria-label=${label}
        aria-pressed=${segment.entity_id === this.entity}
        @click=${() => this.pick(segment)}
      >
        ${segment.name}
      </button>
    `;
  }

  private tapped({ offsetX, offsetY }: MouseEvent): void {
    const { places, leds } = this;
    if (!places?.spots.length || places.isMatrix) return;
    const pixel = pixelNear(places, offsetX / leds.clientWidth, offsetY / leds.clientHeight);
    this.pick(this.segments.find((each) => holds(each, pixel)));
  }

  private pick(segment?: Segment): void {
    if (segment?.entity_id) this.choose?.(segment.entity_id);
  }

  static override styles = [
    common,
    chipStyles,
    css`
      .bed {
        padding: 10px;
        border-radius: var(--radius);
        background: var(--bed);
      }
      .stage {
        position: relative;
        width: min(100%, var(--tallest, 208px) * var(--across) / var(--down), 24px * var(--across));
        aspect-ratio: var(--across) / var(--down);
        margin: auto;
      }
      canvas {
        position: absolute;
        width: 100%;
        height: 100%;
      }
      .outline {
        position: absolute;
        border: 1px solid rgb(255 255 255 / 55%);
        border-radius: 3px;
        cursor: pointer;
      }
      .outline.chosen {
        z-index: 1;
        border-color: white;
        box-shadow: 0 0 0 2px var(--primary-color);
      }
      .chips {
        margin-top: 6px;
      }
    `,
  ];
}

function holds({ first, pixels }: Segment, pixel: number): boolean {
  return pixel >= first && pixel < first + pixels;
}
