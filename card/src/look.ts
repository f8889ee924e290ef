/** Icons and styles that the elements share. Colours come from Home Assistant's theme. */
import { css, html, type TemplateResult } from "lit";

export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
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
  .field {
    height: 40px;
    padding: 0 12px;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    background: none;
    /* A phone zooms in on a field with smaller letters. */
    font-size: 16px;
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
