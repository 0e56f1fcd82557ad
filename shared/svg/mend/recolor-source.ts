import { formatColor, parseColor } from '../../color/parse';
import type { Hex } from '../../color/recolor';
import { COLOR_PROPERTIES } from '../css-values';
import { SHAPES } from '../outline';
import {
  applySplices,
  drawnNodes,
  inheritedValue,
  lineageOf,
  type Source,
  type Splice,
} from './source';
import { addAttribute, declarationsOf } from './splices';

/** A declaration that may hold a colour, or the rules that a file has of its own for dark. */
const IN_CSS =
  /@media[^{]*prefers-color-scheme\s*:\s*dark[^{]*\{(?:[^{}]*\{[^{}]*\})*\s*\}|(?<![\w-])((?:fill|stroke|(?:stop-|flood-)?color|--[\w-]+)\s*:\s*)([^;}!]*[^;}!\s])/g;

/** The same source in other colours. What has none of its own, and so is black, is given one. */
export function recolorSource(source: Source, map: (color: Hex) => Hex): string {
  const mapped = (text: string): string => {
    const color = parseColor(text.trim());
    return color && color.alpha > 0 && map(color.hex) !== color.hex
      ? formatColor({ ...color, hex: map(color.hex) })
      : text;
  };
  const inCss = (start: number, end: number): Splice => ({
    start,
    end,
    text: source.text
      .slice(start, end)
      .replace(IN_CSS, (whole, lead?: string, value = '') => (lead ? lead + mapped(value) : whole)),
  });
  const splices = source.nodes.flatMap((node): Splice[] => {
    if (node.name === 'style') return [inCss(node.innerStart, node.innerEnd)];
    // In a mask a colour is coverage.
    if (lineageOf(node).some(({ name }) => name === 'mask')) return [];
    return [
      ...node.attributes.flatMap(({ name, valueStart, end }) =>
        name === 'style' ? inCss(valueStart, end - 1) : [],
      ),
      ...COLOR_PROPERTIES.flatMap((property) => declarationsOf(node, property))
        .filter(({ isInStyle }) => !isInStyle)
        .map(({ start, end, text }) => ({ start, end, text: mapped(text) })),
    ];
  });
  const painted = drawnNodes(source.root).filter(
    ({ name }) => SHAPES.has(name) || /^(use|text)$/.test(name),
  );
  const lacks = (property: string): boolean =>
    painted.some((node) => !inheritedValue(node, property));
  const black = map('#000000');
  const unstated = [
    ...(lacks('fill') ? ['fill'] : []),
    ...(/currentcolor/i.test(source.text) && lacks('color') ? ['color'] : []),
  ].filter((property) => black !== '#000000' && declarationsOf(source.root, property).length === 0);
  return applySplices(source.text, [
    ...splices,
    ...unstated.map((property) => addAttribute(source, source.root, property, black)),
  ]);
}
