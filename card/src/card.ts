import {
  mdiArrowLeft,
  mdiCreation,
  mdiLanDisconnect,
  mdiLedStripVariant,
  mdiPower,
  mdiTransition,
} from "@mdi/js";
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { styleMap } from "lit/directives/style-map.js";
import { ask, effectOf, collectionAt, LAST_PICTURE, LAST_TEXT, NO_EFFECT } from "./api";
import type { Effect, Collection, Strip } from "./api";
import { cardStyles } from "./card-styles";
import "./color-panel";
import { accentOf, colorOf } from "./colors";
import { Commands } from "./commands";
import { addToPicker, configForm, isOurLight, TAG, type Config, type PanelName } from "./config";
import "./effect-panel";
import { COLLECTION_CHANGED } from "./form";
import { fire, showMore, type Hass, type Light } from "./hass";
import "./live";
import { common, icon } from "./look";
import "./look-saver";
import { swatchOf } from "./palette-panel";
import { isPlaying, playingStyles, renderPlaying, renderPlaylistsButton } from "./playlists/bar";
import { Poller } from "./poller";
import { renderPower, renderReset, renderSliders } from "./readouts";
import { axisStyles, renderAxis } from "./shape-controls";
import { text } from "./texts";
import "./wipe-panel";

const DESCRIBE_EVERY_MS = 1000;

@customElement(TAG)
export class Card extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @state() private config: Config = {};
  @state() private open?: PanelName;
  /** The segment that was tapped. The card controls it until it is tapped again. */
  @state() private segment?: string;
  @state() private strip?: Strip;
  @state() private collection?: Collection;
  private readonly commands = new Commands(this);
  private readonly poller = new Poller(this, () => this.describe());

  static override styles = [common, cardStyles, playingStyles, axisStyles];
  static getConfigForm = configForm;

  static getStubConfig(hass: Hass): Config {
    return { entity: Object.keys(hass.states).find((id) => isOurLight(hass, id)) ?? "" };
  }

  constructor() {
    super();
    this.addEventListener(COLLECTION_CHANGED, this.poller.hurry);
  }

  setConfig(config: Config): void {
    if (config.entity !== this.config.entity) this.strip = this.segment = undefined;
    this.config = config;
    this.open = config.open;
    this.poller.hurry();
  }

  getCardSize(): number {
    return (this.open ? 11 : 5) + (this.strip?.shape ? 3 : 0);
  }

  getGridOptions(): object {
    return { columns: 12, min_columns: 9, rows: "auto" };
  }

  /** Home Assistant hands over a new `hass` whenever anything in the house changes. */
  override shouldUpdate(changed: PropertyValues<this>): boolean {
    const [before, now, strip] = [changed.get("hass"), this.hass, this.strip];
    if (changed.size > 1 || !before || !now) return true;
    const ids = [
      this.entity,
      strip?.entity_id,
      strip?.speed,
      strip?.palette,
      strip?.axis,
      ...(strip?.sliders ?? []),
      ...Object.values(strip?.wipe ?? {}),
    ];
    return (
      before.language !== now.language ||
      before.entities !== now.entities ||
      ids.some((id) => id && before.states[id] !== now.states[id])
    );
  }

  override render(): TemplateResult {
    const { hass, strip } = this;
    const light: Light | undefined = hass?.states[this.entity ?? ""];
    if (!hass || !light || !isOurLight(hass, light.entity_id)) {
      return html`<ha-card><p>${text("choose_a_light")}</p></ha-card>`;
    }
    return html`
      <ha-card style=${styleMap({ "--accent": accentOf(light) })}>
        ${this.renderHeader(hass, light)}
        <ws28xx-live
          .hass=${hass}
          .entity=${light.entity_id}
          .strip=${strip}
          .choose=${this.choose}
        ></ws28xx-live>
        ${
          light.state === "unavailable"
            ? html`<p class="away" role="status">${icon(mdiLanDisconnect)}${text("away")}</p>`
            : this.renderControls(hass, light)
        }
      </ha-card>
    `;
  }

  /** The light that the controls are for. */
  private get entity(): string | undefined {
    const { hass, segment, config } = this;
    return segment && hass?.states[segment] ? segment : config.entity;
  }

  private readonly choose = (segment?: string): void => {
    const before = this.entity;
    this.segment = segment === before || segment === this.config.entity ? undefined : segment;
    if (this.strip && this.entity !== before) {
      // They are the other light's, until the next answer comes.
      this.strip = {
        ...this.strip,
        speed: null,
        palette: null,
        sliders: [],
        wipe: null,
        axis: null,
      };
      this.poller.hurry();
    }
  };

  private renderHeader(hass: Hass, light: Light): TemplateResult {
    const { effect, friendly_name, streaming } = light.attributes;
    const isOwn = light.entity_id === this.config.entity;
    const name = (isOwn && this.config.name) || friendly_name || light.entity_id;
    const on = light.state === "on";
    const doing = effect && effect !== NO_EFFECT ? effect : hass.formatEntityState(light);
    return html`
      <header>
        ${isOwn ? nothing : this.renderBack(hass)}
        <button class="title" @click=${() => showMore(this, light.entity_id)}>
          <span class="badge">${icon(mdiLedStripVariant)}</span>
          <span class="name line">${name}</span>
          <span class="note line">${streaming ? text("streaming") : doing}</span>
        </button>
        <button
          class="switch"
          role="switch"
          aria-checked=${on}
          aria-label=${text("switch", { name })}
          ?disabled=${light.state === "unavailable"}
          @click=${() => this.commands.call(`light.turn_${on ? "off" : "on"}`, light.entity_id)}
        >
          <span>${icon(mdiPower)}</span>
        </button>
      </header>
    `;
  }

  private renderBack({ states }: Hass): TemplateResult {
    const own: Light | undefined = states[this.config.entity ?? ""];
    const label = text("back", { name: this.config.name || own?.attributes.friendly_name || "" });
    return html`
      <button class="button back" title=${label} aria-label=${label} @click=${() => this.choose()}>
        ${icon(mdiArrowLeft)}
      </button>
    `;
  }

  private renderControls(hass: Hass, light: Light): TemplateResult {
    const { strip, config, collection, commands } = this;
    const { brightness, effect } = light.attributes;
    const palette = hass.states[strip?.palette ?? ""];
    const wipe = hass.states[strip?.wipe?.style ?? ""];
    const running = effectOf(collection, effect);
    const hasSliders = !config.hide_sliders && this.open !== "wipes";
    const hasSpeed = running || isPlaying(light) || effect === LAST_TEXT || effect === LAST_PICTURE;
    const hasAxis = running ? !running.is_matrix : isPlaying(light);
    const dot = (background?: string) =>
      html`<span class="dot" style=${styleMap({ background })}></span>`;
    const panels = {
      color: () =>
        html`<ws28xx-colors
          .light=${light}
          .collection=${collection}
          .commands=${commands}
        ></ws28xx-colors>`,
      effects: () =>
        html`<ws28xx-effects
          .hass=${hass}
          .strip=${strip}
          .light=${light}
          .collection=${collection}
          .commands=${commands}
          .edit=${hass.user?.is_admin ? this.edit : undefined}
        ></ws28xx-effects>`,
      palettes: () =>
        palette &&
        html`<ws28xx-palettes
          .hass=${hass}
          .select=${palette}
          .light=${light}
          .collection=${collection}
          .commands=${commands}
        ></ws28xx-palettes>`,
      wipes: () =>
        wipe &&
        html`<ws28xx-wipes
          .hass=${hass}
          .select=${wipe}
          .wipe=${strip?.wipe}
          .commands=${commands}
        ></ws28xx-wipes>`,
    };
    return html`
      <ws28xx-slider
        label=${text("brightness")}
        min="1"
        .value=${brightness ? Math.max(1, brightness / 2.55) : undefined}
        .move=${(to: number) =>
          commands.call("light.turn_on", light.entity_id, { brightness_pct: to })}
      ></ws28xx-slider>
      ${renderPlaying(light, collection, commands)}
      <div class="tabs">
        ${this.renderTab("color", dot(colorOf(light)))}
        ${this.renderTab("effects", icon(mdiCreation))}
        ${palette && this.renderTab("palettes", dot(swatchOf(palette.state, light, collection)))}
        ${wipe && this.renderTab("wipes", icon(mdiTransition))}
      </div>
      ${this.open && Object.hasOwn(panels, this.open) ? panels[this.open]() : nothing}
      ${strip && hasSliders && hasSpeed ? renderSliders(hass, strip, commands) : nothing}
      ${this.open === "wipes" || (hasSliders && hasAxis) ? renderAxis(hass, strip, commands) : nothing}
      <div class="foot">
        ${renderReset(light, collection, commands)}
        ${this.open === "effects" ? renderPlaylistsButton(hass, light) : nothing}
        ${
          this.open &&
          this.open !== "wipes" &&
          hass.user?.is_admin &&
          light.state === "on" &&
          !isPlaying(light)
            ? html`<ws28xx-look-saver
                .hass=${hass}
                .light=${light}
                .strip=${strip}
                .collection=${collection}
              ></ws28xx-look-saver>`
            : nothing
        }
      </div>
      ${strip?.power && !config.hide_power ? renderPower(strip.power) : nothing}
    `;
  }

  private renderTab(panel: PanelName, sign: TemplateResult): TemplateResult {
    return html`
      <button
        class="button"
        aria-expanded=${this.open === panel}
        @click=${() => (this.open = this.open === panel ? undefined : panel)}
      >
        ${sign}<span class="line">${text(panel)}</span>
      </button>
    `;
  }

  private async describe(): Promise<number> {
    const { hass, entity } = this;
    if (hass && entity && isOurLight(hass, entity)) {
      const strip = await ask(hass, "strip", { entity_id: entity });
      this.collection = await collectionAt(hass, strip.library_revision);
      const isNew = JSON.stringify(strip) !== JSON.stringify(this.strip);
      if (isNew && entity === this.entity) this.strip = strip;
    }
    return DESCRIBE_EVERY_MS;
  }

  private readonly edit = (effect?: Effect): void => {
    const { hass, strip, entity } = this;
    if (!hass || !entity) return;
    import("./editor/editor").then(
      ({ openEditor }) => openEditor({ hass, entity, strip, effect }),
      () => fire(this, "hass-notification", { message: text("editor_missing") }),
    );
  };
}

addToPicker();
