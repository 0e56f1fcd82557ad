import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { centre } from '../../e2e/support/art';
import { FROZEN, FROZEN_ANSWERS, refusedPacks, repacked } from '../../e2e/support/pack-mangling';
import { artsOf } from '../../shared/pack/format';
import { decodeText, encodeText } from '../../shared/text';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { Resolver } from '../providers/resolver';
import { isPackZip } from '../shipped/pack-file';
import { packLayer } from './pack-layer';
import { readPack } from './read-pack';

const crlf = repacked((files) => {
  const text = decodeText(files['pack.txt']).replace('\nend', '\nx-tool its own\nend');
  files['pack.txt'] = encodeText(text.replaceAll('\n', '\r\n'));
});

test.each([
  ['as it was written', FROZEN],
  ['with CRLF and another tool’s record', crlf],
])('version 1 reads and draws %s', async (_, bytes) => {
  const pack = await readPack(bytes, 'pack.zip');
  expect([pack.name, pack.licenses.map(({ name }) => name)]).toEqual([
    'Version 1 · frozen',
    ['Sample'],
  ]);
  const layer = packLayer(pack);
  const model = new Resolver(
    [{ index: 0, name: 'Pack', kind: 'theme', enabled: true, layer }],
    DEFAULT_TARGET,
  );
  for (const [appearance, id, client, side, scale, ...answer] of FROZEN_ANSWERS) {
    const { bitmap } = await model.draw({
      id,
      client,
      size: side > 0 ? side : undefined,
      scale,
      appearance,
    });
    expect([id, bitmap.width, bitmap.height, centre(bitmap)]).toEqual([id, ...answer]);
  }
});

test('its files come out as ordinary SVGs and PNGs', async () => {
  const pack = await readPack(FROZEN, 'pack.zip');
  const startOf = async (id) => {
    const [art] = artsOf(pack.icons.find((icon) => icon.id === id));
    return decodeText((await pack.extract(art.file, art)).subarray(1, 4));
  };
  expect(await Promise.all(['banner', 'painted', 'many-colours'].map(startOf))).toEqual([
    'svg',
    'PNG',
    'PNG',
  ]);
});

test('a damaged, oversized or newer pack is refused by name, with the reason', async () => {
  for (const [name, bytes, reason] of refusedPacks()) {
    const message = await readPack(bytes, 'pack.zip').then(String, (error) => error.message);
    expect([name, message.startsWith('pack.zip: '), message]).toEqual([
      name,
      true,
      expect.stringMatching(reason),
    ]);
  }
});

test('a pack is told from other files by its content', async () => {
  const others = [
    zipSync({ 'a.png': new Uint8Array(9) }),
    zipSync({ 'pack.txt': encodeText('A texture pack') }),
    encodeText('pack.txt'),
  ];
  expect(await Promise.all([FROZEN, ...others].map(isPackZip))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
