import { type RefObject, useLayoutEffect } from 'react';

let hadKeyboard = false;

/** Passes the keyboard on when the gallery and the matrix change places, unless it has gone elsewhere. */
export function useKeptKeyboard(list: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const element = list.current;
    if (hadKeyboard && document.activeElement === document.body) element?.focus();
    return () => {
      hadKeyboard = document.activeElement === element;
    };
  }, [list]);
}
