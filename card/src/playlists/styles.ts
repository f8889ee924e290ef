import { css } from "lit";

export const fieldStyles = css`
  [type="number"] {
    appearance: textfield;
    text-align: end;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
`;

export const dialogStyles = css`
  dialog {
    width: min(520px, 100vw);
  }
  h2 {
    flex: 1 0 auto;
  }
  header select.field {
    flex: 0 1 200px;
  }
  .fields {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: 8px;
    margin: 0 -6px;
    padding: 2px 6px;
    overflow-y: auto;
    scrollbar-width: thin;
  }
  .fields > * {
    flex: none;
  }
  label {
    margin: 0;
  }
  .option {
    justify-content: space-between;
    min-height: 40px;
  }
  .option[hidden] {
    display: none;
  }
  .option .field {
    flex: 0 0 104px;
  }
  .option select.field {
    flex-basis: 60%;
  }
  footer {
    display: flex;
    justify-content: end;
    gap: 8px;
  }
  footer .button {
    padding: 0 18px;
  }
  .delete {
    margin-inline-end: auto;
  }
`;

export const itemStyles = css`
  ol {
    margin: 0 0 4px;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 4px 0;
    border-radius: var(--radius);
  }
  ol:has(.dragged) li:not(.dragged) {
    transition: translate 0.15s;
  }
  .dragged {
    position: relative;
    z-index: 1;
    background: var(--card-background-color);
    box-shadow: 0 2px 10px rgb(0 0 0 / 35%);
  }
  .handle,
  .remove {
    display: grid;
    flex: none;
    place-items: center;
    width: 36px;
    height: 40px;
    border-radius: var(--radius);
    color: var(--secondary-text-color);
    outline-offset: -2px;
  }
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .dragged .handle {
    cursor: grabbing;
  }
  select {
    flex: 1;
  }
  .seconds {
    position: relative;
    flex: 0 0 84px;
  }
  .seconds .field {
    width: 100%;
    padding-inline: 4px 24px;
  }
  .seconds .note {
    position: absolute;
    inset-inline-end: 11px;
    top: 1px;
    line-height: 40px;
  }
  .add {
    width: 100%;
  }
  .unseen {
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
