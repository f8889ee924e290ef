/** The integration's WebSocket commands. `custom_components/ws28xx/frontend` answers them. */
import type { Hass } from "./hass";
import type { Playlist, PlaylistRules } from "./playlists/model";
import { text } from "./texts";

export const DOMAIN = "ws28xx";
export const NO_EFFECT = "off";
export const SAME_AS_STRIP = "Same as strip";
export const SEGMENTS_ONLY = "Segments only";
export const LAST_TEXT = "Last text";
export const LAST_PICTURE = "Last picture";
export const MATRIX_TAG = "matrix";
export const OWN_COLOR = "default";
export const EXTRA_COLORS = ["color_2", "color_3"] as const;
export const OWN_PALETTE = "default";
export const PICKED_COLOR = "picked_color";

export type Rgb = [number, number, number];

/** In cells: to the right, downwards and away. */
export type Point = [number, number, number];

export type Rectangle = Record<"left" | "top" | "width" | "height", number>;

export interface Grid {
  kind: "matrix" | "map";
  width: number;
  height: number;
  depth: number;
  /** It changes when the points do. */
  revision: number;
}

export interface Shape extends Grid {
  /** One for each pixel, or null for a hole. */
  points: (Point | null)[];
}

export interface Segment {
  id: string;
  name: string;
  first: number;
  pixels: number;
  /** A matrix's segment has this in place of `first` and `pixels`. */
  rectangle?: Rectangle;
  dark_when_off: boolean;
  entity_id: string | null;
}

export interface Power {
  milliamps: number;
  budget: number | null;
  supply: string | null;
  limited: boolean;
}

/** The entities of a light's wipe. A segment has only the first. */
export type Wipe = Record<"style" | "duration" | "softness" | "steps", string | null>;

export interface Strip {
  /** The whole strip's light. */
  entity_id: string | null;
  pixels: number;
  segments: Segment[];
  shape?: Grid;
  axis?: string | null;
  power: Power | null;
  speed: string | null;
  palette: string | null;
  sliders: (string | null)[];
  wipe: Wipe | null;
  library_revision: string;
}

/** The commands to a light, in base64, that the card's machine makes a picture from. */
export interface Film {
  command: string;
  seconds: number;
  /** One that is on and has no command shows its strip's look. */
  segments: { id: string; name: string; on: boolean; command: string | null }[];
}

export interface Effect {
  name: string;
  description: string;
  palette: string | null;
  uses_palette: boolean;
  is_matrix: boolean;
  flashes: boolean;
  /** Only the built-in effects have one. */
  picture: string | null;
  film: Film | null;
  tags: string[];
  aliases: string[];
  /** Its own second and third colour, if it has them. */
  extra_colors: ({ label: string; rgb: Rgb } | null)[];
}

export interface Look {
  name: string;
  effect: string | null;
  flashes: boolean;
  has_brightness: boolean;
  has_segments: boolean;
  /** It has none while a file that it needs is gone. */
  film: Film | null;
}

/** A palette's colour at a position from 0 to 100. Without `rgb` it is made from the light's. */
export interface Stop {
  position: number;
  rgb: Rgb | null;
  hue?: number;
  saturation?: number;
  brightness?: number;
}

export interface Collection {
  effects: Effect[];
  tags: string[];
  looks: Look[];
  /** All that can be picked, whether it is hidden or not. */
  names: string[];
  favorites: string[];
  hidden: string[];
  palettes: Record<string, Stop[] | undefined>;
  own_palettes: string[];
  most_stops: number;
  picked_color_palette: string;
  playlists: Playlist[];
  playlist_rules: PlaylistRules;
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
  shape: Shape | null;
  preview: { colors: string | null };
  library: Collection;
  arrange: null;
  "editor/words": Word[];
  "editor/manual": { url: string };
  "editor/read": { source: string };
  "editor/check": Draft;
  "editor/try": Draft;
  "editor/stop": null;
  "editor/save": { mistake?: Mistake; name?: string; is_matrix?: boolean };
  "editor/delete": null;
  "editor/save_palette": { name: string };
  "editor/delete_palette": null;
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

/** Call one of the integration's actions. */
export function act(hass: Hass, service: string, service_data: object): Promise<unknown> {
  return hass.callWS({ type: "call_service", domain: DOMAIN, service, service_data });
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
  const look = collection?.looks.find((each) => each.name === name);
  const wanted = look ? look.effect : name;
  return collection?.effects.find((effect) => effect.name === wanted);
}

/** Whether the palette makes a difference to what a light shows. */
export function usesPalette(collection: Collection | undefined, name?: string | null): boolean {
  return effectOf(collection, name)?.uses_palette ?? name === LAST_TEXT;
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
