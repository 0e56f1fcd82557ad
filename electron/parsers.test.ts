// Whatever bytes a parser of ours is given, it returns a result or a clear error.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapOf, svgOf } from '../e2e/support/art';
import { tempFolder } from '../e2e/support/files';
import { ArtstackError } from '../shared/errors';
import { writeJson } from '../shared/json';
import { readDesign } from '../shared/svg/design';
import { repairSvg } from '../shared/svg/repair';
import { drawAsWx } from '../shared/svg/wx-draw';
import { readAsWx } from '../shared/svg/wx-scene';
import { decodeText } from '../shared/text';
import { newDocument } from '../shared/theme/document';
import { parseDocument } from '../shared/theme/document-text';
import { decodeBmp } from './formats/dib';
import { encodeIcns, readIcns } from './formats/icns';
import { encodeIco, readIco } from './formats/ico';
import { encodePng } from './formats/png';
import { decodeXpm } from './formats/xpm';
import { readZip, writeZip } from './formats/zip';
import { IconCache } from './freedesktop/icon-cache';
import { parseIndexTheme } from './freedesktop/index-theme';

const INDEX =
  '[Icon Theme]\nName=T\nInherits=a\nDirectories=a,b\n[a]\nSize=16\n[b]\nSize=48\nType=Scalable\nMinSize=8\n';
const picture = bitmapOf(16, (x, y) => [x * 16, y * 16, 0, x > 3 ? 255 : 0]);
const folder = tempFolder({
  'index.theme': INDEX,
  'a/one.png': encodePng(picture),
  'b/two.svg': '',
});
execFileSync('gtk-update-icon-cache', ['-q', folder]);
const converted = (format, ...flags) =>
  execFileSync('convert', [join(folder, 'a/one.png'), ...flags, `${format}:-`]);
const SVG = svgOf(
  '<style>.a{fill:url(#g)}</style><linearGradient id="g"><stop offset="1" stop-color="red"/></linearGradient><g transform="rotate(9)" stroke="#000" stroke-dasharray="2 1"><path id="p" class="a" d="M1 1c2 2 4 0 6 2a3 3 0 015 5z"/><use href="#p" x="2"/></g>',
);

const PARSERS = {
  'index.theme': [Buffer.from(INDEX), (bytes) => parseIndexTheme(bytes, 'gtk')],
  'icon cache': [
    readFileSync(join(folder, 'icon-theme.cache')),
    (bytes) =>
      new IconCache(bytes).names().map((name) => new IconCache(bytes).find(name, () => undefined)),
  ],
  XPM: [converted('xpm', '-colors', '4'), decodeXpm],
  BMP: [converted('bmp3', '-colors', '20', '-compress', 'RLE'), decodeBmp],
  ICO: [encodeIco([picture]), (bytes) => readIco(bytes).map((entry) => entry())],
  ICNS: [encodeIcns([picture]), (bytes) => readIcns(bytes).map((entry) => entry())],
  zip: [
    await writeZip([{ path: 'a.svg', bytes: Buffer.from(SVG) }]),
    (bytes) => Promise.all(readZip(bytes).map(({ read }) => read())),
  ],
  'theme.json': [
    Buffer.from(writeJson(newDocument('T'))),
    (bytes) => parseDocument(decodeText(bytes)),
  ],
  SVG: [Buffer.from(SVG), (bytes) => repairSvg(readDesign(bytes))],
  'SVG as wx': [
    Buffer.from(SVG),
    (bytes) => [readAsWx(bytes)].map((reading) => reading && drawAsWx(reading.scene, picture)),
  ],
};

test.each(Object.keys(PARSERS))('%s: any bytes give a result or a clear error', async (name) => {
  const [sample, parse] = PARSERS[name];
  expect(await parse(sample)).toBeTruthy();
  // Most of a format's structure is in its first bytes, so half the changes fall there.
  const change = fc.tuple(
    fc.oneof(fc.nat(60), fc.nat(sample.length)),
    fc.oneof(fc.nat(255), fc.constantFrom(0, 255, 127, 48, 57, 45, 101)),
  );
  const mutated = fc
    .tuple(fc.array(change, { maxLength: 6 }), fc.option(fc.nat(sample.length), { freq: 2 }))
    .map(([changes, cut]) => {
      const bytes = Uint8Array.from(sample);
      for (const [at, value] of changes) bytes[at] = value;
      return bytes.subarray(0, cut ?? undefined);
    });
  const property = fc.asyncProperty(
    fc.oneof({ arbitrary: mutated, weight: 5 }, fc.uint8Array({ maxLength: 200 })),
    async (bytes) => {
      try {
        await parse(bytes);
      } catch (error) {
        if (!(error instanceof ArtstackError)) throw error;
        expect(error.message).not.toMatch(/undefined|\[object/);
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});
