/** The parts of Home Assistant's frontend that the card uses. */
import type { HassEntityStates, HassEntityState, MessageBase } from "home-assistant-js-websocket";

export interface Hass {
  states: HassEntityStates;
  entities: Record<string, { platform?: string } | undefined>;
  language: string;
  user?: { is_admin: boolean };
  callWS<T>(message: MessageBase): Promise<T>;
  formatEntityState(entity: HassEntityState, state?: string): string;
  loadBackendTranslation(
    category: string,
    integration: string,
  ): Promise<(key: string, values?: Record<string, string>) => string>;
}

export interface Light extends HassEntityState {
  attributes: HassEntityState["attributes"] & {
    brightness?: number | null;
    rgb_color?: [number, number, number] | null;
    hs_color?: [number, number] | null;
    color_temp_kelvin?: number | null;
    min_color_temp_kelvin?: number;
    max_color_temp_kelvin?: number;
    effect?: string | null;
    effect_list?: string[];
    playlist_item?: string | null;
    playlist_position?: number | null;
    streaming?: boolean;
    palette?: string | null;
    speed?: number | null;
    sliders?: number[] | null;
    color_2?: string | null;
    color_3?: string | null;
  };
}

export function fire(from: Element, type: string, detail: unknown): void {
  from.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

export function showMore(from: Element, entityId: string): void {
  fire(from, "hass-more-info", { entityId });
}
