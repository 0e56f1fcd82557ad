import type { ReactNode } from 'react';
import { Thumb, useThumbSide } from '../pictures/pixels';
import { useAppearance } from '../state/view';

/** An icon of a set or an icon theme. */
export function LibraryThumb({
  source,
  name,
  side,
}: {
  source: string;
  name: string;
  side: number;
}): ReactNode {
  const [pixels, appearance] = [useThumbSide(side), useAppearance()];
  return (
    <Thumb of={{ kind: 'library', theme: source, name, side: pixels, appearance }} box={side} />
  );
}
