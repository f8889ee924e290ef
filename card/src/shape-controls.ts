/** The controls that only a matrix or a map has. */
import { mdiSend } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { DOMAIN, type Strip } from "./api";
import type { Commands } from "./commands";
import type { Hass, Light } from "./hass";
import { icon } from "./look";
import { option } from "./playlists/choices";
import { text } from "./texts";

/** The way that strip effects and wipes run. */
export function renderAxis(
  hass: Hass,
  strip: Strip | undefined,
  commands: Commands,
): TemplateResult | typeof nothing {
  const select = hass.states[strip?.axis ?? ""];
  if (!select) return nothing;
  const choose = ({ target }: Event) =>
    commands.call("select.select_option", select.entity_id, {
      option: (target as HTMLSelectElement).value,
    });
  return html`
    <label class="row axis">
      ${text("axis")}
      <select class="field" @change=${choose}>
        ${((select.attributes.options ?? []) as string[]).map((value) =>
          option(value, select.state, hass.formatEntityState(select, value)),
        )}
      </select>
    </label>
  `;
}

export function renderTextField(light: Light, commands: Commands): TemplateResult {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const typed = new FormData(event.target as HTMLFormElement).get("text");
    commands.call(`${DOMAIN}.show_text`, light.entity_id, { text: typed });
  };
  return html`
    <form class="row" @submit=${submit}>
      <input
        class="field"
        name="text"
        required
        autocomplete="off"
        enterkeyhint="send"
        placeholder=${text("text_to_show")}
        aria-label=${text("text_to_show")}
      />
      <button class="button" title=${text("show_text")} aria-label=${text("show_text")}>
        ${icon(mdiSend)}
      </button>
    </form>
  `;
}

export const axisStyles = css`
  .axis {
    gap: 12px;
    padding-inline-start: 12px;
    font-weight: 500;
  }
  .axis select {
    font-weight: 400;
  }
`;
