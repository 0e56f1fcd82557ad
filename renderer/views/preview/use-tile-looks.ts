import { useMemo } from 'react';
import { APPEARANCES } from '../../../shared/wx/request';
import { type Size, square } from '../../../shared/wx/size';
import { usePixelRatio } from '../../pictures/device';
import type { Column } from '../../state/columns';
import { useAppearance, useTarget, useView } from '../../state/view';
import type { TileLook } from './gallery-tile';

/** The room around a picture. With two grounds there is less, so that as many icons fit. */
export const PADDING = { one: 24, both: 16 };
/** What two lines of a name take. */
const NAME: Size = { width: 72, height: 28 };

/** One look for each ground that is shown, and the lengths of a tile. */
export function useTileLooks({ client, scale, logicalSide }: Column): {
  looks: TileLook[];
  least: Size;
  artHeight: number;
  side: number;
} {
  const { size, zoom, galleryBoth: isBoth, galleryNames: hasNames } = useView();
  const [target, current, ratio] = [useTarget(), useAppearance(), usePixelRatio()];
  return useMemo(() => {
    const pixels = Math.ceil(logicalSide * scale);
    const side = Math.ceil((pixels * zoom) / ratio);
    const padded = side + PADDING[isBoth ? 'both' : 'one'];
    const artHeight = hasNames ? side + 12 : padded;
    return {
      looks: (isBoth ? APPEARANCES : [current]).map((appearance) => ({
        request: { client, scale, size: size ?? undefined, appearance },
        target,
        room: square(pixels),
        side,
        zoom,
        isMirror: appearance !== current,
        hasNames,
      })),
      artHeight,
      side,
      least: {
        width: Math.max(padded, hasNames ? NAME.width : 0),
        height: artHeight + (hasNames ? NAME.height : 0),
      },
    };
  }, [client, scale, logicalSide, size, zoom, isBoth, hasNames, target, current, ratio]);
}
