import { join } from 'node:path';
import {
  BLUE,
  blockSvg,
  CLEAR,
  centre,
  pixel,
  pngOf,
  readImage,
  svgOf,
  themeWith,
} from '../support/art';
import { tempFolder } from '../support/files';
import { expect, test } from '../support/studio';

test('Electron’s raster process refuses a runaway file, and is replaced when killed', async ({
  launch,
}) => {
  const noise =
    '<filter id="f" x="-9" y="-9" width="19" height="19"><feTurbulence baseFrequency=".9" numOctaves="200"/></filter>';
  const folder = tempFolder({
    'slow.svg': svgOf(noise + '<rect width="16" height="16" filter="url(#f)"/>'.repeat(5000)),
    'good.svg': blockSvg('#06c'),
  });
  const { app, drop, matrix, dialog, button, settled } = await launch({
    theme: themeWith({ 'wxART_COPY/any.svg': blockSvg() }),
  });
  await settled();
  const pids = await app.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .filter(({ name }) => name === 'Artstack images')
      .map(({ pid }) => pid),
  );
  expect(pids).not.toEqual([]);
  for (const pid of pids) process.kill(pid, 'SIGKILL');

  await drop(matrix, [join(folder, 'slow.svg'), join(folder, 'good.svg')]);
  await expect(dialog).toContainText(/slow\.svg.*5 seconds of processor time/, { timeout: 90_000 });
  await expect(button('Import 1 drawing')).toBeEnabled();
});

test('a colour key is cleared from its finding', async ({ launch }) => {
  const keyed = pngOf(32, (x, y) =>
    Math.hypot(x - 15.5, y - 15.5) < 12 ? BLUE : [255, 0, 255, 255],
  );
  const theme = themeWith({ 'wxART_COPY/32.png': keyed });
  const { page, tab, button } = await launch({ theme });
  await tab('Checks');
  const rule = page.getByRole('option', { name: /meant to be transparent/ });
  await rule.click();
  await button('Make it transparent').click();
  await expect(rule).toHaveCount(0);
  await expect
    .poll(() => pixel(readImage(join(theme, 'art/wxART_COPY/32.png')), 0, 0))
    .toEqual(CLEAR);
  expect(centre(readImage(join(theme, 'art/wxART_COPY/32.png')))).toEqual(BLUE);
});
