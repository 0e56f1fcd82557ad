import { expect, test } from 'vitest';
import { familiesOf, moveFamily, shadeForDark } from './families';
import { hueOf, labDistance, labOf } from './nearness';

const BLUES = ['#147eb8', '#3daee9', '#93cee9'];
const BLACKS = ['#000000', '#232629', '#31363b'];
const [blacks, blues, ...others] = familiesOf([
  '#232629',
  '#3daee9',
  '#da4453',
  '#fcfcfc',
  '#93cee9',
  '#31363b',
  '#ffffff',
  '#147eb8',
  '#000000',
  '#27ae60',
]);

test('colours of one hue are a family, and greys are by lightness', () => {
  expect([blacks, blues, ...others]).toEqual([
    { name: 'Blacks', lead: '#232629', colors: BLACKS },
    { name: 'Blues', lead: '#3daee9', colors: BLUES },
    { name: 'Reds', lead: '#da4453', colors: ['#da4453'] },
    { name: 'Whites', lead: '#fcfcfc', colors: ['#fcfcfc', '#ffffff'] },
    { name: 'Greens', lead: '#27ae60', colors: ['#27ae60'] },
  ]);
});

test('a moved family takes the new hue and keeps the order of its shades', () => {
  const moved = moveFamily(blues, '#e9643d');
  expect(moved['#3daee9']).toBe('#e9643d');
  const labs = BLUES.map((hex) => labOf(moved[hex]));
  expect(labs.toSorted((a, b) => a[0] - b[0])).toEqual(labs);
  for (const lab of labs) expect(Math.abs(hueOf(lab) - hueOf(labOf('#e9643d')))).toBeLessThan(5);
  expect(Object.values(moveFamily(blues, '#3daee9'))).toEqual(BLUES);
});

test.each(['#000000', '#ffffff', '#eff0f1', '#808080', '#0000ff', '#ffff00'])(
  'shades stay apart from their lead when it becomes %s',
  (target) => {
    for (const family of [blues, blacks]) {
      const shades = Object.values(moveFamily(family, target));
      expect(new Set(shades).size).toBe(3);
      for (const shade of shades.filter((hex) => hex !== target))
        expect(labDistance(labOf(shade), labOf(target))).toBeGreaterThan(0.02);
    }
  },
);

test('a shade for dark is lighter only if it has to be', () => {
  expect(shadeForDark('#ffcc00')).toBe('#ffcc00');
  expect(labOf(shadeForDark('#000080'))[0]).toBeGreaterThan(0.6);
  expect(labOf(shadeForDark('#000000'))[0]).toBeGreaterThan(0.6);
});
