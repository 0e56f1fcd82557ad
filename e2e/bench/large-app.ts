// An app with 5,000 icons, from the command line and in the window.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempFolder } from '../support/files';
import { launchStudio } from '../support/studio';
import { medians, papirusSample, peakMemory, reportRatio, timedArtstack } from './measure';
import { reportLongTasks, timeEmptyWindow, timeLaunch } from './window';

const ICONS_PER_MODULE = 25;

/** A wxPython app that hands each of these SVGs to wx. */
function appOf(files) {
  const tree = {};
  for (const [at, file] of files.entries()) {
    const path = `res/${basename(file, '.svg').replace(/[^a-z]+/gi, '-')}-n${at}.svg`;
    const module = `src/panel${Math.floor(at / ICONS_PER_MODULE)}.py`;
    tree[path] = readFileSync(file);
    tree[module] ??= 'import wx\n';
    tree[module] += `icon${at} = wx.BitmapBundle.FromSVGFile("${path}", wx.Size(24, 24))\n`;
  }
  return tempFolder(tree);
}

async function inWindow(app, home) {
  const open = () =>
    timeLaunch(
      ['dist/main.js', app],
      home,
      () =>
        document.querySelector('.tile canvas') && !document.querySelector('.tile[aria-busy=true]'),
    );
  await open();
  reportRatio(
    'Opening it to a painted gallery, once cached',
    ...(await medians(5, open, timeEmptyWindow)),
    2,
  );
  // At once, so that the check in the background is still under way.
  const studio = await launchStudio({ theme: app, home });
  await reportLongTasks(
    studio,
    studio.page.getByRole('listbox', { name: 'Gallery' }),
    'its gallery',
  );
  await studio.app.close();
}

export async function largeApp() {
  const files = papirusSample(5000);
  const [large, small, home] = [appOf(files), appOf(files.slice(0, 500)), tempFolder()];
  const { onMemory, reportPeak } = peakMemory();
  const scans = await medians(
    3,
    ...[large, small].map((app) => () => timedArtstack(['scan', app], { onMemory })),
  );
  reportRatio('`scan` of an app: 5,000 icons against 500', ...scans, 11);
  // This fills the window's cache too.
  const checked = await timedArtstack(['check', large], { onMemory, cache: join(home, 'cache') });
  reportRatio('`check` of it', checked, await timedArtstack(['check', small]), 11);
  reportPeak('Peak memory of those, all processes');
  await inWindow(large, home);
}
