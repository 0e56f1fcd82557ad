import { join, resolve } from 'node:path';
import { app, nativeTheme } from 'electron';
import { flushCache } from '../cache/cache';
import { setRasterSpawner } from '../raster/pool';
import { SettingsStore } from '../studio/settings-store';
import type { Studio } from './context';
import { exportsSettled } from './handlers/export';
import { serveChannels } from './ipc';
import { installMenu } from './menu';
import { spawnWithElectron } from './raster-process';
import { prepareSecurity, secureSession } from './security';
import { createStudio } from './window';
import { openWindowCache } from './window-cache';

/** `app.commandLine` lower-cases values in newer Electrons, so arguments are read directly. */
function themeArgument(): string | undefined {
  const named = process.argv
    .slice(1)
    .findLast((argument) => !/^-|[/\\]main\.js$|^studio$/.test(argument));
  return named && resolve(named);
}

async function start(): Promise<void> {
  const [settings] = await Promise.all([
    SettingsStore.open(join(app.getPath('userData'), 'settings.json')),
    app.whenReady(),
  ]);
  openWindowCache(app.getPath('userData')).catch(console.error);
  nativeTheme.themeSource = settings.value.view.appearance ?? 'system';
  secureSession();

  const studios = new Set<Studio>();
  const openWindow = (theme?: string): void => {
    const studio = createStudio(settings, theme, () => openWindow());
    studios.add(studio);
    studio.window.on('closed', () => studios.delete(studio));
  };
  serveChannels(studios);
  installMenu(() => openWindow());
  openWindow(themeArgument() ?? settings.value.openTheme ?? undefined);

  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.all([settings.flush(), flushCache(), exportsSettled()]).then(() => app.exit());
  });
}

export function openStudio(): void {
  app.setName('Artstack');
  app.setPath('userData', process.env.ARTSTACK_HOME ?? join(app.getPath('appData'), 'Artstack'));
  setRasterSpawner(spawnWithElectron);
  prepareSecurity();
  // Not awaited: Electron becomes ready only after the entry point has finished loading.
  start().catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });
}
