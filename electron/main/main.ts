import { join, resolve } from 'node:path';
import { app, nativeTheme } from 'electron';
import { loadPictures, savePictures } from '../pictures/picture-store';
import { setRasterSpawner, warmRasterPool } from '../raster/pool';
import { SettingsStore } from '../studio/settings-store';
import type { Studio } from './context';
import { exportsSettled } from './handlers/export';
import { serveChannels } from './ipc';
import { installMenu } from './menu';
import { spawnWithElectron } from './raster-process';
import { prepareSecurity, secureSession } from './security';
import { createStudio } from './window';

/** `app.commandLine` lower-cases values in newer Electrons, so arguments are read directly. */
function themeArgument(): string | undefined {
  const named = process.argv
    .slice(1)
    .findLast((argument) => !/^-|[/\\]main\.js$|^studio$/.test(argument));
  return named && resolve(named);
}

async function start(): Promise<void> {
  const picturesFile = join(app.getPath('userData'), 'pictures.cache');
  const [settings, hasPictures] = await Promise.all([
    SettingsStore.open(join(app.getPath('userData'), 'settings.json')),
    loadPictures(picturesFile),
    app.whenReady(),
  ]);
  // With pictures in hand the raster process can wait, and leave the cores to the window.
  setTimeout(warmRasterPool, hasPictures ? 2000 : 0);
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
    void Promise.all([settings.flush(), savePictures(picturesFile), exportsSettled()]).then(() =>
      app.exit(),
    );
  });
}

app.setName('Artstack');
app.setPath('userData', process.env.ARTSTACK_HOME ?? join(app.getPath('appData'), 'Artstack'));
setRasterSpawner(spawnWithElectron);
prepareSecurity();
// Not awaited: Electron becomes ready only after this module has finished loading.
start().catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
