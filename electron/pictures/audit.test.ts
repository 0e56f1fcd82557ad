import { expect, test } from 'vitest';
import { svgOf } from '../../e2e/support/art';
import { artstack } from '../../e2e/support/cli';
import { tempFolder } from '../../e2e/support/files';
import { decodeText, encodeText } from '../../shared/text';
import { artFileOf } from './art-file';
import { auditSvg, rewriteForWx } from './audit';

const BOX = '<rect x="2" y="2" width="12" height="12" fill="hsl(0 80% 50%)"/>';
const fileOf = (body) => artFileOf('a.svg', encodeText(svgOf(body)));

test('a file is rewritten when nothing is lost', async () => {
  const clip = '<clipPath id="c"><circle cx="8" cy="8" r="7"/></clipPath>';
  const bytes = await rewriteForWx(fileOf(`${clip}<g clip-path="url(#c)">${BOX}</g>`));
  expect(decodeText(bytes)).not.toMatch(/clip|hsl/);
  expect(await auditSvg(artFileOf('b.svg', bytes))).toMatchObject({ isDamaged: false });
});

test.each([
  [
    'a blur too slight to see',
    `<filter id="f"><feGaussianBlur stdDeviation=".01"/></filter><g filter="url(#f)">${BOX}</g>`,
    /<g>.*blur/,
  ],
  ['text', `${BOX}<text x="4" y="12" font-size="10">A</text>`, /<text>/],
  ['HTML', `${BOX}<foreignObject width="4" height="4"><p>A</p></foreignObject>`, /<foreignObject>/],
])('%s may ship repaired, but is never rewritten', async (_name, body, named) => {
  expect(await auditSvg(fileOf(body))).toMatchObject({ isRepairable: true, isLossless: false });
  await expect(rewriteForWx(fileOf(body))).rejects.toThrow(named);
});

const zigzag = (count) =>
  `M0 0${Array.from({ length: count }, (_, at) => `L${(16 * at) / count} ${4 + (at % 2)}`).join('')}V0z`;

test.each([
  [
    'a clip of too many segments',
    `<clipPath id="c"><path d="${zigzag(3000)}"/></clipPath><g clip-path="url(#c)">${BOX}</g>`,
    /could not be cut/,
  ],
  [
    'too many markers',
    `<marker id="m" overflow="visible"><circle r=".1"/></marker><path d="${zigzag(3000)}" fill="none" marker-mid="url(#m)"/>`,
    /too often/,
  ],
])('%s is named as lost', async (_name, body, cause) => {
  const { isLossless, losses } = await auditSvg(fileOf(body));
  expect([isLossless, losses[0].cause]).toEqual([false, expect.stringMatching(cause)]);
});

test('a clip, a mask and a marker that refer to themselves still give a verdict', async () => {
  const all = '<rect width="16" height="16" fill="#fff"';
  const { repaired } = await auditSvg(
    fileOf(
      `<clipPath id="c" clip-path="url(#c)">${all} clip-path="url(#c)"/></clipPath>` +
        `<mask id="k" mask="url(#k)">${all} mask="url(#k)"/></mask>` +
        '<marker id="m"><path d="M0 0h2v2z" marker-end="url(#m)"/></marker>' +
        '<path d="M2 2h9v9" fill="red" clip-path="url(#c)" mask="url(#k)" marker-end="url(#m)"/>',
    ),
  );
  expect(repaired).toMatch(/#ff0000/);
});

test.each(['reference', 'wx', 'repaired'])('svg --as %s names what is dropped', (as) => {
  const folder = tempFolder({
    'a.svg': svgOf(`${BOX}<foreignObject width="4" height="4"><p>A</p></foreignObject>`),
    'b.svg': svgOf(BOX),
  });
  const files = [`${folder}/a.svg`, `${folder}/b.svg`];
  const run = artstack(['svg', ...files, '--as', as, '--out', `${folder}/out`, '--json']);
  expect(run.status).toBe(0);
  expect(run.stderr).toMatch(/a\.svg.*<foreignObject>/);
  expect(run.json().files.map(({ warnings }) => warnings.length)).toEqual([1, 0]);
});
