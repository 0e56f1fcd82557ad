// The run-time loaders in real wx. The C++ one is built once, under AddressSanitizer.
import { zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readPack } from '../../electron/packs/read-pack';
import { centre } from '../support/art';
import { buildApps, packFile, startApp } from '../support/pack-app';
import { liveTests } from '../support/pack-live';
import {
  FROZEN,
  FROZEN_ANSWERS,
  mangledPacks,
  refusedPacks,
  repacked,
} from '../support/pack-mangling';
import { sizeTests } from '../support/pack-sizes';
import { peerBitmap } from '../support/peers';
import { LANGUAGES } from '../support/real-wx';

/** More, or other seeds, for a longer hunt. */
const MANGLED = Number(process.env.ARTSTACK_MANGLED ?? 240);

let [apps, mangled] = [null, null];
beforeAll(async () => {
  apps = await buildApps();
  mangled = await Promise.all(
    mangledPacks(MANGLED).map(async (bytes) => ({
      path: packFile(bytes),
      isSound: await readPack(bytes, 'pack.zip').then(
        () => true,
        ({ code }) => !['unreadable', 'limit', 'too-new'].includes(code),
      ),
    })),
  );
});

const frozenRequests = FROZEN_ANSWERS.flatMap(([shade, id, client, side, scale]) => [
  ['shade', shade],
  ['bundle', id, client, side, side, scale],
]);

async function expectFrozenArt(app) {
  const bitmaps = (await app.ask(...frozenRequests)).filter((_, at) => at % 2).map(peerBitmap);
  expect(bitmaps.map((bitmap) => [bitmap.width, bitmap.height, centre(bitmap)])).toEqual(
    FROZEN_ANSWERS.map((row) => row.slice(5)),
  );
}

describe.each(LANGUAGES)('the %s loader', (language) => {
  const command = () => apps[language];
  describe('at any size', () => sizeTests(command));
  describe.each([1, 2])('in a window at scale %i', (scale) => liveTests(language, command, scale));

  describe('given a file', () => {
    let app = null;
    beforeAll(async () => {
      app = await startApp(command());
    });
    afterAll(async () => expect(await app.close()).toEqual({ status: 0, stderr: '' }));

    test('reads version 1, also as another tool zips it', async () => {
      const stored = repacked(
        (files) => Object.assign(files, { 'art/': new Uint8Array() }),
        (files) => zipSync(files, { level: 0 }),
      );
      for (const bytes of [stored, FROZEN]) {
        expect(await app.ask(['load', packFile(bytes)])).toEqual(['']);
        await expectFrozenArt(app);
      }
    });

    test('refuses a damaged, oversized or newer pack with a reason, and keeps its icons', async () => {
      for (const [name, bytes, reason] of refusedPacks()) {
        const path = packFile(bytes);
        const [error] = await app.ask(['load', path]);
        expect([name, error.startsWith(`${path}: `), error]).toEqual([
          name,
          true,
          expect.stringMatching(reason),
        ]);
      }
      await expectFrozenArt(app);
    });

    test('refuses the mangled packs that Artstack refuses, and draws all of the others', async () => {
      const ids = [...new Set(FROZEN_ANSWERS.map(([, id]) => id))];
      const draws = ids.flatMap((id) => [
        ['bundle', id, 'wxART_TOOLBAR_C', -1, -1, 1],
        ['bundle', id, 'wxART_OTHER_C', 13, 19, 1.5],
        ['bitmap', id, 'wxART_MENU_C', 32, 32],
      ]);
      const verdicts = [];
      for (const [at, { path }] of mangled.entries()) {
        const [error] = await app.ask(['load', path]);
        verdicts.push(error === '');
        if (!error)
          await app.ask(['shade', at % 4 ? 'light' : 'dark'], ...draws, [
            'icons',
            ids[at % ids.length],
            'wxART_OTHER_C',
          ]);
      }
      expect(mangled.flatMap(({ isSound }, at) => (isSound === verdicts[at] ? [] : at))).toEqual(
        [],
      );
      const share = verdicts.filter(Boolean).length / MANGLED;
      expect([share > 0.15, share < 0.6]).toEqual([true, true]);
    });
  });
});
