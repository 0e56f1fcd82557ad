import { square } from '../wx/size';
import { type Design, designedScene } from './design';
import { allElements, noteOn, type SvgNote } from './element';
import { splitCurves } from './outline';
import { writeScene } from './scene';

/**
 * Rewrites a design as plain paths that NanoSVG reads rightly. The canvas is made square, because
 * icons are asked for at square sizes and wx would put a narrower one at the top left.
 */
export function repairSvg(design: Design): string {
  const side = Math.max(design.size.width, design.size.height);
  const scene = designedScene(design, square(side));
  // NanoSVG draws a curve as chords up to a fifth of a pixel off; shorter curves keep it closer.
  const shapes = scene.shapes.map((shape) => ({
    ...shape,
    outline: splitCurves(shape.outline, side / 160, (piece) => piece),
  }));
  return writeScene({ ...scene, shapes });
}

const BEYOND_REPAIR: [attribute: string, cause: string][] = [
  ['mask', 'NanoSVG has no masks'],
  ['filter', 'NanoSVG has no filters'],
  ['clip-path', 'NanoSVG has no clipping'],
  ['marker-start', 'NanoSVG has no markers'],
  ['marker-end', 'NanoSVG has no markers'],
];

/** What a repair has to leave out. Only the pixels can tell whether that matters. */
export function repairLosses({ root }: Design): SvgNote[] {
  return allElements(root).flatMap((element) => {
    if (element.name === 'image' || element.name === 'pattern')
      return [noteOn(element, `NanoSVG has no ${element.name}s`)];
    return BEYOND_REPAIR.filter(([name]) => element.attributes.get(name)?.startsWith('url(')).map(
      ([, cause]) => noteOn(element, cause),
    );
  });
}
