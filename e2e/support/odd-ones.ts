// Icons that do not belong in a set of outlines on a 24 grid.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SET_ROLES } from '../../shared/sets/mapping';
import { svgOf } from './art';

const INK = SET_ROLES.foreground.light;
const icon = (body) => svgOf(body, 'viewBox="0 0 24 24"');
const lines = (path, width, color = INK) =>
  icon(
    `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linejoin="round"/>`,
  );

/** By ID, the rule that each breaks and its SVG, for a set whose lines are `width` wide. */
export const oddOnes = (width) => ({
  solid: ['odd-weight', icon(`<path d="M12 3l9 9-9 9-9-9z" fill="${INK}"/>`)],
  thick: ['odd-weight', lines('M4 19h16L12 5z', width * 1.6)],
  thin: ['odd-weight', lines('M4 5h16l-8 15z', width / 2)],
  shrunk: ['odd-size', lines('M8 8h8l-8 8h8', width)],
  shifted: ['odd-centre', lines('M9 4h13L9 20h13z', width)],
  tinted: ['odd-color', lines('M4 4h16v8H4v8h16', width, '#b01fc9')],
});

export function plant(theme, id, svg) {
  mkdirSync(join(theme, 'art', id), { recursive: true });
  writeFileSync(join(theme, 'art', id, 'any.svg'), svg);
}
