import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { blockSvg, pngOf, RED, themeWith } from '../support/art';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { rasterLog } from '../support/raster-log';
import { expect, test } from '../support/studio';

const MISREAD = blockSvg('hsl(0,80%,50%)');

test('findings follow the disk unasked, and a whole rule is fixed or waived by keyboard', async ({
  launch,
}) => {
  const theme = tempFolder({
    'vector/kettle.svg': MISREAD,
    'vector/teapot.svg': MISREAD,
    'res/lamp.png': pngOf(24, RED),
  });
  const { page, button, type, settled } = await launch({ theme });
  const status = page.getByRole('contentinfo').getByRole('button');
  const rules = page.getByRole('listbox', { name: 'Rules' }).getByRole('option');
  await expect(status).toHaveText(/^1 error, 1 warning/);
  writeFiles(theme, { 'res/gear.png': pngOf(32, RED) });
  await expect(status).toHaveText(/^1 error, 2 warnings/);

  await status.press('Enter');
  await settled();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run(document));
  expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);

  await expect(rules.first()).toContainText('SVGs that wx draws wrongly');
  await button('Fix rule').press('Enter');
  await expect(rules.filter({ hasText: 'wx draws wrongly' })).toHaveCount(0);
  expect(readFileSync(join(theme, 'vector/teapot.svg'), 'utf8')).not.toContain('hsl');
  await page.keyboard.press('Control+z');
  await expect(rules.first()).toContainText('2 files are drawn wrongly by wx');

  // Two sizes are two causes of one rule.
  const enlarged = rules.filter({ hasText: 'Enlarged at some scales' });
  await expect(enlarged).toHaveCount(2);
  await enlarged.first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Waive rule…' }).press('Enter');
  await type('Reason', 'Being redrawn');
  await expect(enlarged).toHaveCount(0);
  expect(JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8')).waivers).toEqual([
    { rule: 'enlarged', reason: 'Being redrawn' },
  ]);
  writeFiles(theme, { 'res/plug.png': pngOf(24, RED) });
  await expect(rules.filter({ hasText: 'Waived' }).locator('.count')).toHaveText('3');
});

test('a check that is held up never passes for whole, and the window shares its cache with the command line', async ({
  launch,
}) => {
  const theme = themeWith({ 'wxART_COPY/16.png': pngOf(16, RED) }, { scales: [1, 2] });
  const env = { ARTSTACK_CACHE: tempFolder(), ARTSTACK_JOBS: '1' };
  const rasterPids = ({ app }) =>
    app.evaluate(({ app }) =>
      app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Artstack images' ? pid : [])),
    );
  const first = await launch({ theme, env });
  const { page, tab, button } = first;
  const status = page.getByRole('contentinfo').getByRole('button', { name: /Checking|warning/ });
  await expect(status).toHaveText(/^\d+ warnings/);
  await first.settled();
  await tab('Checks');
  await expect(button('Accept all')).toBeEnabled();

  const [pid] = await rasterPids(first);
  process.kill(pid, 'SIGSTOP');
  try {
    writeFiles(theme, { 'art/wxART_CUT/16.png': pngOf(16, [0, 90, 200, 255]) });
    await expect(status).toHaveText(/^Checking….*so far$/);
    await expect(page.getByRole('progressbar', { name: 'Checking' })).toBeVisible();
    await expect(page.getByRole('option', { name: /Enlarged at some scales/ })).toBeVisible();
    for (const name of ['Accept all', 'Save report…']) await expect(button(name)).toBeDisabled();
  } finally {
    process.kill(pid, 'SIGCONT');
  }
  await expect(
    page.getByRole('option', { name: /2 icons have no drawing large enough/ }),
  ).toBeVisible();
  await expect(button('Accept all')).toBeEnabled();
  await first.app.close();

  const log = rasterLog();
  expect(artstack(['check', theme], { env: { ...env, ...log.env } }).stdout).toContain('wxART_CUT');
  expect(log.take().processes).toBe(0);
  const second = await launch({ theme, env });
  await expect(
    second.page.getByRole('contentinfo').getByRole('button', { name: /^\d+ warnings/ }),
  ).toBeVisible();
  await second.settled();
  expect(await rasterPids(second)).toEqual([]);
});
