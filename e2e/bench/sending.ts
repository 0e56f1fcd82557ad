// From an edit in the studio to a real wx app having refreshed its toolbar.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { artstack } from '../support/cli';
import { tempFolder } from '../support/files';
import { peerPath } from '../support/peers';
import { launchStudio } from '../support/studio';
import { median, ms, report } from './measure';

const shade = (run) => `#${(0x204080 + run * 0x101010).toString(16)}`;

/** Each run's edit is new, so that no picture of it is in the cache. */
const EDITS = {
  'One icon’s edit': (run) => ({
    type: 'nudge',
    paths: ['art/wxART_FOLDER/any.svg'],
    dx: 1,
    dy: run % 2,
  }),
  'A new accent': (run) => ({ type: 'set-role', role: 'accent', shades: { light: shade(run) } }),
  'A new stroke width': (run) => ({ type: 'set-look', look: { strokeWidth: 1 + run / 8 } }),
};

export async function sending() {
  const folder = tempFolder();
  const [theme, file] = [join(folder, 'theme'), join(folder, 'live.zip')];
  artstack(['new', theme, '--from', 'lucide']);
  artstack([
    'export',
    theme,
    '--format',
    'wx-pack',
    '--embed',
    'lean',
    '--out',
    join(folder, 'py'),
  ]);
  const { page, app, type, button } = await launchStudio({ theme });
  const sent = () => button('Sent to the app').waitFor();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('Send to a running');
  await page.keyboard.press('Enter');
  await type('Pack file', file);
  await page.getByRole('checkbox', { name: 'Send to a running app' }).check();
  await button('Close').click();
  await sent();

  const args = [peerPath('wx-watch.py'), join(folder, 'py'), file, 'wxART_FOLDER'];
  const peer = spawn('/usr/bin/python3', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const lines = createInterface({ input: peer.stdout })[Symbol.asyncIterator]();
  const nextLine = async () => {
    if ((await lines.next()).done) throw new Error('The wx app ended.');
  };
  try {
    await nextLine();
    for (const [name, editOf] of Object.entries(EDITS)) {
      const times = [];
      for (let run = 0; run < 5; run++) {
        await page.getByText('so far').waitFor({ state: 'hidden', timeout: 60_000 });
        await page.waitForTimeout(1000);
        const start = performance.now();
        const outcome = await page.evaluate((edit) => window.artstack.edit(edit), editOf(run));
        if (!outcome.ok) throw new Error(outcome.message);
        await nextLine();
        times.push(performance.now() - start);
        await sent();
      }
      const time = median(times);
      report(`${name} showing in a running app`, ms(time), '', '', 'under 1 s', time < 1000);
    }
  } finally {
    peer.kill();
    await app.close();
  }
}
