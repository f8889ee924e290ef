/** Dragging a row of a list to another place, with a mouse or a finger. */

// Within this many pixels of its edge, the list scrolls by at most as many in a frame.
const EDGE = 40;
const FASTEST = 12;

/**
 * Follow the pointer that has been put down on a row's handle. The rows only slide until it is
 * lifted, because moving the element under a finger would end the touch.
 */
export function drag(down: PointerEvent, scroller: HTMLElement, drop: (to: number) => void): void {
  const handle = down.currentTarget as HTMLElement;
  const row = handle.closest("li");
  if (!row?.parentElement || !down.isPrimary || down.button !== 0) return;
  const rows = [...row.parentElement.children] as HTMLElement[];
  const from = rows.indexOf(row);
  const pitch = row.offsetHeight;
  const start = down.clientY + scroller.scrollTop;
  const listening = new AbortController();
  let [y, to] = [down.clientY, from];

  const show = (): void => {
    const wanted = y + scroller.scrollTop - start;
    const moved = Math.min(Math.max(wanted, -from * pitch), (rows.length - 1 - from) * pitch);
    to = from + Math.round(moved / pitch);
    rows.forEach((each, at) => {
      const steps = Number(to <= at && at < from) - Number(from < at && at <= to);
      each.style.translate = `0 ${each === row ? moved : steps * pitch}px`;
    });
  };
  const scroll = (): void => {
    if (listening.signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    const past = Math.max(0, y - bottom + EDGE) - Math.max(0, top + EDGE - y);
    if (y !== down.clientY) scroller.scrollTop += Math.max(-FASTEST, Math.min(past / 3, FASTEST));
    show();
    requestAnimationFrame(scroll);
  };
  const end = (event: PointerEvent): void => {
    listening.abort();
    row.classList.remove("dragged");
    for (const each of rows) each.style.translate = "";
    if (event.type === "pointerup" && to !== from) drop(to);
  };
  const follow = (event: PointerEvent): void => {
    y = event.clientY;
    show();
  };

  handle.setPointerCapture(down.pointerId);
  handle.addEventListener("pointermove", follow, listening);
  handle.addEventListener("pointerup", end, listening);
  handle.addEventListener("pointercancel", end, listening);
  row.classList.add("dragged");
  scroll();
}
