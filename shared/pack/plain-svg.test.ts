import { expect, test } from 'vitest';
import { svgAtSize, toPlainSvg } from './plain-svg';

const scene = (body) =>
  `<svg xmlns="x" width="20" height="20" viewBox="0 0 20 20">\n${body}\n</svg>\n`;

test('paths become steps, with no loss and no exponent', () => {
  const body =
    '<path d="M1.1 2L3.3 2C4 4 5 5.5 0.1 -6ZM2 2L2.0000001 2" fill="#1e1e1e" fill-opacity="2.5e-7"/>';
  expect(toPlainSvg(scene(body))).toContain(
    '<path d="m1.1 2l2.2 0c0.7 2 1.7 3.5 -3.2 -8zm0.9 0l0.0000001 0" fill="#1e1e1e" fill-opacity="0.00000025"/>',
  );
});

test.each(['<path d="M0 0L1 1" stroke-dasharray="1 2"/>', '<path d="M0 0L123456789 1"/>'])(
  '%s is not plain',
  (body) => expect(toPlainSvg(scene(body))).toBeUndefined(),
);

test('art that is not square is cut from its canvas, and centred in a box of any shape', () => {
  const svg = toPlainSvg(scene('<path d="M0 0L1 1"/>'), { width: 4, height: 1 });
  expect(svg).toContain('viewBox="0 7.5 20 5"');
  expect(svgAtSize(svg, { width: 10, height: 30 })).toMatch(
    /^<svg width="10" height="30" viewBox="0\.0+ -20\.0+ 20\.0+ 60\.0+">/,
  );
});
