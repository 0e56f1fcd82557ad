// Which art answers a request. The writer and the model of the loader both ask here.
import { unreachable } from '../errors';
import type { Drawing } from '../theme/drawing';
import { selectDrawing } from '../theme/select';
import { type DesignChoice, selectDesign } from '../theme/select-design';
import type { ArtClient } from '../wx/ids';
import { containSize, longerSide, type Size, square } from '../wx/size';
import type { PackIcon, PackRun } from './format';

type Shaped = Size & { isVector: boolean };

export interface Choice<Art> {
  art: Art;
  /** The size to draw it at. The rule says how that is brought to the size asked for. */
  size: Size;
}

/** Of one ID's records, the one for a client and an appearance. */
export function findIcon<Icon extends PackIcon<unknown>>(
  icons: readonly Icon[],
  client: ArtClient,
  dark: boolean,
): Icon | undefined {
  const on = (shade: boolean): Icon | undefined =>
    icons.find((icon) => icon.dark === shade && icon.client === client) ??
    icons.find((icon) => icon.dark === shade && icon.client === undefined);
  return (dark ? on(true) : undefined) ?? on(false);
}

/** The theme's own selection is used, so that the two cannot drift apart unseen. */
function asDrawings<Art extends Shaped>({
  id,
  groups,
}: PackIcon<Art>): (Drawing & { art: Art })[][] {
  return groups.map((group) =>
    group.map(({ size, scale, art }) => ({
      id,
      path: '',
      dark: false,
      symbolic: false,
      format: art.isVector ? 'svg' : 'png',
      size: size || undefined,
      scale,
      art,
    })),
  );
}

/** For a slot in DIPs that covers `box` in pixels. A `set` is left to wx, which picks by height. */
export function chooseArt<Art extends Shaped>(
  icon: PackIcon<Art>,
  slot: Size,
  box: Size,
): Choice<Art> {
  const artOf = (drawing: Drawing | undefined): Art => (drawing as Drawing & { art: Art }).art;
  switch (icon.rule) {
    case 'design': {
      const shape = slot.width === slot.height ? slot : icon.own;
      const sideIn = (size: Size): number => longerSide(containSize(shape, size));
      const { drawing, pixels } = selectDesign(
        asDrawings(icon),
        sideIn(slot),
        sideIn(box),
      ) as DesignChoice;
      const size = pixels === sideIn(box) ? box : containSize(box, square(pixels));
      return { art: artOf(drawing), size };
    }
    case 'pixels':
      return {
        art: artOf(selectDrawing(asDrawings(icon), Math.min(box.width, box.height))),
        size: box,
      };
    case 'set':
      return { art: icon.groups[0]?.[0]?.art as Art, size: box };
    case 'lookup': {
      const run = icon.runs.findLast(({ from }) => from <= box.width) ?? icon.runs[0];
      const { art, side } = run as PackRun<Art>;
      return { art, size: containSize(art, square(side || box.width)) };
    }
    default:
      return unreachable(icon.rule);
  }
}

/** The size at which wxGTK asks an icon theme for a client's art. */
export function stockSize(hint: Size | undefined): Size {
  return square([16, 24, 32].find((side) => side >= (hint?.width ?? 0)) ?? 48);
}
