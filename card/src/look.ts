/** Icons and styles that the elements share. Colours come from Home Assistant's theme. */
import { css, html, nothing, type TemplateResult } from "lit";

export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}

/** It is disabled without an action, and a toggle if `pressed` is given. */
export function iconButton(
  path: string,
  label: string,
  action?: () => unknown,
  pressed?: boolean,
): TemplateResult {
  return html`
    <button
      type="button"
      class="button"
      title=${label}
      aria-label=${label}
      aria-pressed=${pressed ?? nothing}
      ?disabled=${!action}
      @click=${action}
    >
      ${icon(path)}
    </button>
  `;
}

export const common = css`
  :host {
    --soft: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
    --softer: color-mix(in srgb, var(--primary-text-color) 12%, transparent);
    --radius: var(--ha-border-radius-lg, 12px);
    display: block;
    min-width: 0;
  }
  * {
    box-sizing: border-box;
    min-width: 0;
  }
  p,
  h2 {
    margin: 0;
  }
  button,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }
  :disabled {
    cursor: default;
    opacity: 0.45;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  .icon {
    flex: none;
    width: 20px;
    height: 20px;
    fill: currentColor;
  }
  .line {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .note {
    color: var(--secondary-text-color);
    font-size: var(--ha-font-size-s, 12px);
  }
  .button {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: 40px;
    padding: 0 10px;
    border-radius: var(--radius);
    background: var(--soft);
    font-weight: 500;
  }
  .button:hover:enabled {
    background: var(--softer);
  }
  .button[aria-pressed="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  .button.primary,
  .button.primary:hover:enabled {
    background: var(--primary-color);
    color: var(--text-primary-color);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .row > .button {
    flex: none;
  }
  .row > .field,
  .row > p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .row.end {
    justify-content: end;
  }
  .row.end .button {
    padding: 0 16px;
  }
  .problem {
    color: var(--error-color);
    font-size: var(--ha-font-size-s, 12px);
  }
  [type="checkbox"] {
    width: 18px;
    height: 18px;
    margin: 0;
    accent-color: var(--primary-color);
  }
  .field {
    height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    background: none;
    /* A phone zooms in on a field with smaller letters. */
    font-size: 16px;
  }
  select.field {
    padding-inline: 8px 4px;
    /* Its list takes these colours. */
    background: var(--card-background-color);
    color: inherit;
    font-family: inherit;
    text-overflow: ellipsis;
  }
  .field:focus-visible {
    outline-offset: -1px;
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;
