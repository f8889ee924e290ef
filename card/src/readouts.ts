/** The rows at the foot of the card: the effect's sliders, and the power. */
import { mdiFlash } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Power, Strip } from "./api";
import type { Commands } from "./commands";
import type { Hass } from "./hass";
import { icon } from "./look";
import "./slider";
import { figure, percent, text } from "./texts";

interface Setting {
  max?: number;
  /** A slider that the running effect does not use has none. */
  label?: string | null;
  value?: number | null;
}

export function renderSliders(hass: Hass, strip: Strip, commands: Commands): TemplateResult {
  const sliders = [strip.speed, ...strip.sliders].map((id) => {
    const entity = hass.states[id ?? ""];
    const { max, label, value } = (entity?.attributes ?? {}) as Setting;
    const isSpeed = id === strip.speed;
    if (!entity || !(isSpeed || label)) return nothing;
    return html`
      <ws28xx-slider
        .label=${label ?? text("speed")}
        .max=${max}
        .step=${isSpeed ? 5 : 1}
        .value=${Number(entity.state)}
        .format=${isSpeed ? percent : () => figure(value ?? 0)}
        .move=${(to: number) => commands.call("number.set_value", entity.entity_id, { value: to })}
      ></ws28xx-slider>
    `;
  });
  return html`<div class="sliders">${sliders}</div>`;
}

export function renderPower({ milliamps, budget, supply, limited }: Power): TemplateResult {
  const amps = figure(milliamps / 1000, { minimumFractionDigits: 2 });
  const power = budget
    ? text("amps_of_budget", { amps, budget: figure(budget / 1000) })
    : text("amps", { amps });
  const share = Math.min(milliamps / (budget ?? Infinity), 1);
  return html`
    <div class="power note ${limited ? "limited" : ""}" title=${text("power")}>
      ${icon(mdiFlash)}
      <span class="line">${supply ? text("on_supply", { power, supply }) : power}</span>
      ${
        budget
          ? html`<span
              class="meter"
              role="meter"
              aria-label=${text("power")}
              aria-valuenow=${Math.round(100 * share)}
              aria-valuetext=${power}
              ><span style=${styleMap({ width: `${100 * share}%` })}></span
            ></span>`
          : nothing
      }
    </div>
    ${limited ? html`<p class="note why">${text("limited")}</p>` : nothing}
  `;
}
