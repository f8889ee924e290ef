/** The entries of a light's effect list, as the gallery and the organiser show them. */
import { mdiFormatText, mdiImageOutline } from "@mdi/js";
import type { StyleInfo } from "lit/directives/style-map.js";
import {
  effectOf,
  LAST_PICTURE,
  LAST_TEXT,
  MATRIX_TAG,
  NO_EFFECT,
  SAME_AS_STRIP,
  SEGMENTS_ONLY,
} from "./api";
import type { Collection, Film, Strip } from "./api";
import type { Chip } from "./chips";
import { swatch } from "./colors";
import type { Light } from "./hass";
import type { Machine } from "./machine";
import type { Findable } from "./search";
import { placeIn } from "./segments";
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

const SKETCH = { left: 0, top: 0, width: 128, height: 32 };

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
    // Those who have a matrix look for this one first.
    ...[...collection.tags]
      .sort((a, b) => Number(b === MATRIX_TAG) - Number(a === MATRIX_TAG))
      .map((value) => ({ value, name: named(value) })),
  ].filter((chip) => used.has(chip.value));
}

function pictureOf(value: string, around: Surroundings): StyleInfo {
  const { collection, light, strip, whole, machine } = around;
  const look = collection.looks.find((each) => each.name === value);
  const effect = effectOf(collection, value);
  const frames = collection.picture_rows;
  const playing = (url: string, isMatrix: boolean) => ({
    "--picture": `url("${url}")`,
    "--rows": (look ?? effect)?.flashes ? 1 : frames,
    "--length": `${collection.picture_seconds}s`,
    ...(isMatrix && {
      "--across": "auto",
      "--frames": frames,
      "--rest": `${(50 * frames) / (frames - 1)}%`,
    }),
  });
  const filmed = (film: Film | null) =>
    film && machine ? playing(machine.pictureOf(film, collection, strip), !!strip?.shape) : {};
  const first = collection.playlists.find((each) => each.name === value)?.items[0];
  if (first) return pictureOf(first.effect, withoutPlaylists(around));
  if (look) return filmed(look.film);
  if (effect?.picture)
    return playing(new URL(effect.picture, import.meta.url).href, effect.is_matrix);
  if (effect) return filmed(effect.film);
  if (value === LAST_TEXT) return { "--picture": sign(mdiFormatText) };
  if (value === LAST_PICTURE) return { "--picture": sign(mdiImageOutline) };
  if (value === SEGMENTS_ONLY && strip) return segmentsOf(strip);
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

function sign(path: string): string {
  return drawing("-48 -3 120 30", `<path fill="white" d="${path}"/>`);
}

/** The theme's colour shows through holes, since a drawing cannot name it. */
function segmentsOf(strip: Strip): StyleInfo {
  const holes = strip.segments.map((segment) => {
    const { left, top, width, height } = placeIn(SKETCH, strip, segment);
    return `M${left} ${top}h${width - 1}v${height - 1}h${1 - width}z`;
  });
  const [width, height] = [SKETCH.width - 1, SKETCH.height - 1];
  const cover = `M0 0H${width}V${height}H0z${holes.join("")}`;
  const path = `<path fill="#0b0b0e" fill-rule="evenodd" d="${cover}"/>`;
  return {
    "--picture": drawing(`0 0 ${width} ${height}`, path),
    "--under": "var(--primary-color)",
  };
}

function drawing(box: string, content: string): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" preserveAspectRatio="none">${content}</svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}")`;
}
