/** The integration's WebSocket commands. `custom_components/ws28xx/frontend` answers them. */
import type { Hass } from "./hass";
import { text } from "./texts";

export const DOMAIN = "ws28xx";
export const NO_EFFECT = "off";
export const OWN_PALETTE = "default";
export const PICKED_COLOR = "picked_color";

export interface Segment {
  name: string;
  first: number;
  pixels: number;
  entity_id: string | null;
}

export interface Power {
  milliamps: number;
  budget: number | null;
  supply: string | null;
  limited: boolean;
}

export interface Strip {
  pixels: number;
  segments: Segment[];
  power: Power | null;
  speed: string | null;
  palette: string | null;
  sliders: (string | null)[];
  library_revision: string;
}

export interface Effect {
  name: string;
  description: string;
  palette: string | null;
  uses_palette: boolean;
  flashes: boolean;
  /** Only the built-in effects have one. */
  picture: string | null;
}

export type Stop =
  { rgb: [number, number, number] } | { turn: number; saturation: number; brightness: number };

export interface Collection {
  effects: Effect[];
  looks: { name: string; effect: string; palette: string }[];
  palettes: Record<string, Stop[] | undefined>;
  picked_color_palette: string;
  picture_rows: number;
  picture_seconds: number;
}

export interface Mistake {
  line: number;
  column: number;
  message: string;
}

export interface Draft {
  mistake?: Mistake;
  /** The name that the code gives itself. */
  name?: string;
}

export interface Word {
  name: string;
  parameters: string[] | null;
  help: string;
}

interface Answers {
  strip: Strip;
  preview: { colors: string | null };
  library: Collection;
  "editor/words": Word[];
  "editor/manual": { url: string };
  "editor/read": { source: string };
  "editor/check": Draft;
  "editor/try": Draft;
  "editor/stop": null;
  "editor/save": { mistake?: Mistake; name?: string };
  "editor/delete": null;
}

export interface Refusal {
  code?: string | number;
  message?: string;
  translation_domain?: string;
  translation_key?: string;
  translation_placeholders?: Record<string, string>;
}

export function ask<Command extends keyof Answers>(
  hass: Hass,
  command: Command,
  fields: object = {},
): Promise<Answers[Command]> {
  return hass.callWS({ type: `${DOMAIN}/${command}`, ...fields });
}

let shared: { revision: string; collection: Promise<Collection> } | undefined;

/** Fetch the collection once for all cards. */
export async function collectionAt(hass: Hass, revision: string): Promise<Collection> {
  if (shared?.revision !== revision) shared = { revision, collection: ask(hass, "library") };
  try {
    return await shared.collection;
  } catch (error) {
    shared = undefined;
    throw error;
  }
}

/** Return the effect behind a name from a light's effect list, which may be a look's. */
export function effectOf(
  collection: Collection | undefined,
  name?: string | null,
): Effect | undefined {
  const wanted = collection?.looks.find((look) => look.name === name)?.effect ?? name;
  return collection?.effects.find((effect) => effect.name === wanted);
}

/** Say in the user's language why a command failed. */
export async function explain(hass: Hass, error: unknown): Promise<string> {
  const refusal = Object(error) as Refusal;
  const { translation_domain: domain, translation_key: key } = refusal;
  if (typeof refusal.code !== "string") return text("no_connection");
  const localize =
    domain && (await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined));
  const path = `component.${domain ?? ""}.exceptions.${key ?? ""}.message`;
  return (localize && localize(path, refusal.translation_placeholders)) || (refusal.message ?? "");
}
