import { type RefObject, useLayoutEffect, useState } from 'react';
import type { Size } from '../../shared/wx/size';

/** The room inside an element, without its scroll bars. */
export function useClientSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** Where an arrow, page, Home or End key leads in a list laid out in rows; nothing for other keys. */
export function indexAfterKey(
  key: string,
  index: number,
  count: number,
  perRow = 1,
  rowsPerPage = 8,
): number | undefined {
  const sideways = perRow > 1 ? { ArrowLeft: -1, ArrowRight: 1 } : {};
  const moves: Record<string, number | undefined> = {
    ...sideways,
    ArrowUp: -perRow,
    ArrowDown: perRow,
    PageUp: -perRow * rowsPerPage,
    PageDown: perRow * rowsPerPage,
    Home: -count,
    End: count,
  };
  const move = moves[key];
  return move === undefined || count === 0
    ? undefined
    : Math.min(count - 1, Math.max(0, index < 0 && move < count ? 0 : index + move));
}
