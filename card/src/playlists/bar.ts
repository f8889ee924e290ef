import { mdiPlaylistEdit, mdiPlaylistPlay, mdiSkipNext } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { DOMAIN, explain, NO_EFFECT, type Collection } from "../api";
import type { Commands } from "../commands";
import { fire, type Hass, type Light } from "../hass";
import { icon } from "../look";
import { text } from "../texts";
import { openPlaylists } from "./editor";

export function isPlaying(light: Light): boolean {
  return !!light.attributes.playlist_item;
}

/** The item that plays, and a button for the next. */
export function renderPlaying(
  light: Light,
  collection: Collection | undefined,
  commands: Commands,
): TemplateResult | typeof nothing {
  const { effect, playlist_item: item, playlist_position: number } = light.attributes;
  if (!item) return nothing;
  const count = collection?.playlists.find(({ name }) => name === effect)?.items.length;
  return html`
    <div class="playing">
      ${icon(mdiPlaylistPlay)}
      <span class="line">${item === NO_EFFECT ? text("item_plain") : item}</span>
      <span class="note">${count && number ? text("item_place", { number, count }) : ""}</span>
      <button
        class="button"
        title=${text("skip")}
        aria-label=${text("skip")}
        @click=${() => commands.call(`${DOMAIN}.next_in_playlist`, light.entity_id)}
      >
        ${icon(mdiSkipNext)}
      </button>
    </div>
  `;
}

/** The way to the editor, which only administrators have. */
export function renderPlaylistsButton(hass: Hass, light: Light): TemplateResult | typeof nothing {
  if (!hass.user?.is_admin) return nothing;
  const open = ({ currentTarget }: Event) =>
    openPlaylists(hass, light).catch(async (error: unknown) => {
      fire(currentTarget as Element, "hass-notification", { message: await explain(hass, error) });
    });
  return html`
    <button class="button" @click=${open}>
      ${icon(mdiPlaylistEdit)}<span class="line">${text("playlists_edit")}</span>
    </button>
  `;
}

export const playingStyles = css`
  .playing {
    display: flex;
    align-items: center;
    gap: 8px;
    padding-inline-start: 10px;
    border-radius: var(--radius);
    background: var(--soft);
    font-weight: 500;
  }
  .playing .note {
    flex: 1 0 auto;
    font-weight: 400;
  }
  .playing .button {
    flex: none;
    width: 56px;
  }
`;
