/** Films looks and users' effects with the firmware's own effect machine, built as WebAssembly. */
import type { Collection, Film, Rectangle, Strip } from "./api";
import { plain } from "./search";
import { placeIn } from "./segments";

const STRIP = { left: 0, top: 0, width: 60, height: 1 };
// The size of the gallery's pictures. It stands for every matrix and map.
const MATRIX = { left: 0, top: 0, width: 32, height: 8 };
const MOST_KEPT = 1000;
const BYTES_PER_PIXEL = 6;

/** What `card/machine/preview.cpp` exports. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  record(): number;
  obey(bytes: number): number;
  set_hour(hour: number): void;
  frame(width: number, height: number, seconds: number): number;
}

interface Layer extends Rectangle {
  /** With none, the pixels are dark. */
  command: string | null;
}

export class Machine {
  /** By what they show, so that saving one look does not film the others again. */
  private readonly pictures = new Map<string, string>();

  constructor(private readonly core: Exports) {
    core._initialize();
    const now = new Date();
    core.set_hour(now.getHours() + now.getMinutes() / 60);
  }

  /** Return the address of a picture like the gallery's, with its frames one below another. */
  pictureOf(film: Film, collection: Collection, strip?: Strip): string {
    const whole = strip?.shape ? MATRIX : STRIP;
    const layers = layersOf(film, whole, strip);
    const key = JSON.stringify(layers);
    const picture =
      this.pictures.get(key) ?? this.draw(whole, layers, collection.picture_rows, film.seconds);
    if (this.pictures.size >= MOST_KEPT) this.pictures.clear();
    this.pictures.set(key, picture);
    return picture;
  }

  private draw(whole: Rectangle, layers: Layer[], frames: number, seconds: number): string {
    const size = { width: whole.width, height: whole.height * frames };
    const image = new ImageData(size.width, size.height);
    for (const { command, left, top, width, height } of layers) {
      const isLit = command !== null && this.obey(command);
      for (let frame = 0; frame < frames; frame++) {
        const levels = isLit ? this.frame(width, height, (seconds * frame) / frames) : undefined;
        for (let pixel = 0; pixel < width * height; pixel++) {
          const row = frame * whole.height + top + Math.floor(pixel / width);
          const at = 4 * (row * whole.width + left + (pixel % width));
          for (let channel = 0; channel < 3; channel++) {
            image.data[at + channel] = (levels?.[3 * pixel + channel] ?? 0) >> 8;
          }
          image.data[at + 3] = 255;
        }
      }
    }
    const canvas = Object.assign(document.createElement("canvas"), size);
    // This keeps it off the graphics card, from which it would only be read back.
    canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
    return canvas.toDataURL();
  }

  private obey(command: string): boolean {
    const bytes = Uint8Array.from(atob(command), (letter) => letter.charCodeAt(0));
    new Uint8Array(this.core.memory.buffer).set(bytes, this.core.record());
    return this.core.obey(bytes.length) !== 0;
  }

  private frame(width: number, height: number, seconds: number): Uint16Array {
    const at = this.core.frame(width, height, seconds);
    return new Uint16Array(
      this.core.memory.buffer.slice(at, at + width * height * BYTES_PER_PIXEL),
    );
  }
}

/** The look's segments lie where the card's strip has them. */
function layersOf(film: Film, whole: Rectangle, strip?: Strip): Layer[] {
  const parts = strip?.segments.flatMap((segment) => {
    const part =
      film.segments.find((each) => each.id === segment.id) ??
      film.segments.find((each) => plain(each.name) === plain(segment.name));
    if (!part || (part.on ? !part.command : !segment.dark_when_off)) return [];
    return { command: part.on ? part.command : null, ...placeIn(whole, strip, segment) };
  });
  return [{ command: film.command, ...whole }, ...(parts ?? [])];
}

let loading: Promise<Machine> | undefined;

export function loadMachine(): Promise<Machine> {
  loading ??= fetch(new URL("machine.wasm", import.meta.url))
    .then((response) => response.arrayBuffer())
    .then((bytes) => WebAssembly.instantiate(bytes))
    .then(({ instance }) => new Machine(instance.exports as unknown as Exports))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}
