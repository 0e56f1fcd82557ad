import { expect, it } from 'vitest';
import { acceptedOf, applyAccepted, parseAccepted, writeAccepted } from './accepted';

const soft = (...files) => ({
  rule: 'off-grid',
  severity: 'warning',
  id: 'a',
  file: files[0],
  files,
});
const missing = (line) => ({
  rule: 'missing-icon',
  severity: 'error',
  id: 'x',
  file: 'a.cpp',
  line,
});
const freshAfter = (before, now) =>
  applyAccepted({ kind: 'theme', findings: now }, acceptedOf(before)).findings;

it('reads back any name, whatever the line ends', () => {
  const list = acceptedOf([soft(' a', '#b', '"c"', 'd\ne', 'é\u0085f', 'warning x')]);
  expect(parseAccepted(writeAccepted(list).replaceAll('\n', '\r\n'))).toEqual(list);
});

it('keeps soft edges accepted when another file stands for the set', () => {
  const edges = (file) => ({ rule: 'soft-edges', severity: 'info', file });
  expect(freshAfter([edges('icons/b.svg')], [edges('theme.json')])).toEqual([]);
  expect(freshAfter([], [edges('theme.json')])).toHaveLength(1);
  const byFile = parseAccepted('info soft-edges\n  icons/b.svg\n');
  expect(applyAccepted({ kind: 'theme', findings: [edges('a.svg')] }, byFile).findings).toEqual([]);
});

it.each(['  a.png', 'warning off-grid\n=======', 'warning off-grid\n  "a'])(
  'refuses %j',
  (text) => {
    expect(() => parseAccepted(text)).toThrow(/^line \d: expected/);
  },
);

it('takes a new file or a worse severity for new, but not a line that has moved', () => {
  expect(freshAfter([soft('a.png')], [soft('a.png', 'b.png')])).toMatchObject([{ file: 'b.png' }]);
  expect(freshAfter([soft('a.png')], [{ ...soft('a.png'), severity: 'error' }])).toHaveLength(1);
  expect(freshAfter([missing(3)], [missing(9)])).toEqual([]);
});

it('never accepts that something was not checked', () => {
  const unread = { rule: 'not-checked', severity: 'error', file: 'res' };
  const list = parseAccepted('error not-checked\n  res');
  expect(applyAccepted({ kind: 'theme', findings: [unread] }, list).findings).toEqual([unread]);
  expect(acceptedOf([unread]).size).toBe(0);
});
