/** The drop-down list from which an item, or what a playlist ends on, is chosen. */
import { html, nothing, type TemplateResult } from "lit";
import type { Collection } from "../api";
import { text } from "../texts";

export function option(value: string, chosen: string, label = value): TemplateResult {
  return html`<option value=${value} .selected=${value === chosen}>${label}</option>`;
}

/** `specials` come first, by their values. What has gone since it was chosen is marked. */
export function renderChoices(
  collection: Collection,
  chosen: string,
  specials: Record<string, string>,
): TemplateResult {
  const { looks } = collection.playlist_rules;
  const taken = new Set(collection.looks.map((look) => look.name));
  const effects = collection.effects.map(({ name }) => name).filter((name) => !taken.has(name));
  const isKnown = [...Object.keys(specials), ...looks, ...effects].includes(chosen);
  const group = (label: string, names: string[]) =>
    names.length
      ? html`<optgroup label=${label}>${names.map((name) => option(name, chosen))}</optgroup>`
      : nothing;
  return html`
    ${isKnown ? nothing : option(chosen, chosen, text("item_missing", { name: chosen }))}
    ${Object.entries(specials).map(([value, label]) => option(value, chosen, label))}
    ${group(text("looks"), looks)} ${group(text("item_effects"), effects)}
  `;
}
