import type { Box } from './gallery-grid';

/** A press that moves less than this is a click. */
const SLOP = 4;
/** Within this of the top or bottom, and beyond, the band scrolls the list. */
const EDGE = 16;

/**
 * Follows a press in a scrolling element. `onChange` gets the band in the content's own lengths, at
 * most once a frame. `onEnd` is told whether Escape called it off.
 */
export function trackBand(
  scroller: HTMLElement,
  press: { clientX: number; clientY: number },
  onChange: (band: Box) => void,
  onEnd: (isCancelled: boolean) => void,
): void {
  const frame = scroller.getBoundingClientRect();
  const within = (value: number, most: number): number => Math.min(most, Math.max(0, value));
  const placeOf = ({ clientX, clientY }: typeof press): { x: number; y: number } => ({
    x: within(clientX - frame.left, scroller.clientWidth),
    y: within(clientY - frame.top, scroller.clientHeight) + scroller.scrollTop,
  });
  const start = placeOf(press);
  let [pointer, shown, nextFrame] = [press, start, 0];

  const report = (): void => {
    const { x, y } = placeOf(pointer);
    if (Math.hypot(x - shown.x, y - shown.y) < (shown === start ? SLOP : 1)) return;
    shown = { x, y };
    const [left, top] = [Math.min(x, start.x), Math.min(y, start.y)];
    onChange({ left, top, width: Math.abs(x - start.x), height: Math.abs(y - start.y) });
  };
  const tick = (): void => {
    const y = pointer.clientY;
    const past = Math.max(0, y - frame.bottom + EDGE) - Math.max(0, frame.top + EDGE - y);
    if (shown !== start) scroller.scrollTop += past / 2;
    report();
    nextFrame = requestAnimationFrame(tick);
  };
  const stop = new AbortController();
  const end = (isCancelled: boolean): void => {
    stop.abort();
    cancelAnimationFrame(nextFrame);
    if (!isCancelled) report();
    onEnd(isCancelled);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(true);
  };
  const onMove = (event: MouseEvent): void => {
    pointer = event;
  };
  addEventListener('mousemove', onMove, stop);
  addEventListener('mouseup', () => end(false), stop);
  addEventListener('blur', () => end(false), stop);
  addEventListener('keydown', onKeyDown, { capture: true, signal: stop.signal });
  tick();
}
