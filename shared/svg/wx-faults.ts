import { diagonal, type Matrix, scaling, stretchOf } from './geometry';
import { controlBounds, flattenOutline, spellOutPath } from './outline';
import { type Shape, transformShape } from './scene';
import { isDot } from './stroke';
import { propertiesOf, type WxTag } from './wx-markup';
import { endsInBentDash } from './wx-stroke';
import type { NanoSvgRules } from './wx-versions';

const UNSEEN_ELEMENTS: ReadonlyMap<string, string> = new Map([
  ['use', '<use> draws nothing'],
  ['text', 'text draws nothing'],
  ['image', 'an image draws nothing'],
]);

const LEAKING_ELEMENTS: ReadonlySet<string> = new Set([
  'clipPath',
  'mask',
  'symbol',
  'pattern',
  'marker',
]);

const IGNORED_PROPERTIES: ReadonlyMap<string, RegExp> = new Map([
  ['clip-path', /^url/],
  ['mask', /^url/],
  ['filter', /^url/],
  ['marker', /^url/],
  ['marker-start', /^url/],
  ['marker-mid', /^url/],
  ['marker-end', /^url/],
  ['visibility', /^(hidden|collapse)/],
  ['paint-order', /^(markers +)?stroke/],
  ['mix-blend-mode', /^(?!normal)/],
]);

/** Whether NanoSVG puts the stroke under the fill. It knows only the spellings of three words. */
export function strokesFirst(paintOrder: string | undefined, rules: NanoSvgRules): boolean {
  return (
    rules.followsPaintOrder &&
    /^(stroke fill markers|stroke markers fill|markers stroke fill)$/.test(paintOrder ?? '')
  );
}

/** What NanoSVG gets wrong about a tag outside `<defs>`, as far as the tag alone shows. */
export function tagFaults(tag: WxTag, rules: NanoSvgRules): string[] {
  const faults = propertiesOf(tag)
    .filter(([name, value]) => IGNORED_PROPERTIES.get(name)?.test(value))
    .filter(([name, value]) => name !== 'paint-order' || !strokesFirst(value, rules))
    .map(([name]) =>
      name === 'paint-order' && rules.followsPaintOrder
        ? 'paint-order is ignored unless it names fill, stroke and markers'
        : `${name} is ignored`,
    );
  const unseen = UNSEEN_ELEMENTS.get(tag.name);
  if (unseen) faults.push(unseen);
  if (tag.isInComment) faults.push('it is drawn although it is inside a comment');
  if (LEAKING_ELEMENTS.has(tag.name))
    faults.push('outside <defs>, its children are drawn as ordinary shapes');
  if (tag.name.endsWith(':svg')) faults.push('elements with a namespace prefix draw nothing');
  const data = (!rules.readsPackedArcFlags && tag.attributes.get('d')) || '';
  if (/a/i.test(data) && spellOutPath(data, true) !== spellOutPath(data, false)) {
    faults.push('arc flags without separators are misread');
  }
  return faults;
}

export const ERRATIC_DASH =
  'its last dash bends, and NanoSVG draws such a dash differently from run to run';

/** What NanoSVG gets wrong about a shape's stroke, under its transform. */
export function strokeFaults(shape: Shape, matrix: Matrix): string[] {
  const { outline, stroke } = shape;
  if (!stroke) return [];
  const faults: string[] = [];
  if (stroke.dashes.length > 0) {
    // As wx would meet it when drawing the shape large.
    const large = transformShape(shape, scaling(256 / (diagonal(controlBounds(outline)) || 1)));
    const lines = flattenOutline(large.outline, 0.5);
    if (lines.some((line) => large.stroke && endsInBentDash(line, large.stroke)))
      faults.push(ERRATIC_DASH);
    if (stroke.dashOffset < 0 || stroke.dashOffset > (stroke.dashes[0] as number))
      faults.push('a dash offset outside the first dash can swap dashes and gaps');
    if (stroke.dashes.includes(0)) faults.push('dashes of no length are not drawn as dots');
  }
  if (outline.some((contour) => isDot(contour, stroke)))
    faults.push('a stroke of next to no length is not drawn as a dot');
  if (stretchOf(matrix) > 1.1) faults.push('a stretched stroke keeps one width all round');
  return faults;
}
