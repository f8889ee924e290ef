/** What the card says and works out about a strip's segments. */
import type { Rectangle, Segment, Strip } from "./api";
import { text } from "./texts";

export function segmentLabel({ name, first, pixels, rectangle }: Segment): string {
  if (!rectangle) return text("segment", { name, first: first + 1, last: first + pixels });
  const { left, top, width, height } = rectangle;
  return text("rectangle", {
    name,
    left: left + 1,
    right: left + width,
    top: top + 1,
    bottom: top + height,
  });
}

/** Return where a segment is in a picture of its strip. One that is no rectangle is a band. */
export function placeIn(picture: Rectangle, strip: Strip, segment: Segment): Rectangle {
  const band = { left: segment.first, top: 0, width: segment.pixels, height: 1 };
  const { left, top, width, height } = segment.rectangle ?? band;
  const whole = (segment.rectangle && strip.shape) ?? { width: strip.pixels, height: 1 };
  const x = (cell: number) => Math.round((picture.width * cell) / whole.width);
  const y = (cell: number) => Math.round((picture.height * cell) / whole.height);
  return {
    left: x(left),
    top: y(top),
    width: x(left + width) - x(left),
    height: y(top + height) - y(top),
  };
}
