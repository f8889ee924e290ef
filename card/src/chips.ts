/** A row of small buttons, of which one is chosen. */
import { css, html, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";

export interface Chip {
  value: string;
  name: string;
  /** The colour of a dot before its name. */
  color?: string;
}

export function renderChips(
  label: string,
  chips: Chip[],
  current: string,
  choose: (value: string) => void,
): TemplateResult {
  const step = (event: KeyboardEvent) => {
    const row = event.currentTarget as HTMLElement;
    const right = getComputedStyle(row).direction === "rtl" ? -1 : 1;
    const by = { ArrowLeft: -right, ArrowRight: right }[event.key];
    if (!by) return;
    event.preventDefault();
    const next = row.querySelectorAll("button")[chips.findIndex((c) => c.value === current) + by];
    next?.focus();
    next?.click();
  };
  return html`
    <div class="chips" role="radiogroup" aria-label=${label} @keydown=${step}>
      ${chips.map(
        ({ value, name, color }) => html`
          <button
            role="radio"
            aria-checked=${value === current}
            tabindex=${value === current ? 0 : -1}
            @click=${() => choose(value)}
          >
            ${color ? html`<span style=${styleMap({ background: color })}></span>` : nothing}${name}
          </button>
        `,
      )}
    </div>
  `;
}

export const chipStyles = css`
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  /* A finger swipes along one row, and a mouse cannot. */
  @media (pointer: coarse) {
    .chips {
      flex-wrap: nowrap;
      overflow-x: auto;
      scrollbar-width: none;
    }
  }
  .chips button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    height: 30px;
    padding: 0 10px;
    border-radius: 15px;
    background: var(--soft);
    outline-offset: -2px;
    font-size: var(--ha-font-size-s, 12px);
  }
  .chips [aria-checked="true"],
  .chips [aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  .chips span {
    width: 14px;
    height: 14px;
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--softer);
  }
`;
