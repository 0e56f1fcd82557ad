import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSource } from './read-source';

const LANGUAGES = ['c', 'python', 'xrc', 'fbp', 'rc', 'cmake', 'xpm', 'text'];
const PIECES = [
  ...'( ) [ ] { } , ; : = == " \' """ /* */ // # \\ < > % + . R"( <!-- --> <bitmap>'.split(' '),
  ...['\n', '\r\n', ' ', '#define ', '#include ', '#if 0\n', 'def ', 'enum ', 'wxT', 'Icon'],
  ...['a_xpm', '"a.png"', 'os.path.join', 'b ICON '],
];

function read(text, language) {
  const steps = readSource(text, language);
  for (let pauses = 0; ; pauses++) {
    const { done, value } = steps.next();
    if (done) return { mentions: value, pauses };
  }
}

test.each(LANGUAGES)(
  'broken %s is read to its end, and every line is one of its own',
  (language) => {
    const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' });
    fc.assert(
      fc.property(texts, (pieces) => {
        const text = pieces.join('');
        const lines = text.split('\n').length;
        return read(text, language).mentions.every(({ line }) => line >= 1 && line <= lines);
      }),
      { seed: 1, numRuns: 1000 },
    );
  },
);

test.each([
  ['a string that is never closed', 'puts("oops);\nx;\nf("a.png");'],
  ['brackets that #if leaves open', 'f(g(1,\nh(2);\nf("a.png");'],
  ['a very deep nest', `${'('.repeat(100_000)};\n\nf("a.png");`],
])('the code after %s is still read', (_, text) => {
  expect(read(text, 'c').mentions.at(-1)).toMatchObject({
    text: 'a.png',
    line: 3,
    slot: { key: 'f(0)' },
  });
});

test('a long file can be paused many times', () => {
  expect(read('f(a, b);\n'.repeat(20_000), 'c').pauses).toBeGreaterThan(10);
});
