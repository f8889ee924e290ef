import { mdiMinus, mdiPlus } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { ask, usesPalette, explain, OWN_PALETTE, type Refusal, type Rgb, type Stop } from "./api";
import "./code-field";
import { colorAt, codeOf, rgbOfStop, swatch } from "./colors";
import { Form } from "./form";
import { fire } from "./hass";
import { common, iconButton } from "./look";
import { percent, text } from "./texts";

const REPLACING: unknown[] = ["effect_exists", "palette_is_built_in"];
const STARTER: Stop[] = [
  { position: 0, rgb: [255, 0, 80] },
  { position: 50, rgb: [255, 160, 0] },
  { position: 100, rgb: [0, 80, 255] },
];

function within(position: number): number {
  return Math.min(Math.max(position, 0), 100);
}

/** A bar of colours with a handle for each stop. The strip shows the draft meanwhile. */
@customElement("ws28xx-palette-editor")
export class PaletteEditor extends Form {
  /** The palette to start from. */
  @property({ attribute: false }) from?: string;
  /** Gets the palette that the light should have now, if that has changed. */
  @property({ attribute: false }) close!: (palette?: string) => void;
  @state() private stops = STARTER;
  @state() private chosen = 0;
  @query(".bar") private bar!: HTMLElement;
  /** The light that shows the draft. */
  private trying = "";

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.hasUpdated) this.stops = this.collection?.palettes[this.from ?? ""] ?? STARTER;
    this.trying = this.light.entity_id;
    this.change(this.stops);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.commands.ask("editor/stop", this.trying);
  }

  override render(): TemplateResult {
    const { stops, light, question } = this;
    const stop = stops[this.chosen];
    const isOwn = this.collection?.own_palettes.includes(this.from ?? "");
    return html`
      <div class="track">
        <div
          class="bar"
          style=${styleMap({ background: swatch(stops, light) })}
          @click=${(event: MouseEvent) => this.add(this.positionOf(event))}
        ></div>
        ${stops.map((each, index) => this.renderHandle(each, index))}
      </div>
      <p class="note">
        ${text(this.isFull ? "stops_full" : "stops_help", { count: stops.length })}
      </p>
      <div class="row stop">
        <ws28xx-code-field
          .rgb=${stop && rgbOfStop(stop, light)}
          .choose=${(rgb: Rgb) => this.changeStop({ position: stop?.position ?? 0, rgb })}
        ></ws28xx-code-field>
        ${iconButton(mdiPlus, text("add_stop"), this.isFull ? undefined : () => this.add(this.widestGap))}
        ${iconButton(mdiMinus, text("remove_stop"), stops.length > 1 ? () => this.removeStop() : undefined)}
      </div>
      ${stop && !stop.rgb ? html`<p class="note">${text("stop_follows")}</p>` : nothing}
      <form @submit=${this.submit} @input=${() => (this.question = undefined)}>
        <input
          class="field"
          name="palette"
          required
          autocomplete="off"
          placeholder=${text("palette_name")}
          aria-label=${text("palette_name")}
          value=${isOwn ? (this.from ?? "") : ""}
        />
        ${this.renderProblem()}
        ${
          question
            ? this.renderQuestion(question)
            : html`<div class="row end">
                ${
                  isOwn
                    ? html`<button type="button" class="button" @click=${this.askToDelete}>
                        ${text("delete")}
                      </button>`
                    : nothing
                }
                <button type="button" class="button" @click=${() => this.close()}>
                  ${text("cancel")}
                </button>
                <button class="button primary" ?disabled=${this.busy}>${text("save")}</button>
              </div>`
        }
      </form>
    `;
  }

  private renderHandle(stop: Stop, index: number): TemplateResult {
    const place = percent(stop.position);
    const drag = (event: PointerEvent) => {
      if ((event.target as Element).hasPointerCapture(event.pointerId))
        this.move(this.positionOf(event));
    };
    const grab = (event: PointerEvent) => {
      this.chosen = index;
      (event.target as Element).setPointerCapture(event.pointerId);
    };
    return html`
      <button
        class="handle ${index === this.chosen ? "chosen" : ""}"
        role="slider"
        aria-label=${text("stop", { number: index + 1 })}
        aria-valuenow=${stop.position}
        aria-valuetext=${place}
        data-place=${place}
        style=${styleMap({ left: `${stop.position}%`, "--color": codeOf(rgbOfStop(stop, this.light)) })}
        @focus=${() => (this.chosen = index)}
        @pointerdown=${grab}
        @pointermove=${drag}
        @keydown=${(event: KeyboardEvent) => this.pressed(event, stop.position)}
      ></button>
    `;
  }

  private get isFull(): boolean {
    return this.stops.length >= (this.collection?.most_stops ?? 0);
  }

  private get widestGap(): number {
    const edges = [0, ...this.stops.map((stop) => stop.position).sort((a, b) => a - b), 100];
    const gaps = edges.slice(1).map((end, at) => ({ end, width: end - (edges[at] ?? 0) }));
    const { end, width } = gaps.reduce((a, b) => (b.width > a.width ? b : a));
    return Math.round(end - width / 2);
  }

  private positionOf({ clientX }: MouseEvent): number {
    const { left, width } = this.bar.getBoundingClientRect();
    return Math.round(within((100 * (clientX - left)) / width));
  }

  private pressed(event: KeyboardEvent, position: number): void {
    const to = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: 100 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.move(within(to));
  }

  private move(position: number): void {
    const stop = this.stops[this.chosen];
    if (stop && stop.position !== position) this.changeStop({ ...stop, position });
  }

  private add(position: number): void {
    if (this.isFull) return;
    this.chosen = this.stops.length;
    this.change([...this.stops, { position, rgb: colorAt(this.stops, position, this.light) }]);
  }

  private removeStop(): void {
    this.change(this.stops.filter((_, index) => index !== this.chosen));
    this.chosen = Math.max(this.chosen - 1, 0);
  }

  private changeStop(stop: Stop): void {
    this.change(this.stops.with(this.chosen, stop));
  }

  private change(stops: Stop[]): void {
    this.stops = stops;
    this.commands.ask("editor/try_palette", this.trying, { stops });
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    const name = new FormData(event.target as HTMLFormElement).get("palette") as string;
    const isOwn = name === this.from && this.collection?.own_palettes.includes(name);
    void this.attempt(() => this.save(name, isOwn ?? false));
  }

  private async save(typed: string, overwrite: boolean): Promise<void> {
    const fields = { name: typed, stops: this.stops, overwrite };
    try {
      const { name } = await ask(this.hass, "editor/save_palette", fields);
      const isSeen = usesPalette(this.collection, this.light.attributes.effect);
      const message = text(isSeen ? "palette_saved" : "palette_saved_unused", { name });
      fire(this, "hass-notification", { message });
      this.close(name);
    } catch (error) {
      if (!REPLACING.includes((error as Refusal).code)) throw error;
      const words = await explain(this.hass, error);
      this.confirm({ words, yes: text("replace"), then: () => this.save(typed, true) });
    }
  }

  private askToDelete(): void {
    const name = this.from ?? "";
    const then = async () => {
      await ask(this.hass, "editor/delete_palette", { name });
      this.close(OWN_PALETTE);
    };
    this.confirm({ words: text("delete_question", { name }), yes: text("delete"), then });
  }

  static override styles = [
    common,
    css`
      :host,
      form {
        display: grid;
        gap: 8px;
      }
      .track {
        position: relative;
        height: 84px;
        margin: 4px 14px 0;
        direction: ltr;
      }
      .bar {
        height: 40px;
        border-radius: 8px;
        box-shadow: inset 0 0 0 1px var(--softer);
        cursor: copy;
      }
      .handle {
        position: absolute;
        top: 32px;
        width: 28px;
        height: 34px;
        translate: -50%;
        border: 3px solid var(--card-background-color);
        border-radius: 14px 14px 8px 8px;
        background: var(--color);
        box-shadow: 0 0 0 1px var(--secondary-text-color);
        cursor: ew-resize;
        touch-action: none;
      }
      .handle.chosen {
        z-index: 1;
        box-shadow: 0 0 0 2px var(--primary-color);
      }
      .handle.chosen::after {
        content: attr(data-place);
        position: absolute;
        top: 35px;
        left: 50%;
        translate: -50%;
        font-size: var(--ha-font-size-s, 12px);
        white-space: nowrap;
      }
      .stop {
        align-items: start;
      }
      ws28xx-code-field {
        flex: 1;
      }
    `,
  ];
}
