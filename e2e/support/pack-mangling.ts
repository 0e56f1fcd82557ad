// Packs that are damaged on purpose, and what each loader must say of them.
import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { wrapPng } from '../../electron/formats/png';
import { joinZip, packEntry } from '../../electron/packs/pack-zip';
import { BLUE, GREEN, RED } from './art';
import { seeded } from './random';

export const FROZEN = readFileSync(
  new URL('../../electron/packs/fixtures/version-1.zip', import.meta.url),
);

/** Appearance, ID, client, side and scale, and then the width, height and middle pixel of the answer. */
export const FROZEN_ANSWERS = [
  ['light', 'designs', 'wxART_MENU_C', -1, 1, 18, 18, RED],
  ['light', 'designs', 'wxART_TOOLBAR_C', -1, 2, 48, 48, BLUE],
  ['light', 'designs', 'wxART_OTHER_C', 22, 1.5, 33, 33, GREEN],
  ['dark', 'designs', 'wxART_OTHER_C', 40, 1, 40, 40, [250, 250, 250, 255]],
  ['light', 'painted', 'wxART_OTHER_C', -1, 2, 32, 32, GREEN],
  ['light', 'painted', 'wxART_OTHER_C', -1, 1, 16, 16, RED],
  ['light', 'many-colours', 'wxART_OTHER_C', -1, 1, 20, 20, [100, 100, 7, 255]],
  ['light', 'banner', 'wxART_OTHER_C', -1, 2, 80, 20, RED],
  ['light', 'blurred', 'wxART_OTHER_C', 19, 1, 19, 19, [34, 88, 229, 254]],
  ['light', 'pair', 'wxART_OTHER_C', -1, 2, 32, 32, GREEN],
  ['light', 'wxART_COPY', 'wxART_OTHER_C', 16, 1, 16, 16, RED],
  ['light', 'wxART_COPY', 'wxART_OTHER_C', 32, 1, 32, 32, BLUE],
];

const MIB = 2 ** 20;
const text = (bytes) => Buffer.from(bytes).toString('latin1');
const bytesOf = (content) => Buffer.from(content, 'latin1');
const zipOf = (files) =>
  joinZip(Object.entries(files).map(([name, bytes]) => packEntry(name, bytes)));

/** The frozen pack with its entries changed, and their CRCs right. */
export function repacked(change, zip = zipOf) {
  const files = unzipSync(FROZEN);
  change(files);
  return zip(files);
}

const withManifest = (from, to) =>
  repacked((files) => {
    files['pack.txt'] = bytesOf(text(files['pack.txt']).replace(from, to));
  });

/** The frozen pack with one more art, of this file. */
const withArt = (fields, bytes) =>
  repacked((files) => {
    const manifest = text(files['pack.txt']);
    const part = manifest.match(/^part /gm).length;
    files.more = bytes;
    files['pack.txt'] = bytesOf(
      manifest.replace(/^end$/m, `part more\nart ${fields} ${part} 0 ${bytes.length}\nend`),
    );
  });

const withEntries = (entries) =>
  joinZip([
    ...Object.entries(unzipSync(FROZEN)).map(([name, bytes]) => packEntry(name, bytes)),
    ...entries,
  ]);

/** Each with the reason that it is refused for. */
export function refusedPacks() {
  const zeros = packEntry('bomb', new Uint8Array(8 * MIB));
  const png = (width, height, rows) => wrapPng({ width, height }, deflateSync(rows));
  const svg = (body) => bytesOf(`<svg viewBox="0 0 16 16">${body}</svg>\n`);
  const [zip, line, picture] = [
    /not a zip|cut short/,
    /line \d+ of its manifest is damaged/,
    /a picture in .* is damaged/,
  ];
  return [
    ['an empty file', new Uint8Array(), zip],
    ['half a pack', FROZEN.subarray(0, FROZEN.length >> 1), zip],
    ['a flipped bit', FROZEN.map((byte, at) => (at === 200 ? byte ^ 4 : byte)), /checksum/],
    ['another zip', zipSync({ 'a.png': new Uint8Array(9) }), /not an Artstack pack/],
    [
      'a newer version',
      withManifest('artstack-pack 1', 'artstack-pack 2\nnovelty'),
      /version 2, and this \w+ reads version 1/,
    ],
    ['a manifest with no end', withManifest(/^end\n/m, ''), /cut short/],
    ['a missing entry', withManifest(/^part art/m, 'part gone'), line],
    ['an art that is not there', withManifest(/^group (\d+) 1 \d+/m, 'group $1 1 9999'), line],
    [
      'an icon with no drawing',
      withManifest(/^end/m, 'icon x - light design 16 16\nend'),
      /cannot be drawn/,
    ],
    ['an ID that is not UTF-8', withManifest(/^icon /m, 'icon %FF'), line],
    ['a bomb that states its size', withEntries([{ ...zeros, size: 65 * MIB }]), /limit of 64 MiB/],
    [
      'a bomb that hides its size',
      withEntries([{ ...zeros, size: 100, crc: crc32(new Uint8Array(100)) }]),
      /checksum/,
    ],
    [
      'many bombs',
      withEntries(Array.from({ length: 130 }, (_, at) => ({ ...zeros, name: `bomb${at}` }))),
      /limit of 1024 MiB/,
    ],
    ['two entries of one name', withEntries([packEntry('pack.txt', bytesOf('x'))]), /one name/],
    [
      'a huge picture',
      withArt('raster 16000 16000 png', png(16_000, 16_000, new Uint8Array(9))),
      line,
    ],
    [
      'a huge PNG that is said to be small',
      withArt('raster 2 2 png', png(60_000, 60_000, new Uint8Array(18))),
      picture,
    ],
    ['a PNG with rows missing', withArt('raster 4 4 png', png(4, 4, new Uint8Array(17))), picture],
    ['too few pixels', withArt('raster 4 4 indexed', new Uint8Array(16)), picture],
    [
      'an SVG with an endless number',
      withArt('vector 1 1 svg', svg('<path d="M0 0L1e99 5"/>')),
      picture,
    ],
    [
      'an SVG with endless dashes',
      withArt('vector 1 1 svg', svg('<path d="M0 0L9 9" stroke-dasharray="0.000000001"/>')),
      picture,
    ],
  ];
}

const NUMBERS = [
  '0',
  '1',
  '2',
  '3',
  '7',
  '255',
  '512',
  '4096',
  '16384',
  '999999999',
  '4294967296',
  '-1',
  '0.5',
  '',
];

function scramble(bytes, random, letters) {
  const copy = Buffer.from(bytes);
  for (let count = 1 + random.below(4); count > 0; count--)
    copy[random.below(copy.length)] = letters
      ? random.pick(letters).charCodeAt(0)
      : random.below(256);
  return copy;
}

function mangleManifest(bytes, random) {
  const lines = text(bytes).split('\n');
  const [at, other] = [random.below(lines.length), random.pick(lines)];
  const fields = lines[at].split(' ');
  const field = random.below(fields.length);
  return bytesOf(
    random
      .pick([
        () => lines.with(at, fields.with(field, random.pick(NUMBERS)).join(' ')),
        () => lines.with(at, fields.with(field, random.pick(NUMBERS)).join(' ')),
        () => lines.with(at, fields.with(field, random.pick(other.split(' '))).join(' ')),
        () => lines.toSpliced(at, 1),
        () => lines.toSpliced(at, 0, other),
        () => [text(scramble(bytes, random))],
      ])()
      .join('\n'),
  );
}

/** One file's bytes are changed in place. A PNG's own CRC is made right again, so that libpng reads on. */
function mangleFile(files, random) {
  const manifest = text(files['pack.txt']);
  const parts = [...manifest.matchAll(/^part (.*)$/gm)].map(([, name]) => name);
  const kind = random.pick(['svg', 'svg', 'png', 'indexed']);
  const [, part, offset, length] = random
    .pick([...manifest.matchAll(new RegExp(` ${kind} (\\d+) (\\d+) (\\d+)$`, 'gm'))])
    .map(Number);
  const file = files[parts[part]].subarray(offset, offset + length);
  const mangled = scramble(file, random, kind === 'svg' && [...'0099..--  "<>/=#()MCZ']);
  if (kind === 'png') mangled.writeUInt32BE(crc32(mangled.subarray(37, -16)), length - 16);
  file.set(mangled);
}

/** A third have their zip damaged. The rest have right CRCs around a changed manifest or file. */
export function mangledPacks(count, seed = 1) {
  const random = seeded(seed);
  const directory = FROZEN.indexOf('PK\x01\x02');
  const ways = [
    () => scramble(FROZEN, random),
    () =>
      Buffer.concat([FROZEN.subarray(0, directory), scramble(FROZEN.subarray(directory), random)]),
    ...[0, 1].map(
      () => () =>
        repacked((files) =>
          Object.assign(files, { 'pack.txt': mangleManifest(files['pack.txt'], random) }),
        ),
    ),
    ...[0, 1].map(() => () => repacked((files) => mangleFile(files, random))),
  ];
  return Array.from({ length: count }, (_, at) => ways[at % ways.length]());
}
