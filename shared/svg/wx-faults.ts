import { spellOutPath } from './outline';
import { propertiesOf, type WxTag } from './wx-markup';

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
  ['marker-start', /^url/],
  ['marker-end', /^url/],
  ['visibility', /^(hidden|collapse)/],
  ['paint-order', /^stroke/],
  ['mix-blend-mode', /^(?!normal)/],
]);

/** What NanoSVG gets wrong about a tag outside `<defs>`, as far as the tag alone shows. */
export function tagFaults(tag: WxTag): string[] {
  const faults = propertiesOf(tag)
    .filter(([name, value]) => IGNORED_PROPERTIES.get(name)?.test(value))
    .map(([name]) => `${name} is ignored`);
  const unseen = UNSEEN_ELEMENTS.get(tag.name);
  if (unseen) faults.push(unseen);
  if (tag.isInComment) faults.push('it is drawn although it is inside a comment');
  if (LEAKING_ELEMENTS.has(tag.name))
    faults.push('outside <defs>, its children are drawn as ordinary shapes');
  if (tag.name.endsWith(':svg')) faults.push('elements with a namespace prefix draw nothing');
  const data = tag.attributes.get('d') ?? '';
  if (/a/i.test(data) && spellOutPath(data, true) !== spellOutPath(data, false)) {
    faults.push('arc flags without separators are misread');
  }
  return faults;
}
