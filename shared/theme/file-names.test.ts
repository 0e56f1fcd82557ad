import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeName, foldName, isContainedPath, unescapeName } from './file-names';

test('any text gets a name that reads back, is safe everywhere, and collides with no other', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 5 }),
    fc.constantFrom(
      '..',
      '../x',
      'CON',
      'nul.txt',
      'a/b',
      'ab',
      'Ab',
      'aB',
      'AB',
      'x.',
      'x ',
      '%41',
      'é',
      'e\u0301',
    ),
  );
  const property = fc.property(fc.uniqueArray(text, { maxLength: 12 }), (texts) => {
    const taken = new Set();
    for (const one of texts) {
      const name = escapeName(one, (folded) => taken.has(folded));
      expect(unescapeName(name)).toBe(one);
      expect(name).not.toMatch(/[<>:"/\\|?*\s]|^\.|\.$|^(con|nul)(\.|$)/i);
      expect(taken.has(foldName(name))).toBe(false);
      taken.add(foldName(name));
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('plain names stay readable, and an impossible one is refused', () => {
  expect(['my-icon_2', 'MyIcon', '保存'].map((name) => escapeName(name))).toEqual([
    'my-icon_2',
    'MyIcon',
    '保存',
  ]);
  expect(() => escapeName('/'.repeat(100))).toThrow(/too long/);
});

test('only paths that stay inside count as contained', () => {
  expect(
    ['a/b.png', '../a', 'a/../../b', '/a', 'C:/a', 'a\\..\\b', ''].map(isContainedPath),
  ).toEqual([true, false, false, false, false, false, false]);
});
