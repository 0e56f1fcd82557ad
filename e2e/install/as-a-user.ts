import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, expect } from '@playwright/test';
import { tempFolder } from '../support/files';
import { drive, studioEnv } from '../support/studio';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, DISPLAY: '' },
    stdio: 'pipe',
  });

/** Starts a studio as a user would, and drives it over Chromium's debugging port: release fuses rule out Playwright's usual way. */
export async function withStudio(command, args, env, use) {
  const home = tempFolder();
  const child = spawn(command, [...args, '--remote-debugging-port=0'], {
    cwd: home,
    env: { ...studioEnv(home), ...env },
  });
  const exited = once(child, 'exit');
  try {
    const address = await new Promise((found, failed) => {
      let log = '';
      child.stderr.on('data', (chunk) => {
        log += chunk;
        const [url] = /ws:\/\/\S+(?=\s)/.exec(log) ?? [];
        if (url) found(url);
      });
      exited.then(() => failed(new Error(`The studio ended early:\n${log}`)));
    });
    const browser = await chromium.connectOverCDP(address);
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const studio = drive(browser.contexts()[0].pages()[0]);
    studio.page.setDefaultTimeout(180_000);
    await studio.choose('Port', 'Windows');
    await expect(
      studio.cell('HELP_SIDE_PANEL', 'Toolbar', '200%').locator('canvas'),
    ).toHaveAttribute('width', '48');
    await use?.(studio, home);
  } finally {
    child.kill('SIGTERM');
    await exited;
  }
}
