/** Draws a preview: red, green and blue for each sample, as they were on the wire. */

// An LED's light follows the level on the wire, and a screen's does not.
const ON_SCREEN = Array.from({ length: 256 }, (_, level) => 255 * (level / 255) ** (1 / 2.2));
// Closer than this, in CSS pixels, LEDs are drawn as one band.
const LEAST_PITCH = 5;
const UNLIT = "#26262b";

export function toImage(wire: string): ImageData {
  const image = new ImageData(wire.length / 3, 1);
  image.data.fill(255);
  for (let at = 0; at < wire.length; at++) {
    image.data[at + Math.floor(at / 3)] = ON_SCREEN[wire.charCodeAt(at)] ?? 0;
  }
  return image;
}

/** Fill a canvas of one row, which the page stretches and blurs. */
export function drawGlow(canvas: HTMLCanvasElement, image: ImageData): void {
  if (canvas.width !== image.width) canvas.width = image.width;
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

export function drawLeds(canvas: HTMLCanvasElement, image: ImageData): void {
  const context = canvas.getContext("2d");
  const width = (canvas.width = Math.round(canvas.clientWidth * devicePixelRatio));
  const height = (canvas.height = Math.round(canvas.clientHeight * devicePixelRatio));
  if (!context) return;
  const pitch = width / image.width;
  const apart = pitch >= LEAST_PITCH * devicePixelRatio;
  const size = Math.min(Math.round(pitch * 0.72), height);
  // So that the dimmest colour is not darker than an unlit chip.
  context.globalCompositeOperation = "lighten";
  for (let index = 0; index < image.width; index++) {
    const left = Math.round(index * pitch);
    context.beginPath();
    if (apart) context.roundRect(index * pitch + (pitch - size) / 2, 0, size, height, size * 0.3);
    else context.rect(left, 0, Math.round((index + 1) * pitch) - left, height);
    for (const color of [UNLIT, `rgb(${image.data.subarray(4 * index, 4 * index + 3).join()})`]) {
      context.fillStyle = color;
      context.fill();
    }
  }
}
