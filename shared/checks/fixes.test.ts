import { expect, it } from 'vitest';
import { fixesOf } from './fixes';

const finding = (rule, id, operation) => ({ rule, id, fix: { label: 'Fix', operation } });
const remove = (id) => finding('empty-art', id, { type: 'delete-drawings', paths: [`${id}.png`] });
const derive = (id) => finding('missing-dark', id, { type: 'derive-dark', on: true });
const findings = [
  { rule: 'empty-art', items: [remove('a'), remove('b')] },
  derive('a'),
  derive('c'),
  { rule: 'off-grid', id: 'a' },
];

it('joins the fixes of many findings, and deletes last', () => {
  expect(fixesOf(findings)).toEqual([
    { type: 'derive-dark', on: true },
    { type: 'delete-drawings', paths: ['a.png', 'b.png'] },
  ]);
});

it('narrows the fix of a group to the rules and IDs asked for', () => {
  expect(fixesOf(findings, { ids: ['b'] })).toEqual([
    { type: 'delete-drawings', paths: ['b.png'] },
  ]);
  expect(fixesOf(findings, { rules: ['missing-dark'], ids: ['b'] })).toEqual([]);
});
