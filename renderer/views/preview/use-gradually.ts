import { useEffect, useReducer, useRef } from 'react';

/** Those of `keys` to show now. Each frame adds at most `perFrame`, so that a jump makes no long task. */
export function useGradually(keys: readonly string[], perFrame: number): ReadonlySet<string> {
  const last = useRef<ReadonlySet<string>>(new Set());
  const [, goOn] = useReducer((count: number) => count + 1, 0);
  let added = 0;
  const shown = new Set(keys.filter((key) => last.current.has(key) || added++ < perFrame));
  useEffect(() => {
    last.current = shown;
    if (added <= perFrame) return undefined;
    const frame = requestAnimationFrame(goOn);
    return () => cancelAnimationFrame(frame);
  });
  return shown;
}
