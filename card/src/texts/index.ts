/** The card's texts. To add a language, copy en.json and list it in LANGUAGES. */
import en from "./en.json";

export type TextKey = keyof typeof en;

const LANGUAGES: Record<string, Partial<typeof en> | undefined> = { en };

/** Home Assistant keeps the page's language at the user's choice. */
function language(): string {
  return document.documentElement.lang || "en";
}

export function text(key: TextKey, values: Record<string, string | number> = {}): string {
  const texts = LANGUAGES[language()] ?? LANGUAGES[language().replace(/-.*/, "")];
  return (texts?.[key] ?? en[key]).replace(
    /\{(\w+)\}/g,
    (_, name: string) => `${values[name] ?? ""}`,
  );
}

export function figure(value: number, options: Intl.NumberFormatOptions = {}): string {
  return value.toLocaleString(language(), { maximumFractionDigits: 2, ...options });
}

export function percent(value: number): string {
  return figure(value / 100, { style: "percent", maximumFractionDigits: 0 });
}
