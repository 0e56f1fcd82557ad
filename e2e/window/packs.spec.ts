import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { blockSvg, readImage, themeWith } from '../support/art';
import { seriousFaults } from '../support/axe';
import { artstack } from '../support/cli';
import { tempFolder, writeFiles } from '../support/files';
import { peerPath } from '../support/peers';
import { compileArguments } from '../support/real-wx';
import { expect, test } from '../support/studio';

const run = (...args) => expect(artstack(args)).toMatchObject({ status: 0 });

/** The opaque pixels of a bitmap, as offsets from the first and colours. */
function inkOf({ width, data }) {
  const all = Array.from({ length: data.length / 4 }, (_, at) => at)
    .filter((at) => data[at * 4 + 3] === 255)
    .map((at) => [at % width, Math.floor(at / width), [...data.slice(at * 4, at * 4 + 3)].join()]);
  expect(all.length).toBeGreaterThan(50);
  return all.map(([x, y, color]) => [x - all[0][0], y - all[0][1], color]);
}

/** Whether a screenshot of the app's corner of the screen has this ink in it. */
function isOnScreen(ink) {
  const file = join(tempFolder(), 'screen.png');
  execFileSync('import', ['-window', 'root', '-crop', '150x90+0+0', '+repage', file]);
  const { width, height, data } = readImage(file);
  const colorAt = (at) => [...data.subarray(at * 4, at * 4 + 3)].join();
  return Array.from({ length: width * height }).some((_, at) =>
    ink.every(([x, y, color]) => colorAt(at + y * width + x) === color),
  );
}

function buildApp(loaders) {
  const sources = [peerPath('wx-watch.cpp'), join(loaders, 'ArtstackPack.cpp')];
  const { program, args } = compileArguments(sources, [`-I${loaders}`]);
  const compiler = spawn('c++', args, { stdio: 'inherit' });
  return once(compiler, 'exit').then(([status]) => {
    expect(status).toBe(0);
    return program;
  });
}

async function command({ page }, name) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
}

test('a running wx app shows an edit, then dark, then a second pack, with no restart', async ({
  launch,
}) => {
  test.setTimeout(240_000);
  const folder = tempFolder();
  const [theme, file] = [join(folder, 'theme'), join(folder, 'live pack.zip')];
  const second = themeWith({ 'wxART_FOLDER/any.svg': blockSvg('#148c3c') }, { formatVersion: 2 });
  run('new', theme, '--from', 'lucide');
  run('export', second, '--format', 'wx-pack', '--out', join(folder, 'second'));
  const building = buildApp(join(folder, 'second'));
  const studio = await launch({ theme });
  const { page, dialog, button, tab, type, cell, pixels, settled, search } = studio;
  const previewed = async () => {
    await tab('Preview');
    await search('FOLDER');
    await expect(cell('FOLDER', 'Toolbar', '100%').locator('canvas')).toBeVisible();
    await settled();
    return inkOf(await pixels(cell('FOLDER', 'Toolbar', '100%')));
  };
  const shows = (ink) => expect.poll(() => isOnScreen(ink)).toBe(true);
  await page.getByRole('radio', { name: 'Light' }).check();

  await command(studio, 'Send to a running');
  await type('Pack file', file);
  await expect(dialog.getByText('Nothing is being sent.')).toBeVisible();
  expect(existsSync(file)).toBe(false);
  await dialog.getByRole('checkbox', { name: 'Send to a running app' }).check();
  await expect(dialog.getByText(/The file holds 58 icons/)).toBeVisible();
  await expect(dialog.getByText(`art->Watch("${file}");`)).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);
  await button('Close').click();

  const app = spawn(await building, [file], {
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { ...process.env, NO_AT_BRIDGE: '1' },
  });
  try {
    const before = await previewed();
    await shows(before);

    await tab('Palette');
    await button('Purple accent').click();
    await expect(button(/^Undo: /)).toBeEnabled();
    await expect.poll(previewed).not.toEqual(before);
    const recoloured = await previewed();
    await shows(recoloured);
    expect(isOnScreen(before)).toBe(false);
    await expect(button('Sent to the app')).toBeVisible();

    app.stdin.write('dark\n');
    await page.getByRole('radio', { name: 'Dark' }).check();
    await expect.poll(previewed).not.toEqual(recoloured);
    await shows(await previewed());

    app.stdin.write(`load ${join(folder, 'second/Test.zip')}\n`);
    const png = join(folder, 'second.png');
    run('render', second, 'wxART_FOLDER', '--client', 'toolbar', '--out', png);
    await shows(inkOf(readImage(png)));

    app.stdin.end();
    expect(await once(app, 'exit')).toEqual([0, null]);
  } finally {
    app.kill();
  }
});

test('the export dialog sizes each choice, the preview shows a lean pack, and a pack opens', async ({
  launch,
}) => {
  test.setTimeout(240_000);
  const folder = tempFolder();
  const [theme, out] = [join(folder, 'theme'), join(folder, 'Shipped.zip')];
  run('new', theme, '--from', 'lucide');
  const document = JSON.parse(readFileSync(join(theme, 'theme.json'), 'utf8'));
  writeFiles(theme, { 'theme.json': JSON.stringify({ ...document, scales: [1, 1.25, 2] }) });
  const studio = await launch({ theme });
  const { page, dialog, button, cell, pixels, settled, search, inspector, answerDialogs } = studio;
  await page.getByRole('radio', { name: 'Light' }).check();

  await page.keyboard.press('Control+e');
  await dialog.getByRole('radio', { name: 'Pack file' }).check();
  const kilobytes = async (embed) => {
    const choice = dialog.locator('label', { hasText: new RegExp(`^${embed}\\d+ kB`) });
    return Number(/\d+/.exec(await choice.textContent({ timeout: 120_000 }))[0]);
  };
  const whole = await kilobytes('Exact');
  await dialog.getByText('Narrow it to what the app uses').click();
  await dialog.getByRole('checkbox', { name: '125%' }).uncheck();
  await expect.poll(() => kilobytes('Exact')).toBeLessThan(whole);
  expect(await seriousFaults(page)).toEqual([]);
  await dialog.getByRole('radio', { name: /^Lean/ }).check();
  await dialog.getByRole('checkbox', { name: 'Only the pack' }).check();
  await dialog.getByRole('textbox', { name: 'Save to' }).fill(out);
  await dialog.getByRole('button', { name: 'Export', exact: true }).click();
  await expect(dialog.getByText('Exported 58 icons as 1 file')).toBeVisible();
  expect(await kilobytes('Lean')).toBe(Math.round(statSync(out).size / 1000));
  await button('Close').click();

  await search('COPY');
  const copy = cell('COPY', 'Toolbar', '125%');
  await copy.click();
  await settled();
  const exact = (await pixels(copy)).data;
  await command(studio, 'Preview as a lean');
  await expect(copy).toHaveAccessibleName(/from The lean pack/);
  await expect(inspector).toContainText('holds an SVG, which wx draws');
  const png = join(folder, 'copy.png');
  run('render', out, 'wxART_COPY', '--client', 'toolbar', '--scale', '1.25', '--out', png);
  const alphas = (data) => [...data].filter((_, at) => at % 4 === 3);
  expect(alphas((await pixels(copy)).data)).toEqual(alphas(readImage(png).data));
  expect(alphas(exact)).not.toEqual(alphas(readImage(png).data));
  await button('Show exact pixels').click();
  await expect.poll(async () => (await pixels(copy)).data).toEqual(exact);

  await answerDialogs(out);
  await command(studio, 'Open a pack');
  await expect(page).toHaveTitle('Shipped – Artstack');
  expect(readFileSync(join(folder, 'Shipped/art/wxART_COPY/any.svg'), 'utf8')).toContain('<path');
});
