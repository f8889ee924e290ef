import { css, html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { gradient, hsv } from "./colors";
import { common } from "./look";
import { Panel } from "./panel";
import "./slider";
import { text, type TextKey } from "./texts";

const HUES: [TextKey, number][] = [
  ["red", 0],
  ["orange", 28],
  ["yellow", 52],
  ["green", 120],
  ["cyan", 180],
  ["blue", 230],
  ["purple", 275],
  ["pink", 320],
];
const WHEEL = gradient([0, 60, 120, 180, 240, 300, 360].map((degrees) => hsv(degrees)));
const WHITES = gradient(["#ff9329", "#ffd6aa", "#fff", "#d6e4ff"]);

@customElement("ws28xx-colors")
export class ColorPanel extends Panel {
  override render(): TemplateResult {
    const { attributes } = this.light;
    const kelvin = attributes.color_temp_kelvin ?? undefined;
    const [hue, saturation] = (kelvin ? undefined : attributes.hs_color) ?? [];
    return html`
      <div class="dots">
        ${HUES.map(
          ([name, degrees]) => html`
            <button
              style=${styleMap({ background: hsv(degrees) })}
              title=${text(name)}
              aria-label=${text(name)}
              @click=${() => this.turnOn({ hs_color: [degrees, 100] })}
            ></button>
          `,
        )}
      </div>
      <ws28xx-slider
        label=${text("hue")}
        max="359"
        .track=${WHEEL}
        .value=${hue}
        .format=${(value: number) => text("degrees", { value: Math.round(value) })}
        .move=${(value: number) => this.turnOn({ hs_color: [value, saturation || 100] })}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${text("saturation")}
        .track=${gradient(["#fff", hsv(hue ?? 0)])}
        .value=${saturation}
        .move=${(value: number) => this.turnOn({ hs_color: [hue ?? 0, value] })}
      ></ws28xx-slider>
      <ws28xx-slider
        label=${text("white")}
        step="50"
        .min=${attributes.min_color_temp_kelvin}
        .max=${attributes.max_color_temp_kelvin}
        .track=${WHITES}
        .value=${kelvin}
        .format=${(value: number) => text("kelvin", { value })}
        .move=${(value: number) => this.turnOn({ color_temp_kelvin: value })}
      ></ws28xx-slider>
    `;
  }

  static override styles = [
    common,
    css`
      :host {
        display: grid;
        gap: 8px;
      }
      .dots {
        display: flex;
        justify-content: space-between;
        gap: 4px;
        margin: 4px 0;
      }
      .dots button {
        flex: 0 1 36px;
        aspect-ratio: 1;
        border-radius: 50%;
        box-shadow: inset 0 0 0 1px var(--softer);
      }
    `,
  ];
}
