/** Playlists as `frontend/playlists.py` describes them, and as `save_playlist` takes them. */
import type { Effect } from "../api";
import { figure } from "../texts";

export const TURN_OFF = "off";

export interface Item {
  effect: string;
  duration: number;
}

export interface Playlist {
  name: string;
  items: Item[];
  transition: number;
  shuffle: boolean;
  repeats: number;
  end: string | null;
}

export interface PlaylistRules {
  /** The looks that a playlist can hold. */
  looks: string[];
  most_items: number;
  least_seconds: number;
  most_seconds: number;
  most_repeats: number;
  transition: number;
}

/** Return a copy to edit, without what only the integration needs. */
export function copyOf({ name, items, transition, shuffle, repeats, end }: Playlist): Playlist {
  return { name, items: items.map((item) => ({ ...item })), transition, shuffle, repeats, end };
}

/** Return an effect to start a new item with: one that is worth keeping, and is not there yet. */
export function suggestion(effects: Effect[], items: Item[]): string | undefined {
  const unused = effects.filter(({ name }) => items.every((item) => item.effect !== name));
  return (unused.find((each) => each.tags.includes("calm")) ?? unused[0])?.name;
}

export function lengthOf({ items }: Playlist): string {
  const seconds = Math.round(items.reduce((sum, item) => sum + (item.duration || 0), 0));
  const parts = {
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
  };
  return Object.entries(parts)
    .filter(([unit, count]) => count || (!seconds && unit === "second"))
    .map(([unit, count]) => figure(count, { style: "unit", unit }))
    .join(" ");
}
