import type { HassEntityState } from "home-assistant-js-websocket";
import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Wipe } from "./api";
import { chipStyles, renderChips } from "./chips";
import type { Hass } from "./hass";
import { common } from "./look";
import { Panel } from "./panel";
import "./slider";
import { figure, percent, text } from "./texts";

/** `max` is as far as a finger can aim well, and the device page takes more. */
const SLIDERS = {
  duration: {
    perUnit: 10,
    min: 1,
    max: 100,
    format: (tenths: number) => figure(tenths / 10, { style: "unit", unit: "second" }),
  },
  softness: { perUnit: 1, min: 0, max: 100, format: percent },
  steps: {
    perUnit: 1,
    min: 0,
    max: 30,
    format: (steps: number) => (steps ? figure(steps) : text("wipe_smooth")),
  },
};

/** How the light comes on and goes off. */
@customElement("ws28xx-wipes")
export class WipePanel extends Panel {
  @property({ attribute: false }) hass!: Hass;
  @property({ attribute: false }) select!: HassEntityState;
  @property({ attribute: false }) wipe!: Wipe;

  override render(): TemplateResult {
    const { entity_id, state, attributes } = this.select;
    const chips = ((attributes.options ?? []) as string[]).map((value) => ({
      value,
      name: this.hass.formatEntityState(this.select, value),
    }));
    const travels = state !== "none" && state !== "fade";
    return html`
      <p class="note">${text("wipe_help")}</p>
      ${renderChips(text("wipes"), chips, state, (option) =>
        this.commands.call("select.select_option", entity_id, { option }),
      )}
      ${state === "none" ? nothing : this.renderSlider("duration")}
      ${travels ? [this.renderSlider("softness"), this.renderSlider("steps")] : nothing}
    `;
  }

  private renderSlider(key: keyof typeof SLIDERS): TemplateResult | typeof nothing {
    const entity = this.hass.states[this.wipe[key] ?? ""];
    if (!entity) return nothing;
    const { perUnit, min, max, format } = SLIDERS[key];
    const value = Number(entity.state) * perUnit;
    return html`
      <ws28xx-slider
        .label=${text(`wipe_${key}`)}
        .min=${min}
        .max=${value > max ? value : max}
        .value=${value}
        .format=${format}
        .move=${(to: number) =>
          this.commands.call("number.set_value", entity.entity_id, { value: to / perUnit })}
      ></ws28xx-slider>
    `;
  }

  static override styles = [
    common,
    chipStyles,
    css`
      :host {
        --accent: var(--state-inactive-color, #9e9e9e);
        display: grid;
        gap: 8px;
      }
    `,
  ];
}
