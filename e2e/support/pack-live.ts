// What a pack's app shows as the pack and the appearance change, judged on screenshots.
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { centre, pngOf, RED, themeWith } from './art';
import { tempFolder } from './files';
import { packFile, packOf, startApp } from './pack-app';
import { peerBitmap } from './peers';

const BOTH = 'tool plain-tool button bitmap-button toggle static aui event'.split(' ');
const CONTROLS = { 'C++': [...BOTH, 'generic', 'tab', 'tree', 'list'], Python: [...BOTH, 'xrc'] };
const IDS = [...new Set(Object.values(CONTROLS).flat()), 'own', 'menu', 'frame'];
const LOOKS = ['first', 'first dark', 'second', 'second dark'];
const PATIENCE = { timeout: 60_000, interval: 200 };

/** Red tells the ID and green the look, with a blue that no GTK theme has beside them. */
const colorOf = (id, look) => [15 * IDS.indexOf(id) + 3, 60 * LOOKS.indexOf(look) + 20, 201, 255];

async function livePack(name, ids = IDS) {
  const art = ids.flatMap((id) => [
    [`${id}/16.png`, pngOf(16, colorOf(id, name))],
    [`${id}/24.png`, pngOf(24, colorOf(id, name))],
    [`${id}/dark/16.png`, pngOf(16, colorOf(id, `${name} dark`))],
    [`${id}/dark/24.png`, pngOf(24, colorOf(id, `${name} dark`))],
  ]);
  return (await packOf(themeWith(Object.fromEntries(art), { formatVersion: 2 }))).bytes;
}

/** The look of each ID that is on the screen. */
function looksIn(rgb) {
  const counts = new Map();
  for (let at = 0; at < rgb.length; at += 3) {
    const [id, look] = [IDS[(rgb[at] - 3) / 15], LOOKS[(rgb[at + 1] - 20) / 60]];
    if (rgb[at + 2] === 201 && id && look)
      counts.set(`${id}=${look}`, (counts.get(`${id}=${look}`) ?? 0) + 1);
  }
  return [...counts].flatMap(([seen, count]) => (count >= 100 ? seen : [])).sort();
}

export function liveTests(language, command, scale) {
  let [app, first, second] = [null, null, null];
  const watched = join(tempFolder(), 'watched.zip');
  const replace = (bytes) => {
    writeFileSync(`${watched}.new`, bytes);
    renameSync(`${watched}.new`, watched);
  };
  // The tool called `own` has a bitmap of the app's making, which must be left alone.
  const shows = (look, more = []) =>
    expect
      .poll(() => looksIn(app.screenshot()), PATIENCE)
      .toEqual(
        [...[...CONTROLS[language], ...more].map((id) => `${id}=${look}`), 'own=first'].sort(),
      );
  const colorAt = async (...request) => centre(peerBitmap((await app.ask(request))[0]));

  beforeAll(async () => {
    [first, second] = [await livePack('first'), await livePack('second')];
    app = await startApp(command(), { GDK_SCALE: String(scale) });
    expect(await app.ask(['load', packFile(first)], 'window')).toEqual(['', '']);
  });
  afterAll(async () => expect(await app.close()).toEqual({ status: 0, stderr: '' }));

  test('one call shows another appearance and another pack, and tells the app once', async () => {
    await shows('first');
    await app.ask('shade dark', 'refresh');
    await shows('first dark');
    await app.ask(['load', packFile(second)], 'shade light', 'refresh');
    await shows('second');
    expect(await colorAt('frame-icon')).toEqual(colorOf('frame', 'second'));
    expect(await app.ask('changes')).toEqual([2]);
  });

  test('a menu that has been open before shows the new art', async () => {
    const showsInMenu = async (look) => {
      await app.ask('open-menu');
      await shows(look, ['menu']);
      // GTK ignores a click that comes soon after the one that opened the menu.
      await expect
        .poll(async () => (await app.ask('close-menu')) && looksIn(app.screenshot()), PATIENCE)
        .not.toContain(`menu=${look}`);
    };
    await showsInMenu('second');
    await app.ask(['load', packFile(first)], 'refresh');
    await showsInMenu('first');
  });

  // The rest does not depend on the scale.
  if (scale > 1) return;

  test('it follows the system’s switch, both ways, with no call', async () => {
    await app.ask('shade system', 'refresh', 'desktop HighContrastInverse');
    await shows('first dark');
    await app.ask('desktop Adwaita');
    await shows('first');
  });

  test('a watched file shows each time it is whole, and otherwise the icons stay', async () => {
    const errors = () => expect.poll(async () => (await app.ask('error'))[0], PATIENCE);
    expect(await app.ask(['watch', watched])).toEqual([`${watched}: there is no such file`]);
    replace(second);
    await shows('second');
    writeFileSync(watched, first.subarray(0, first.length >> 1));
    await errors().toMatch(/cut short/);
    rmSync(watched);
    await errors().toMatch(/no such file/);
    await app.ask('refresh');
    await shows('second');
    replace(first);
    await shows('first');
    await errors().toBe('');
    await app.ask('stop');
  });

  test('an ID that the new pack lacks comes from beneath, and a loaded pack lies over a built-in one', async () => {
    const bundle = (id) => ['bundle', id, 'wxART_TOOLBAR_C', -1, -1, 1];
    const few = await livePack('second', ['static']);
    await app.ask(['load-over-small', packFile(first)], ['load', packFile(few)], 'shade dark');
    expect(await colorAt(...bundle('static'))).toEqual(colorOf('static', 'second dark'));
    expect(await colorAt(...bundle('tool'))).toEqual(colorOf('tool', 'first'));
    expect(await colorAt(...bundle('small'))).toEqual(RED);
    await app.ask('unload');
    expect(await colorAt(...bundle('static'))).toEqual(colorOf('static', 'first'));
    if (language === 'Python') return;
    // A bundle that wx has cached goes over to the provider that takes its own one's place.
    await app.ask('replace', ['load', packFile(second)]);
    expect(await colorAt(...bundle('tool'))).toEqual(colorOf('tool', 'second'));
  });
}
