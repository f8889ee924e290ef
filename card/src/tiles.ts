/** The scrolling grid of pictures with names that effects and palettes are chosen from. */
import { mdiStar } from "@mdi/js";
import { css, html, nothing, type TemplateResult } from "lit";
import { styleMap, type StyleInfo } from "lit/directives/style-map.js";
import { icon } from "./look";

export interface Tile {
  /** What is sent to Home Assistant. */
  value: string;
  name: string;
  picture: StyleInfo;
  description?: string;
  tag?: string;
  starred?: boolean;
}

export function renderTiles(
  label: string,
  tiles: Tile[],
  current: string | undefined,
  choose: (value: string) => void,
): TemplateResult {
  // One stop for Tab. The arrow keys do not choose, so passing an effect does not play it.
  const stop = tiles.find((tile) => tile.value === current) ?? tiles[0];
  return html`
    <div class="tiles" role="listbox" aria-label=${label} @keydown=${moveFocus}>
      ${tiles.map(
        (tile) => html`
          <button
            role="option"
            title=${tile.description || tile.name}
            tabindex=${tile === stop ? 0 : -1}
            aria-selected=${tile.value === current}
            @click=${() => choose(tile.value)}
          >
            <span class="picture" style=${styleMap(tile.picture)}></span>
            <span class="line">${tile.starred ? icon(mdiStar) : nothing}${tile.name}</span>
            ${tile.tag ? html`<span class="tag">${tile.tag}</span>` : nothing}
          </button>
        `,
      )}
    </div>
  `;
}

export function scrollToCurrent(root: ParentNode): void {
  const tile = root.querySelector<HTMLElement>("[aria-selected=true]");
  const grid = tile?.parentElement;
  if (tile && grid) grid.scrollTop = tile.offsetTop - (grid.clientHeight - tile.clientHeight) / 2;
}

function moveFocus(event: KeyboardEvent): void {
  const grid = event.currentTarget as HTMLElement;
  const tiles = [...grid.querySelectorAll("button")];
  const style = getComputedStyle(grid);
  const columns = style.gridTemplateColumns.split(" ").length;
  const right = style.direction === "rtl" ? -1 : 1;
  const at = tiles.indexOf(event.target as HTMLButtonElement);
  const next = {
    ArrowLeft: at - right,
    ArrowRight: at + right,
    ArrowUp: at - columns,
    ArrowDown: at + columns,
    Home: 0,
    End: tiles.length - 1,
  }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  tiles[next]?.focus();
}

/** An effect's picture has a row for each frame. It plays row by row, or else is shown whole. */
export const pictureStyles = css`
  .picture {
    height: 32px;
    border-radius: 8px;
    background: #0b0b0e;
    /* One that is out of sight is neither fetched nor played. */
    content-visibility: auto;
  }
  .picture::before {
    content: "";
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--picture) var(--under, transparent);
    /* A matrix's frames cannot be shown all at once, so it rests on one. */
    background-size: var(--across, 100%) calc(100% * var(--frames, 1));
    background-position: center var(--rest, 0);
    box-shadow: inset 0 0 0 1px var(--softer);
  }
  @media (prefers-reduced-motion: no-preference) {
    .picture::before {
      background-size: var(--across, 100%) calc(100% * var(--frames, var(--rows, 1)));
      image-rendering: pixelated;
      animation: play var(--length) steps(var(--rows), jump-none) infinite;
    }
  }
  @keyframes play {
    from {
      background-position-y: 0;
    }
    to {
      background-position-y: 100%;
    }
  }
`;

export const tileStyles = css`
  ${pictureStyles}
  :host {
    display: grid;
    gap: 8px;
  }
  .tiles {
    position: relative;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(100px, 1fr));
    gap: 4px;
    max-height: 236px;
    margin: 0 -4px;
    overflow-y: auto;
    scrollbar-width: thin;
    scrollbar-color: var(--softer) transparent;
  }
  /* The proportions of a matrix's picture, so that a circle is round. */
  :host([shaped]) .tiles {
    grid-template-columns: repeat(auto-fill, minmax(124px, 1fr));
  }
  :host([shaped]) .picture {
    height: auto;
    aspect-ratio: 4;
  }
  .tiles button {
    position: relative;
    display: grid;
    gap: 4px;
    padding: 5px 5px 4px;
    border-radius: var(--radius);
    outline-offset: -2px;
    font-size: var(--ha-font-size-s, 12px);
    line-height: 18px;
  }
  .tiles button:hover {
    background: var(--soft);
  }
  .tiles [aria-selected="true"],
  .tiles [aria-selected="true"]:hover {
    background: color-mix(in srgb, var(--primary-color) 22%, transparent);
    font-weight: 600;
  }
  .tiles .icon {
    width: 13px;
    height: 13px;
    margin-inline-end: 2px;
    color: var(--primary-color);
    vertical-align: -2px;
  }
  .tag {
    position: absolute;
    top: 13px;
    inset-inline-end: 9px;
    padding: 0 6px;
    border-radius: 8px;
    background: rgb(0 0 0 / 72%);
    color: white;
    font-size: 10px;
    font-weight: 500;
    line-height: 16px;
  }
`;
