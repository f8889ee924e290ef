/** The entries of a light's effect list, as the gallery and the organiser show them. */
import type { StyleInfo } from "lit/directives/style-map.js";
import { effectOf, NO_EFFECT, SAME_AS_STRIP, SEGMENTS_ONLY } from "./api";
import type { Collection, Film, Strip } from "./api";
import type { Chip } from "./chips";
import { swatch } from "./colors";
import type { Light } from "./hass";
import type { Machine } from "./machine";
import type { Findable } from "./search";
import { text, type TextKey } from "./texts";
import type { Tile } from "./tiles";

export interface Entry extends Tile, Findable {
  /** The chips that it is found under. */
  groups: string[];
}

export interface Surroundings {
  collection: Collection;
  light: Light;
  strip?: Strip;
  /** The strip's own light, which is `light` unless that is a segment. */
  whole?: Light;
  machine?: Machine;
}

// A tag has no capitals, so none can be taken for one of these.
export const ALL = "All";
export const FAVORITES = "Favorites";
export const LOOKS = "Looks";
export const HIDDEN = "Hidden";
const PLAYLISTS = "Playlists";
const YOURS = "Yours";
const GROUPS: [string, TextKey][] = [
  [FAVORITES, "favorites"],
  [PLAYLISTS, "playlists"],
  [LOOKS, "looks"],
  [YOURS, "yours"],
  [HIDDEN, "hidden"],
];

export function entryOf(value: string, around: Surroundings): Entry {
  const { collection } = around;
  const playlist = collection.playlists.find((each) => each.name === value);
  const items = playlist?.items.map((item) => entryOf(item.effect, withoutPlaylists(around)));
  const effect = effectOf(collection, value);
  const look = collection.looks.find((each) => each.name === value);
  const isOwn = !look && effect?.picture === null;
  const groups = Object.entries({
    [FAVORITES]: collection.favorites.includes(value),
    [HIDDEN]: collection.hidden.includes(value),
    [PLAYLISTS]: playlist,
    [LOOKS]: look,
    [YOURS]: isOwn,
  }).flatMap(([group, isIn]) => (isIn ? group : []));
  const kind = playlist
    ? text("playlist")
    : look
      ? text("look")
      : isOwn
        ? text("yours")
        : undefined;
  const flashes = items?.some((item) => item.tag === text("flashes")) ?? (look ?? effect)?.flashes;
  const tag = flashes ? text("flashes") : kind;
  const tags = effect?.tags ?? [];
  return {
    value,
    name: value === NO_EFFECT ? text("no_effect") : value,
    description: items?.map((item) => item.name).join(", ") ?? effect?.description,
    aliases: look ? [] : effect?.aliases,
    keywords: [...tags, effect?.name, effect?.palette, kind, tag].flatMap((word) => word ?? []),
    groups: [ALL, ...groups, ...tags],
    picture: pictureOf(value, around),
    tag,
    starred: groups.includes(FAVORITES),
  };
}

/** Return a chip for each group that has an entry. */
export function chipsFor(entries: Entry[], collection: Collection): Chip[] {
  const used = new Set(entries.flatMap((entry) => entry.groups));
  const named = (tag: string) =>
    tag === "colorful" ? text(tag) : tag.replace(/^./, (c) => c.toUpperCase());
  return [
    { value: ALL, name: text("all") },
    ...GROUPS.map(([value, key]) => ({ value, name: text(key) })),
    ...collection.tags.map((value) => ({ value, name: named(value) })),
  ].filter((chip) => used.has(chip.value));
}

function pictureOf(value: string, around: Surroundings): StyleInfo {
  const { collection, light, strip, whole, machine } = around;
  const look = collection.looks.find((each) => each.name === value);
  const effect = effectOf(collection, value);
  const playing = (url: string) => ({
    "--picture": `url("${url}")`,
    "--rows": (look ?? effect)?.flashes ? 1 : collection.picture_rows,
    "--length": `${collection.picture_seconds}s`,
  });
  const filmed = (film: Film | null) =>
    film && machine ? playing(machine.pictureOf(film, collection, strip)) : {};
  const first = collection.playlists.find((each) => each.name === value)?.items[0];
  if (first) return pictureOf(first.effect, withoutPlaylists(around));
  if (look) return filmed(look.film);
  if (effect?.picture) return playing(new URL(effect.picture, import.meta.url).href);
  if (effect) return filmed(effect.film);
  if (value === SEGMENTS_ONLY && strip) return { "--picture": segmentsOf(strip) };
  if (value === SAME_AS_STRIP && whole && whole !== light) {
    const shown = whole.attributes.effect;
    return pictureOf(shown && shown !== SEGMENTS_ONLY ? shown : NO_EFFECT, {
      ...around,
      light: whole,
    });
  }
  return { "--picture": swatch(undefined, light) };
}

/** An item is never a playlist, even if one has come to have its name. */
function withoutPlaylists(around: Surroundings): Surroundings {
  return { ...around, collection: { ...around.collection, playlists: [] } };
}

function segmentsOf({ segments, pixels: length }: Strip): string {
  const at = (pixel: number) => `${(100 * pixel) / length}%`;
  const bands = segments.map(
    ({ first, pixels }) =>
      `transparent ${at(first)}, var(--primary-color) 0 calc(${at(first + pixels)} - 1px), transparent 0`,
  );
  return `linear-gradient(to right, ${bands.join()})`;
}
