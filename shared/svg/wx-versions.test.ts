import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { centre, pixel, readImage, svgOf, worstDifference } from '../../e2e/support/art';
import { RECORDED, versionOf } from '../../e2e/support/recordings';
import { pictureDistance } from '../pixels/compare';
import { encodeText } from '../text';
import { square } from '../wx/size';
import { drawAsWx } from './wx-draw';
import { readAsWx } from './wx-scene';

const folder = join(RECORDED, 'svg');
const read = (body, version) => readAsWx(encodeText(svgOf(body)), version);
const draw = (body, version) => drawAsWx(read(body, version).scene, square(16));
const filled = (fill) => `<rect width="16" height="16" fill="${fill}"/>`;

test.each(readdirSync(folder).filter((name) => name.endsWith('.png')))(
  'draws what real wxMSW drew: %s',
  (picture) => {
    const [, name, release] = /^(.+?)\.([\d.]+)\.png$/.exec(picture);
    const { scene } = readAsWx(readFileSync(join(folder, `${name}.svg`)), versionOf(release));
    const real = readImage(join(folder, picture));
    const ours = drawAsWx(scene, real);
    expect(pictureDistance(ours, real)).toBeLessThan(1);
    // Only a curve's edge may be off by more than rounding.
    expect(worstDifference(ours, real)).toBeLessThanOrEqual(name === 'arc-flags' ? 32 : 2);
  },
);

describe('the NanoSVG of wx 3.3', () => {
  test.each([
    ['rgb(50%, 0%, 100%)', [128, 0, 255]],
    ['rgb( .5% , 120%,+10.0% )', [1, 255, 26]],
    ['rgb(0, 999, 256)', [0, 255, 255]],
    ['rgb(10.5, 20, 30)', [128, 128, 128]],
    ['rgb(33.%, 0%, 0%)', [128, 128, 128]],
  ])('reads %s', (fill, channels) => {
    expect(centre(draw(filled(fill), '3.3'))).toEqual([...channels, 255]);
  });

  test.each([
    ['markers stroke fill', true],
    ['stroke markers fill', true],
    ['fill markers stroke', false],
    ['stroke', false],
    ['stroke fill', false],
  ])('inherits paint-order "%s", with the stroke beneath: %s', (order, isBeneath) => {
    const body = `<g style="paint-order:${order}"><path d="M4 4h8v8H4z" fill="red" stroke="blue" stroke-width="4"/></g>`;
    expect(pixel(draw(body, '3.3'), 4, 8)).toEqual(isBeneath ? [255, 0, 0, 255] : [0, 0, 255, 255]);
    expect(read(body, '3.3').faults.length > 0).toBe(!isBeneath && order.startsWith('stroke'));
  });

  test('follows a link to a gradient that comes later still', () => {
    const body = `${filled('url(#a)')}<defs><linearGradient id="a" xlink:href="#b"/><linearGradient id="b"><stop stop-color="red"/><stop offset="1" stop-color="red"/></linearGradient></defs>`;
    expect(centre(draw(body, '3.3'))).toEqual([255, 0, 0, 255]);
    expect(read(body, '3.3').faults).toEqual([]);
    expect(centre(draw(body, '3.2'))).toEqual([0, 0, 0, 0]);
  });

  test.each([
    '',
    '<text y="9">A</text>',
    '<defs><path id="p" d="M0 0h9v9z"/></defs><use href="#p"/>',
  ])('refuses a file with no shapes, which 3.2 draws blank: %s', (body) => {
    expect(read(body, '3.3')).toBeNull();
    expect(read(body, '3.2').scene.shapes).toEqual([]);
  });

  test('counts a hidden shape as a shape', () => {
    expect(read('<path display="none" d="M0 0h9v9z"/>', '3.3').scene.shapes).toEqual([]);
  });
});
