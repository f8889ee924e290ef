import { css } from "lit";

export const cardStyles = css`
  ha-card {
    display: grid;
    align-content: start;
    gap: 10px;
    height: 100%;
    padding: 12px;
  }
  header {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  .title {
    display: grid;
    flex: 1;
    grid-template-columns: auto 1fr;
    column-gap: 10px;
    border-radius: var(--radius);
    text-align: start;
  }
  .back {
    flex: none;
  }
  .badge {
    display: grid;
    grid-row: span 2;
    place-items: center;
    width: 36px;
    height: 36px;
    border-radius: 50%;
    background: color-mix(in srgb, var(--accent) 20%, transparent);
    color: var(--accent);
  }
  .badge .icon {
    width: 24px;
    height: 24px;
  }
  .name {
    font-weight: 500;
    line-height: 20px;
  }
  .title .note {
    line-height: 16px;
  }
  .switch {
    flex: none;
    width: 60px;
    padding: 4px;
    border-radius: 18px;
    background: color-mix(in srgb, var(--accent) 25%, transparent);
    direction: ltr;
  }
  .switch span {
    display: grid;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--accent);
    color: var(--card-background-color);
    transition: translate 0.18s;
  }
  .switch[aria-checked="true"] span {
    translate: 24px;
  }
  .tabs {
    container-type: inline-size;
    display: flex;
    gap: 6px;
  }
  /* Tight enough for all of their names to fit on a phone. */
  .tabs .button {
    flex: 1 1 auto;
    gap: 4px;
    padding: 0 4px;
  }
  .tabs .button[aria-expanded="true"] {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  /* On a narrow phone, a name has no room beside its sign. */
  @container (width < 310px) {
    .tabs .button {
      flex-direction: column;
      gap: 0;
      height: 46px;
      font-size: var(--ha-font-size-s, 12px);
    }
    .tabs .dot {
      margin: 2px;
    }
  }
  .dot {
    flex: none;
    width: 16px;
    height: 16px;
    border-radius: 50%;
    background: conic-gradient(red, yellow, lime, cyan, blue, magenta, red);
    box-shadow: inset 0 0 0 1px var(--softer);
  }
  .sliders {
    --accent: var(--state-inactive-color, #9e9e9e);
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .sliders ws28xx-slider {
    flex: 1 1 140px;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .foot:not(:has(*)) {
    display: none;
  }
  .foot > * {
    flex: 1 1 140px;
  }
  .foot > [unfolded] {
    flex-basis: 100%;
  }
  .power {
    display: flex;
    align-items: center;
    gap: 4px;
    margin: -2px 0;
    font-variant-numeric: tabular-nums;
  }
  .power .icon {
    width: 16px;
    height: 16px;
  }
  .meter {
    flex: 1 0 48px;
    height: 4px;
    margin-inline: 6px 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--softer);
  }
  .meter span {
    display: block;
    height: 100%;
    background: var(--primary-color);
    transition: width 0.4s;
  }
  .limited .meter span {
    background: var(--warning-color);
  }
  .limited .icon {
    color: var(--warning-color);
  }
  .why {
    margin: -10px 20px -2px;
  }
  .away {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--warning-color) 14%, transparent);
  }
  .away .icon {
    color: var(--warning-color);
  }
`;
