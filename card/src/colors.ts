/** Colours for the controls. What the strip shows never comes from here. */
import type { Stop } from "./api";
import type { Light } from "./hass";

export function hsv(degrees: number, saturation = 1, value = 1): string {
  return `hwb(${degrees} ${100 * value * (1 - saturation)}% ${100 * (1 - value)}%)`;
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

/** A palette as a CSS background. With none, it is the light's colour. */
export function swatch(stops: Stop[] | undefined, light: Light): string {
  const [hue, saturation] = light.attributes.hs_color ?? [210, 100];
  const colors = (stops ?? [{ turn: 0, saturation: 1, brightness: 1 }]).map((stop) =>
    "rgb" in stop
      ? `rgb(${stop.rgb.join()})`
      : hsv(hue + 360 * stop.turn, (saturation / 100) * stop.saturation, stop.brightness),
  );
  return gradient(colors);
}
