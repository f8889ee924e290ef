import { mdiRestore } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { DOMAIN, effectOf, EXTRA_COLORS, OWN_COLOR, type Rgb } from "./api";
import { chipStyles, renderChips } from "./chips";
import "./code-field";
import { codeOf, colorOf, gradient, hsv, hsvOf, rgbOfCode, rgbOfHsv } from "./colors";
import { common, iconButton } from "./look";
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

const MAIN = "main";

/** The running effect's second or third colour. */
interface Extra {
  value: (typeof EXTRA_COLORS)[number];
  name: string;
  rgb: Rgb;
  isOwn: boolean;
}

function renderHues(
  hue: number | undefined,
  saturation: number | undefined,
  choose: (degrees: number, percent: number) => void,
): TemplateResult {
  return html`
    <div class="dots">
      ${HUES.map(
        ([name, degrees]) => html`
          <button
            style=${styleMap({ background: hsv(degrees) })}
            title=${text(name)}
            aria-label=${text(name)}
            @click=${() => choose(degrees, 100)}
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
      .move=${(value: number) => choose(value, saturation || 100)}
    ></ws28xx-slider>
    <ws28xx-slider
      label=${text("saturation")}
      .track=${gradient(["#fff", hsv(hue ?? 0)])}
      .value=${saturation}
      .move=${(value: number) => choose(hue ?? 0, value)}
    ></ws28xx-slider>
  `;
}

@customElement("ws28xx-colors")
export class ColorPanel extends Panel {
  @state() private chosen = MAIN;
  /** Black has no hue, and grey no saturation, so the sliders keep those that they were left at. */
  private left: [number, number, number] = [0, 1, 0];

  override render(): TemplateResult {
    const extras = this.extras;
    const extra = extras.find((each) => each.value === this.chosen);
    const chips = [
      { value: MAIN, name: text("main_color"), color: colorOf(this.light) },
      ...extras.map((each) => ({ ...each, color: codeOf(each.rgb) })),
    ];
    const choose = (value: string) => (this.chosen = value);
    return html`
      ${extras.length ? renderChips(text("which_color"), chips, extra?.value ?? MAIN, choose) : nothing}
      ${extra ? this.renderExtra(extra) : this.renderMain()}
    `;
  }

  private get extras(): Extra[] {
    const { attributes } = this.light;
    const effect = effectOf(this.collection, attributes.effect);
    return EXTRA_COLORS.flatMap((value, place) => {
      const own = effect?.extra_colors[place];
      const given = rgbOfCode(attributes[value] ?? "");
      return own
        ? { value, name: own.label || text(value), rgb: given ?? own.rgb, isOwn: !given }
        : [];
    });
  }

  private renderMain(): TemplateResult {
    const { attributes } = this.light;
    const kelvin = attributes.color_temp_kelvin ?? undefined;
    const [hue, saturation] = (kelvin ? undefined : attributes.hs_color) ?? [];
    return html`
      ${renderHues(hue, saturation, (...hs_color) => this.turnOn({ hs_color }))}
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
      <ws28xx-code-field
        .rgb=${attributes.rgb_color ?? undefined}
        .choose=${(rgb_color: Rgb) => this.turnOn({ rgb_color })}
      ></ws28xx-code-field>
    `;
  }

  private renderExtra({ value: key, rgb, isOwn }: Extra): TemplateResult {
    const isAsLeft = codeOf(rgbOfHsv(...this.left)) === codeOf(rgb);
    const [hue, saturation, level] = isAsLeft ? this.left : hsvOf(rgb);
    const send = (color: Rgb | string) =>
      this.commands.call(`${DOMAIN}.set_colors`, this.light.entity_id, { [key]: color });
    const set = (...to: [number, number, number]) => send(rgbOfHsv(...(this.left = to)));
    return html`
      ${renderHues(hue, 100 * saturation, (degrees, share) => set(degrees, share / 100, level || 1))}
      <ws28xx-slider
        label=${text("level")}
        .track=${gradient(["#000", hsv(hue, saturation)])}
        .value=${100 * level}
        .move=${(to: number) => set(hue, saturation, to / 100)}
      ></ws28xx-slider>
      <div class="row">
        <ws28xx-code-field .rgb=${rgb} .choose=${send}></ws28xx-code-field>
        ${iconButton(mdiRestore, text("own_color"), isOwn ? undefined : () => send(OWN_COLOR))}
      </div>
    `;
  }

  static override styles = [
    common,
    chipStyles,
    css`
      :host {
        display: grid;
        gap: 8px;
      }
      ws28xx-code-field {
        flex: 1;
      }
      .row {
        align-items: start;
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
