/** The rows at the foot of the card: the effect's sliders, their reset, and the power. */
import { mdiFlash, mdiRestore } from "@mdi/js";
import { html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import {
  DOMAIN,
  EXTRA_COLORS,
  OWN_COLOR,
  OWN_PALETTE,
  type Collection,
  type Power,
  type Strip,
} from "./api";
import type { Commands } from "./commands";
import type { Hass, Light } from "./hass";
import { icon } from "./look";
import "./slider";
import { figure, percent, text } from "./texts";

const DEFAULT_SPEED = 100;
const DEFAULT_SLIDER = 50;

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

/** It shows only while there is something to reset. A look is as it was saved. */
export function renderReset(
  light: Light,
  collection: Collection | undefined,
  commands: Commands,
): TemplateResult | typeof nothing {
  const { effect, palette, speed, sliders } = light.attributes;
  const isChanged =
    palette !== OWN_PALETTE ||
    speed !== DEFAULT_SPEED ||
    EXTRA_COLORS.some((key) => (light.attributes[key] ?? OWN_COLOR) !== OWN_COLOR) ||
    sliders?.some((each) => each !== DEFAULT_SLIDER);
  const isLook = collection?.looks.some((each) => each.name === effect);
  if (!effect || !palette || !isChanged || isLook) return nothing;
  return html`
    <button
      class="button reset"
      @click=${() => commands.call(`${DOMAIN}.set_effect`, light.entity_id, { effect })}
    >
      ${icon(mdiRestore)}<span class="line">${text("reset", { name: effect })}</span>
    </button>
  `;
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
