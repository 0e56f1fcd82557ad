import fc from 'fast-check';
import { expect, test } from 'vitest';
import { literal, Pattern, patternFault } from './pattern';

test.each([
  [
    'res/{id}{dark:_dark}_{size}.png',
    'res/add_arc_dark_24.png',
    { name: 'add_arc', size: 24, dark: true },
  ],
  [
    'res/{id}{dark:_dark}_{size}.png',
    'res/icon_16_16.png',
    { name: 'icon_16', size: 16, dark: false },
  ],
  ['art/{appearance}/{id}.svg', 'art/dark/pin.svg', { name: 'pin', dark: true }],
  ['{dark:dark/}{id}{scale:@2x}.png', 'dark/pin@1.5x.png', { name: 'pin', scale: 1.5, dark: true }],
  ['{dark:dark/}{id}{scale:@2x}.png', 'pin.png', { name: 'pin', dark: false }],
  ['{scale:2.0x/}{id}.png', '3.0x/pin.png', { name: 'pin', scale: 3, dark: false }],
  ['{id}{dark:_light}{light:_dark}.png', 'plug_dark.png', { name: 'plug', dark: false }],
  [
    '{id}{size:-24x24}.{ext}',
    'logo-48x48.XPM',
    { name: 'logo', size: 48, dark: false, extension: 'XPM' },
  ],
  ['a/{folder}/{id}.png', 'a/b/c/pin.png', { name: 'pin', folder: 'b/c', dark: false }],
  ['a/{folder}/{id}.png', 'a/pin.png', { name: 'pin', dark: false }],
  [
    '{theme}/{size}x{size}/{id}.png',
    'sun/48x48/up.png',
    { name: 'up', folder: 'sun', size: 48, dark: false },
  ],
  ['{{a}} (b)/{id}/{size}.png', '{a} (b)/$&/16.png', { name: '$&', size: 16, dark: false }],
])('%s reads and writes %s', (source, path, facts) => {
  expect(new Pattern(source).match(path)).toEqual(facts);
  expect(new Pattern(source).fill(facts)).toBe(path);
});

test.each([
  ['{size}x{size}/{id}.png', '16x24/pin.png'],
  ['{id}.png', 'dark/pin.png'],
  ['{id}.png', 'pinXpng'],
  ['{id}.{ext}', 'pin.svg'],
])('%s does not match %s', (source, path) => {
  expect(new Pattern(source).match(path)).toBeUndefined();
});

test.each([
  ['icons/{size}.png', /has no \{id\}/],
  ['{id}_{sise}.png', /has \{sise\}, but the tokens are/],
  ['{id.png', /stray \{/],
  ['{id}{scale:@x}.png', /needs a number as an example/],
  ['../{id}.png', /stay inside the folder/],
  ['{dark:../}{id}.png', /stay inside the folder/],
  ['/{id}.png', /relative path/],
  ['res\\{id}.png', /forward slashes/],
])('%s is refused', (source, cause) => {
  expect(patternFault(source)).toMatch(cause);
});

test('any folder name stands for itself', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z{}()[\]$^*+?|. ]{0,8}$/), (text) => {
      expect(new Pattern(`${literal(`a${text}`)}/{id}.png`).match(`a${text}/pin.png`)?.name).toBe(
        'pin',
      );
    }),
    { seed: 1 },
  );
});
