/** Films looks and users' effects with the firmware's own effect machine, built as WebAssembly. */
import type { Collection, Film, Strip } from "./api";
import { plain } from "./search";

const PIXELS = 60;
const MOST_KEPT = 1000;
const BYTES_PER_PIXEL = 6;

/** What `card/machine/preview.cpp` exports. */
interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  record(): number;
  obey(bytes: number): number;
  frame(length: number, seconds: number): number;
}

interface Layer {
  /** With none, the pixels are dark. */
  command: string | null;
  first: number;
  pixels: number;
}

export class Machine {
  /** By what they show, so that saving one look does not film the others again. */
  private readonly pictures = new Map<string, string>();

  constructor(private readonly core: Exports) {
    core._initialize();
  }

  /** Return the address of a picture like the gallery's, with a row for each frame. */
  pictureOf(film: Film, collection: Collection, strip?: Strip): string {
    const layers = layersOf(film, strip);
    const key = JSON.stringify(layers);
    const picture =
      this.pictures.get(key) ?? this.draw(layers, collection.picture_rows, film.seconds);
    if (this.pictures.size >= MOST_KEPT) this.pictures.clear();
    this.pictures.set(key, picture);
    return picture;
  }

  private draw(layers: Layer[], rows: number, seconds: number): string {
    const image = new ImageData(PIXELS, rows);
    for (const { command, first, pixels } of layers) {
      const isLit = command !== null && this.obey(command);
      for (let row = 0; row < rows; row++) {
        const levels = isLit ? this.frame(pixels, (seconds * row) / rows) : undefined;
        for (let pixel = 0; pixel < pixels; pixel++) {
          const at = 4 * (row * PIXELS + first + pixel);
          for (let channel = 0; channel < 3; channel++) {
            image.data[at + channel] = (levels?.[3 * pixel + channel] ?? 0) >> 8;
          }
          image.data[at + 3] = 255;
        }
      }
    }
    const canvas = Object.assign(document.createElement("canvas"), { width: PIXELS, height: rows });
    // This keeps it off the graphics card, from which it would only be read back.
    canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
    return canvas.toDataURL();
  }

  private obey(command: string): boolean {
    const bytes = Uint8Array.from(atob(command), (letter) => letter.charCodeAt(0));
    new Uint8Array(this.core.memory.buffer).set(bytes, this.core.record());
    return this.core.obey(bytes.length) !== 0;
  }

  private frame(pixels: number, seconds: number): Uint16Array {
    const at = this.core.frame(pixels, seconds);
    return new Uint16Array(this.core.memory.buffer.slice(at, at + pixels * BYTES_PER_PIXEL));
  }
}

/** The look's segments lie where the card's strip has them. */
function layersOf(film: Film, strip?: Strip): Layer[] {
  const scaled = (pixel: number) => Math.round((PIXELS * pixel) / (strip?.pixels ?? 1));
  const parts = (strip?.segments ?? []).flatMap(({ id, name, first, pixels, dark_when_off }) => {
    const part =
      film.segments.find((each) => each.id === id) ??
      film.segments.find((each) => plain(each.name) === plain(name));
    if (!part || (part.on ? !part.command : !dark_when_off)) return [];
    const place = { first: scaled(first), pixels: scaled(first + pixels) - scaled(first) };
    return { command: part.on ? part.command : null, ...place };
  });
  return [{ command: film.command, first: 0, pixels: PIXELS }, ...parts];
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
