/** Colours for the controls. What the strip shows never comes from here. */
import type { Rgb, Stop } from "./api";
import type { Light } from "./hass";

export function hsv(degrees: number, saturation = 1, value = 1): string {
  return codeOf(rgbOfHsv(degrees, saturation, value));
}

export function rgbOfHsv(degrees: number, saturation: number, value: number): Rgb {
  const level = (offset: number) => {
    const sixth = (((offset + degrees / 60) % 6) + 6) % 6;
    return Math.round(255 * value * (1 - saturation * Math.max(0, Math.min(sixth, 4 - sixth, 1))));
  };
  return [level(5), level(3), level(1)];
}

/** Return the hue in degrees, and the saturation and the value from 0 to 1. */
export function hsvOf([red, green, blue]: Rgb): [number, number, number] {
  const most = Math.max(red, green, blue);
  const span = most - Math.min(red, green, blue);
  const [start, lead] =
    most === red ? [6, green - blue] : most === green ? [2, blue - red] : [4, red - green];
  return [span && (60 * (start + lead / span)) % 360, most && span / most, most / 255];
}

export function codeOf(rgb: Rgb): string {
  return `#${rgb.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}

/** Read #ff8800 or #f80, with or without the #. */
export function rgbOfCode(code: string): Rgb | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(code.trim())?.[1];
  if (!digits) return undefined;
  const number = parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [number >> 16, (number >> 8) & 255, number & 255];
}

export function gradient(colors: string[]): string {
  return `linear-gradient(to right, ${[...colors, ...(colors.length > 1 ? [] : colors)].join()})`;
}

export function colorOf(light: Light): string | undefined {
  const { hs_color: color } = light.attributes;
  return color ? hsv(color[0], color[1] / 100) : undefined;
}

/** The light's colour, but never so pale that it is lost on a white card. */
export function accentOf(light: Light): string {
  const [hue, saturation] = light.attributes.hs_color ?? [0, 0];
  if (light.state !== "on") return "var(--state-inactive-color, #9e9e9e)";
  if (saturation < 10) return "var(--state-light-active-color, #ffc107)";
  return hsv(hue, Math.max(saturation / 100, 0.5), 0.95);
}

export function rgbOfStop(stop: Stop, light: Light): Rgb {
  const [hue, saturation] = light.attributes.hs_color ?? [210, 100];
  const kept = (saturation / 100) * ((stop.saturation ?? 100) / 100);
  return stop.rgb ?? rgbOfHsv(hue + (stop.hue ?? 0), kept, (stop.brightness ?? 100) / 100);
}

function inOrder(stops: Stop[]): Stop[] {
  return [...stops].sort((a, b) => a.position - b.position);
}

/** A palette as a CSS background. With none, it is the light's colour. */
export function swatch(stops: Stop[] | undefined, light: Light): string {
  const placed = (stop: Stop) => `${codeOf(rgbOfStop(stop, light))} ${stop.position}%`;
  return gradient(inOrder(stops ?? [{ position: 0, rgb: null }]).map(placed));
}

/** The colour that a swatch has at a position, for a new stop to start with. */
export function colorAt(stops: Stop[], position: number, light: Light): Rgb {
  const ordered = inOrder(stops);
  const before = ordered.findLast((stop) => stop.position <= position) ?? ordered[0];
  const after = ordered.find((stop) => stop.position > position) ?? before;
  if (!before || !after) return [255, 255, 255];
  const share =
    before === after ? 0 : (position - before.position) / (after.position - before.position);
  const [from, to] = [rgbOfStop(before, light), rgbOfStop(after, light)];
  const mix = (at: 0 | 1 | 2) => Math.round(from[at] + (to[at] - from[at]) * share);
  return [mix(0), mix(1), mix(2)];
}
