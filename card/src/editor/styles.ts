import { css } from "lit";

export const editorStyles = css`
  dialog {
    width: min(820px, 100vw);
    max-width: none;
    height: min(680px, 100dvh);
    max-height: none;
    padding: 16px 20px 20px;
    border: 0;
    border-radius: var(--ha-dialog-border-radius, 24px);
    background: var(--card-background-color);
    color: var(--primary-text-color);
    font-family: var(--ha-font-family-body, Roboto, sans-serif);
    font-size: var(--ha-font-size-m, 14px);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: 12px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 50%);
  }
  @media (max-width: 600px) {
    dialog {
      height: 100dvh;
      padding: max(12px, env(safe-area-inset-top)) 12px max(12px, env(safe-area-inset-bottom));
      border-radius: 0;
    }
  }
  header,
  label,
  form,
  .question,
  .status {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  form[hidden] {
    display: none;
  }
  h2 {
    flex: 1;
    font-size: var(--ha-font-size-xl, 20px);
    font-weight: 500;
  }
  label {
    margin-inline-end: 8px;
    cursor: pointer;
  }
  ws28xx-live {
    --tallest: min(160px, 18dvh);
  }
  .code {
    flex: 1;
    min-height: 96px;
    overflow: hidden;
    border: 1px solid var(--divider-color);
    border-radius: var(--radius);
    direction: ltr;
  }
  .code:focus-within {
    border-color: var(--primary-color);
  }
  .notes {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 8px 16px;
  }
  a {
    color: var(--primary-color);
  }
  .status {
    overflow-wrap: anywhere;
  }
  .status .icon {
    color: var(--success-color);
  }
  .status.bad .icon {
    color: var(--error-color);
  }
  .field,
  .question p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .button {
    flex: none;
    border-radius: 20px;
  }
  form .button,
  .question .button {
    padding: 0 20px;
  }
`;
