import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { themeIconName } from '../../electron/freedesktop/stock';
import { BitmapBundle } from '../../shared/wx/bundle';
import { disableBitmap, disabledRule } from '../../shared/wx/disabled';
import { displayBundle } from '../../shared/wx/display';
import { findFallback } from '../../shared/wx/fallback';
import { ART_IDS } from '../../shared/wx/ids';
import { drawPicture } from '../../shared/wx/picture';
import { sharedToolSize } from '../../shared/wx/toolbar';
import { bitmapOf, blockSvg, readImage } from '../support/art';
import { tempFolder } from '../support/files';
import { askPeer, peerBitmap, peerPath } from '../support/peers';
import { seeded } from '../support/random';
import { PYTHON, realTarget } from '../support/real-wx';

const target = realTarget();
const random = seeded(13);
const level = () => random.below(256);
const forPeer = ({ width, height, data }) => [width, height, Buffer.from(data).toString('base64')];

/** Every bitmap is noise of its own, so only the right one, rescaled in the right way, can be found. */
const CASES = [
  ...[[16], [16, 32], [32], [16, 24], [16, 64], [24, 32, 48]].map((sides) => ['toolbar', sides]),
  ['fixed', [16, 32]],
  ['fixed', [24]],
  ...['button', 'static', 'menu'].flatMap((control) => [
    [control, [16, 32]],
    [control, [16, 24, 48]],
  ]),
  ...['toolbar', 'button', 'menu'].map((control) => [control, [16, 32], true]),
  ['dialog', [32, 64, 96]],
].map(([control, sides, isDisabled = false]) => ({
  control,
  sides,
  isDisabled,
  bitmaps: sides.map((side) => bitmapOf(side, () => [level(), level(), level(), 255])),
}));

/** Whether the bitmap is anywhere on the screen, over the colour that lies left of each of its rows. */
function isOnScreen(screen, { width, height, data }, tolerance) {
  const isAt = (left, top) => {
    for (let y = 0; y < height; y++) {
      const row = ((top + y) * screen.width + left) * 4;
      for (let at = 0; at < width * 4; at++) {
        const own = y * width * 4 + at;
        const alpha = data[own | 3] / 255;
        const blended = data[own] * alpha + screen.data[row - 4 + (at % 4)] * (1 - alpha);
        if (at % 4 < 3 && Math.abs(screen.data[row + at] - blended) > tolerance) return false;
      }
    }
    return true;
  };
  for (let top = 0; top + height <= screen.height; top++)
    for (let left = 1; left + width <= screen.width; left++) if (isAt(left, top)) return true;
  return false;
}

function screenshots(scale, appearance) {
  const folder = tempFolder({
    'gtk-3.0/settings.ini': '[Settings]\ngtk-enable-animations=0\ngtk-menu-images=1\n',
  });
  const display = `-screen 0 ${640 * scale}x${200 * scale}x24 -noreset`;
  execFileSync('xvfb-run', ['-a', '-s', display, PYTHON, peerPath('wx-controls.py'), folder], {
    input: JSON.stringify(CASES.map((one) => ({ ...one, bitmaps: one.bitmaps.map(forPeer) }))),
    env: {
      ...process.env,
      NO_AT_BRIDGE: '1',
      XDG_CONFIG_HOME: folder,
      GDK_SCALE: String(scale),
      GTK_THEME: `Adwaita:${appearance}`,
    },
    timeout: 100_000,
    stdio: 'pipe',
  });
  const [frame, menu, dialog] = ['frame', 'menu', 'dialog'].map((name) =>
    readImage(join(folder, `${name}.ppm`)),
  );
  return { frame, menu, dialog };
}

test.each([
  [1, 'light'],
  [2, 'dark'],
  [3, 'light'],
])(
  'real wxGTK controls show the previewed pixels at scale %i, on %s',
  async (scale, appearance) => {
    const screens = screenshots(scale, appearance);
    const bundles = CASES.map(({ bitmaps }) => BitmapBundle.fromBitmaps(bitmaps, target));
    const absent = [];
    for (const [at, { control, sides, isDisabled }] of CASES.entries()) {
      const beside = bundles.filter((_, other) => CASES[other].control === control);
      const fixed = control === 'fixed' ? { side: 48, isDips: true } : undefined;
      const { shown } = await displayBundle(bundles[at], scale, target, {
        imposed: /toolbar|fixed/.test(control)
          ? sharedToolSize(beside, scale, target, fixed)
          : undefined,
        asBitmap: control === 'dialog',
      });
      const look = isDisabled ? disabledRule(control, target, appearance).look : 'unchanged';
      const bitmap = disableBitmap(await drawPicture(shown), look);
      if (!isOnScreen(screens[control] ?? screens.frame, bitmap, isDisabled ? 1.5 : 0))
        absent.push(`${isDisabled ? 'disabled ' : ''}${control} of ${sides}`);
    }
    expect(absent).toEqual([]);
  },
);

test('the disabled looks of wxMSW equal the wxImage calls that it makes them with', () => {
  const image = bitmapOf(256, (x) => [x, level(), level(), 255], 8);
  const real = askPeer('wx-disabled.py', [], forPeer(image));
  for (const look of ['lightened', 'darkened', 'greyed'])
    expect(disableBitmap(image, look).data, look).toEqual(peerBitmap(real[look]).data);
});

test('with no provider of the app’s, real wxGTK gives every standard ID the size of its placeholder', async () => {
  const requests = ART_IDS.flatMap((id) =>
    ['TOOLBAR', 'MENU', 'MESSAGE_BOX', 'OTHER'].map((client) => ({
      id,
      client: `wxART_${client}_C`,
      scale: 1,
    })),
  );
  // A theme with every size. One that lacks a size gives its nearest instead.
  const names = ART_IDS.map(themeIconName).filter((name) => !name.startsWith('wxART_'));
  const config = tempFolder({
    'gtk-3.0/settings.ini': '[Settings]\ngtk-icon-theme-name=Whole\n',
    'icons/Whole/index.theme':
      '[Icon Theme]\nName=Whole\nDirectories=any\n[any]\nSize=16\nType=Scalable\nMinSize=8\nMaxSize=512\n',
    ...Object.fromEntries(names.map((name) => [`icons/Whole/any/${name}.svg`, blockSvg()])),
  });
  const asked = requests.map(({ id, client }) => ['bitmap', id, client, 0, 1]);
  const real = askPeer('wx-art.py', [], asked, { XDG_CONFIG_HOME: config, XDG_DATA_HOME: config });
  const ours = await Promise.all(requests.map((request) => findFallback(request, { target })));
  const line = ({ id, client }, width, height) => `${id} ${client} ${width}×${height}`;
  expect(ours.map(({ size }, at) => line(requests[at], size.width, size.height))).toEqual(
    real.map(([width, height], at) => line(requests[at], width, height)),
  );
});
