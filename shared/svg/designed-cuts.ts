import type { SvgElement } from './element';
import {
  type Box,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  ownTransform,
  parseLength,
} from './geometry';
import { boxOutline, outlineBounds, transformOutline } from './outline';
import type { Cut, Piece, Walk, WalkState } from './piece';

/** The clip of a viewport, such as a marker's or a nested `<svg>`'s, unless `overflow` lifts it. */
export function viewportCuts(element: SvgElement, box: Box, matrix: Matrix): Cut[] {
  if (/^(visible|auto)$/.test(element.attributes.get('overflow') ?? '')) return [];
  return [{ element, kind: 'clip', region: transformOutline(boxOutline(box), matrix) }];
}

/** Maps the unit square onto the pieces' bounding box, in the space that `matrix` maps from. */
function boxUnits(pieces: Piece[], matrix: Matrix): Matrix {
  const back = invert(matrix);
  const { x, y, width, height } = outlineBounds(
    pieces
      .filter(({ isMarker }) => !isMarker)
      .flatMap((piece) => transformOutline(piece.shape.outline, multiply(back, piece.matrix))),
  );
  return [width, 0, 0, height, x, y];
}

/** The clip and the mask that an element asks for, and those that they ask for in turn. */
export function cutsOf(element: SvgElement, pieces: Piece[], state: WalkState, walk: Walk): Cut[] {
  const { matrix, viewport } = state;
  const unitsOf = (isOnBox: boolean): Matrix => (isOnBox ? boxUnits(pieces, matrix) : IDENTITY);
  const chainOf = (property: string, name: string): SvgElement[] => {
    const chain = new Set([element]);
    for (const link of chain) chain.add(walk.find(link.attributes.get(property), name) ?? element);
    return [...chain].slice(1);
  };

  const readClip = (clip: SvgElement): Cut => {
    const placed = multiply(
      matrix,
      ownTransform(clip.attributes, viewport),
      unitsOf(clip.attributes.get('clipPathUnits') === 'objectBoundingBox'),
    );
    const content = walk.content(clip, { matrix: placed, viewport, isClip: true });
    return { element, kind: 'clip', pieces: content };
  };

  const readMask = (mask: SvgElement): Cut => {
    const { attributes } = mask;
    const isOnBox = attributes.get('maskUnits') !== 'userSpaceOnUse';
    const { width, height } = isOnBox ? { width: 1, height: 1 } : viewport;
    const read = (name: string, whole: number, share: number): number =>
      parseLength(attributes.get(name), whole) ?? whole * share;
    const box = {
      x: read('x', width, -0.1),
      y: read('y', height, -0.1),
      width: read('width', width, 1.2),
      height: read('height', height, 1.2),
    };
    const units = unitsOf(attributes.get('maskContentUnits') === 'objectBoundingBox');
    return {
      element,
      kind: attributes.get('mask-type') === 'alpha' ? 'alpha' : 'luminance',
      region: transformOutline(boxOutline(box), multiply(matrix, unitsOf(isOnBox))),
      pieces: walk.content(mask, { matrix: multiply(matrix, units), viewport }),
    };
  };

  return [
    ...chainOf('clip-path', 'clipPath').map(readClip),
    ...(state.isClip ? [] : chainOf('mask', 'mask').map(readMask)),
  ];
}
