/** Draws a preview: red, green and blue for each sample, as they were on the wire. */
import type { Places } from "./places";

// An LED's light follows the level on the wire, and a screen's does not.
const ON_SCREEN = Array.from({ length: 256 }, (_, level) => 255 * (level / 255) ** (1 / 2.2));
// Closer than this, in CSS pixels, LEDs are drawn as one band.
const LEAST_PITCH = 5;
// So that the dimmest colour is not darker than an unlit chip, no level is below this.
const UNLIT_LEVELS = [0x26, 0x26, 0x2b];
const UNLIT = `rgb(${UNLIT_LEVELS.join()})`;
const MAP_LED_RADIUS = 0.36;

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

/** One small picture is enlarged and the gaps are cut out, so no LED is drawn by itself. */
export function drawMatrix(canvas: HTMLCanvasElement, places: Places, wire: string): void {
  const { width, height, spots } = places;
  const image = new ImageData(width, height);
  for (const { pixel, x, y } of spots) {
    const at = 4 * (Math.floor(y) * width + Math.floor(x));
    for (let channel = 0; channel < 3; channel++) {
      image.data[at + channel] = levelOf(wire, pixel, channel);
    }
    image.data[at + 3] = 255;
  }
  // A whole number, or the LEDs would differ in size.
  const pitch = Math.max(1, Math.ceil((canvas.clientWidth * devicePixelRatio) / width));
  const context = cleared(canvas, width * pitch, height * pitch);
  const small = cleared(scratch, width, height);
  if (!context || !small) return;
  small.putImageData(image, 0, 0);
  context.globalCompositeOperation = "source-over";
  context.imageSmoothingEnabled = false;
  context.drawImage(scratch, 0, 0, canvas.width, canvas.height);
  if (pitch < LEAST_PITCH) return;
  context.globalCompositeOperation = "destination-in";
  context.fillStyle = context.createPattern(ledOf(pitch), "repeat") ?? UNLIT;
  context.fillRect(0, 0, canvas.width, canvas.height);
}

export function drawMap(
  canvas: HTMLCanvasElement,
  { width, height, spots }: Places,
  wire: string,
  isMarked: (pixel: number) => boolean,
): void {
  const pitch = (canvas.clientWidth * devicePixelRatio) / width;
  const context = cleared(canvas, Math.round(width * pitch), Math.round(height * pitch));
  if (!context) return;
  const radius = Math.max(MAP_LED_RADIUS * pitch, 1.5 * devicePixelRatio);
  context.strokeStyle = "white";
  context.lineWidth = Math.min(devicePixelRatio, radius / 4);
  for (const { pixel, x, y } of spots) {
    context.beginPath();
    context.arc(x * pitch, y * pitch, radius, 0, 2 * Math.PI);
    context.fillStyle = `rgb(${[0, 1, 2].map((channel) => levelOf(wire, pixel, channel)).join()})`;
    context.fill();
    if (isMarked(pixel)) context.stroke();
  }
}

function levelOf(wire: string, pixel: number, channel: number): number {
  return Math.max(ON_SCREEN[wire.charCodeAt(3 * pixel + channel)] ?? 0, UNLIT_LEVELS[channel] ?? 0);
}

const scratch = document.createElement("canvas");
const leds = new Map<number, HTMLCanvasElement>();

/** Return one cell of a matrix, which is opaque where its LED is. */
function ledOf(pitch: number): HTMLCanvasElement {
  let led = leds.get(pitch);
  if (!led) {
    leds.set(pitch, (led = document.createElement("canvas")));
    const context = cleared(led, pitch, pitch);
    context?.roundRect(0.08 * pitch, 0.08 * pitch, 0.84 * pitch, 0.84 * pitch, 0.25 * pitch);
    context?.fill();
  }
  return led;
}

function cleared(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D | null {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  context?.clearRect(0, 0, width, height);
  return context;
}
