/** Finding effects and palettes by what someone types. */
import { html, type TemplateResult } from "lit";

export interface Findable {
  name: string;
  /** Other names. */
  aliases?: string[];
  /** Tags and the like. */
  keywords?: string[];
  description?: string;
}

/** What is the same however it is spelt: without case, accents, spaces or the u of "colour". */
export function plain(words: string): string {
  return words
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\s_-]/gu, "")
    .replaceAll("colour", "color")
    .replaceAll("theatre", "theater");
}

/** Return those that have every word, from an exact name down to a word in the description. */
export function search<T extends Findable>(things: T[], typed: string): T[] {
  const words = typed.split(/\s+/).map(plain).filter(Boolean);
  if (!words.length) return things;
  const rankOf = ({ name, aliases = [], keywords = [], description = "" }: T): number => {
    const names = [name, ...aliases].map(plain);
    const exact = names.indexOf(words.join(""));
    if (exact >= 0) return Math.min(exact, 1);
    const labels = [...names, ...keywords.map(plain)];
    const places = [[plain(name)], labels, [...labels, ...description.split(" ").map(plain)]];
    const has = (texts: string[]) => words.every((word) => texts.some((t) => t.includes(word)));
    const place = places.findIndex(has);
    return place < 0 ? Infinity : 2 + place;
  };
  return things
    .map((thing) => ({ thing, rank: rankOf(thing) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ thing }) => thing);
}

export function renderSearch(
  label: string,
  value: string,
  typed: (words: string) => void,
): TemplateResult {
  return html`
    <input
      class="field"
      type="search"
      placeholder=${label}
      aria-label=${label}
      .value=${value}
      @input=${(event: Event) => typed((event.target as HTMLInputElement).value)}
    />
  `;
}
