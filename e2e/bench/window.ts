import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { artstack } from '../support/cli';
import { tempFolder } from '../support/files';
import { AS_ROOT, electronPath, launchStudio, studioEnv } from '../support/studio';
import { median, medians, ms, report, reportRatio } from './measure';

const EMPTY_WINDOW = `import { app, BrowserWindow } from 'electron';
app.setPath('userData', process.env.ARTSTACK_HOME);
app.whenReady().then(() => new BrowserWindow({ width: 1360, height: 860 }).loadURL('data:text/html,<p>Empty'));`;

export async function timeLaunch(args, home, isPainted) {
  const executablePath = await electronPath();
  const start = performance.now();
  const app = await _electron.launch({
    executablePath,
    args: [...AS_ROOT, ...args],
    env: studioEnv(home),
  });
  await (await app.firstWindow()).waitForFunction(isPainted);
  const elapsed = performance.now() - start;
  await app.close();
  return elapsed;
}

export function timeEmptyWindow() {
  const folder = tempFolder({ 'main.mjs': EMPTY_WINDOW });
  return timeLaunch(
    [join(folder, 'main.mjs')],
    folder,
    () => performance.getEntriesByName('first-contentful-paint').length > 0,
  );
}

export async function launch() {
  const home = tempFolder();
  const studio = (folder) =>
    timeLaunch(
      ['dist/main.js'],
      folder,
      () => document.querySelector('canvas') && !document.querySelector('[aria-busy=true]'),
    );
  await studio(home);
  const [usual, first, peer] = await medians(
    7,
    () => studio(home),
    () => studio(tempFolder()),
    timeEmptyWindow,
  );
  reportRatio('Launch to the first pictures', usual, peer, 2);
  reportRatio('The same on the very first launch', first, peer, 2);
}

/** In the page: the time from a control changing to the frame that shows every cell. */
async function timeChange([selector, index]) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const control = document.querySelector(selector);
  const start = performance.now();
  if (control.tagName === 'SELECT') {
    control.selectedIndex = index;
    control.dispatchEvent(new Event('change', { bubbles: true }));
  } else control.querySelectorAll('input')[index].click();
  do await frame();
  while (document.querySelector('.cell[aria-busy=true]'));
  return performance.now() - start;
}

/** In the page: the time from a click that edits to the frame in which the cell and the inspector show it. */
async function timeEdit(label) {
  const read = () =>
    ['#focused-cell canvas', '.magnifier canvas'].map((selector) =>
      document.querySelector(selector).toDataURL(),
    );
  const before = read();
  const start = performance.now();
  document.querySelector(`[aria-label="${label}"]`).click();
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (read().some((now, at) => now === before[at]));
  return performance.now() - start;
}

export async function response() {
  const theme = join(tempFolder(), 'theme');
  artstack(['new', theme, '--from', 'Papirus']);
  const { page, app, choose, cell } = await launchStudio({ theme });
  await page.getByRole('radio', { name: 'Matrix' }).check();
  const repeat = async (measure) => {
    const times = [];
    for (let run = 0; run < 21; run++) {
      times.push(await measure(run));
      await page.waitForTimeout(250);
    }
    return median(times.slice(6));
  };
  const row = (work, time) =>
    report(work, ms(time), '100 ms', `${(time / 100).toFixed(2)}×`, 'under 1×', time < 100);
  row(
    'Changing client',
    await repeat((run) => page.evaluate(timeChange, ['[aria-label=Client]', (run + 1) % 2])),
  );
  row(
    'Changing appearance',
    await repeat((run) => page.evaluate(timeChange, ['[aria-label=Appearance]', (run + 1) % 2])),
  );
  await cell('ADD_BOOKMARK', 'Menu', '100%').click();
  await page.getByRole('button', { name: 'Nudge left' }).waitFor();
  row(
    'One edit showing everywhere',
    await repeat((run) => page.evaluate(timeEdit, run % 2 ? 'Nudge left' : 'Nudge right')),
  );
  await choose('Columns', 'By client');
  row(
    'Changing scale',
    await repeat((run) => page.evaluate(timeChange, ['[aria-label=Scale]', ((run + 1) % 2) * 2])),
  );
  await app.close();
}

/** Wheels through a list and searches it, five times over, and reports each process's longest task. */
export async function reportLongTasks({ page, app }, list, what) {
  await list.locator('canvas').first().waitFor();
  const box = await list.boundingBox();
  await page.mouse.move(box.x + 200, box.y + 200);
  await page.getByRole('searchbox').focus();
  await page.waitForTimeout(2000);

  const rounds = [];
  for (const word of ['folder', 'edit', 'network', 'media', 'weather']) {
    // Chromium reports only tasks of over 50 ms. In main, the event loop's longest stall stands in.
    await page.evaluate(() => {
      window.observer?.disconnect();
      window.longest = 0;
      window.observer = new PerformanceObserver((tasks) =>
        Object.assign(window, {
          longest: Math.max(window.longest, ...tasks.getEntries().map(({ duration }) => duration)),
        }),
      );
      window.observer.observe({ type: 'longtask' });
    });
    await app.evaluate(() => {
      globalThis.stalls = process
        .getBuiltinModule('perf_hooks')
        .monitorEventLoopDelay({ resolution: 1 });
      globalThis.stalls.enable();
    });
    for (let step = 0; step < 60; step++) {
      await page.mouse.wheel(0, step % 20 === 19 ? 8000 : 120);
      await page.waitForTimeout(16);
    }
    await page.keyboard.type(word, { delay: 120 });
    await page.waitForTimeout(400);
    for (const _ of word) await page.keyboard.press('Backspace', { delay: 60 });
    rounds.push([
      await page.evaluate(() => window.longest),
      await app.evaluate(() => globalThis.stalls.max / 1e6),
    ]);
  }
  for (const [at, place] of ['renderer', 'main process'].entries()) {
    const longest = rounds.map((round) => round[at]);
    const shown = (time) => (time === 0 ? 'under 50 ms' : ms(time));
    report(
      `Longest task in the ${place}, scrolling and searching ${what}`,
      shown(median(longest)),
      '50 ms',
      `worst round: ${shown(Math.max(...longest))}`,
      'none over',
      Math.max(...longest) <= 50,
    );
  }
}

export async function scrolling() {
  const studio = await launchStudio();
  await studio.tab('Library');
  await studio.choose('Source', 'Papirus');
  await reportLongTasks(
    studio,
    studio.page.getByRole('listbox', { name: 'Icon names' }),
    'Papirus',
  );
  await studio.app.close();
}
