import { expect, test } from 'vitest';
import { checkSpelling, exportedId } from './ids';

test.each([
  ['zoom-in', {}, 'zoom-in'],
  ['zoom-in', { idPrefix: 'amule:' }, 'amule:zoom-in'],
  ['zoom-in', { idPrefix: 'ART_', idCase: 'upper' }, 'ART_ZOOM-IN'],
  ['zoom-in', { idPrefix: 'ART_', idCase: 'upper-snake' }, 'ART_ZOOM_IN'],
  ['zoomIn 2', { idCase: 'snake' }, 'zoom_in_2'],
  ['Größe_Ändern', { idCase: 'kebab' }, 'größe-ändern'],
  ['Zoom', { idPrefix: 'My:', idCase: 'lower' }, 'My:zoom'],
  ['ART_zoom', { idPrefix: 'ART_', idCase: 'upper' }, 'ART_ZOOM'],
  ['+', { idCase: 'snake' }, '+'],
  ['wxART_COPY', { idPrefix: 'amule:', idCase: 'kebab' }, 'wxART_COPY'],
] as const)('%s under %j is %s', (id, spelling, expected) => {
  expect(exportedId(id, spelling)).toBe(expected);
});

test('two IDs that would be spelt alike are refused by name', () => {
  const ids = ['zoom-in', 'zoom_in', 'copy', 'wxART_COPY'];
  expect(() => checkSpelling(ids, { idCase: 'upper' })).not.toThrow();
  expect(() => checkSpelling(ids, { idCase: 'snake' })).toThrow(
    '"zoom-in" and "zoom_in" would both be exported as "zoom_in"',
  );
  expect(() => checkSpelling(ids, { idPrefix: 'wxART_', idCase: 'upper' })).toThrow(
    '"copy" and "wxART_COPY"',
  );
});
