import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../../e2e/support/files';
import { snapshot } from '../../e2e/support/themes';
import { settingsSchema } from '../../shared/settings';
import { SettingsStore, withOwnPort } from './settings-store';

async function openAndSave(folder) {
  const store = await SettingsStore.open(join(folder, 'settings.json'));
  store.update({ lastFolder: folder });
  await store.flush();
  return store.notice;
}

test('settings that cannot be read are neither set aside nor saved over', async () => {
  const folder = tempFolder();
  symlinkSync('settings.json', join(folder, 'settings.json'));
  expect(await openAndSave(folder)).toMatch(/in a circle\. Settings will not be saved/);
  expect([readdirSync(folder), snapshot(folder)]).toEqual([['settings.json'], {}]);
});

test('a second broken file does not replace the first that was set aside', async () => {
  const folder = tempFolder({ 'settings.json': '{second', 'settings.json.broken': '{first' });
  await openAndSave(folder);
  expect(Object.values(snapshot(folder))).toEqual(expect.arrayContaining(['{first', '{second']));
});

test.each([
  ['linux', {}, 'gtk'],
  ['darwin', {}, 'mac'],
  ['win32', {}, 'msw'],
  ['linux', { platform: 'msw' }, 'gtk'],
  ['linux', { platform: 'mac' }, 'mac'],
  ['linux', { stackPlatform: 'msw' }, 'msw'],
])('on %s with %j saved, the port with no theme open is %s', (system, view, port) => {
  const settings = settingsSchema.parse({ view });
  expect(withOwnPort(settings, system).view).toEqual({ ...settings.view, stackPlatform: port });
});
