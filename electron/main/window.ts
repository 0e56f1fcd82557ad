import { BrowserWindow, dialog, Menu, nativeTheme, type Rectangle, screen } from 'electron';
import { describeError } from '../../shared/errors';
import type { Settings } from '../../shared/settings';
import { countOf } from '../../shared/text';
import { shippedPath, unpackedPath } from '../paths';
import { Session } from '../studio/session';
import type { SettingsStore } from '../studio/settings-store';
import { Workbench } from '../studio/workbench';
import type { Studio } from './context';
import { updateMenu } from './menu';
import { APP_URL } from './security';

/** The remembered place, unless that monitor has gone. */
function startBounds(saved: Settings['window']): Partial<Rectangle> {
  const area = (saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()).workArea;
  const size = {
    width: Math.min(saved?.width ?? 1360, area.width),
    height: Math.min(saved?.height ?? 860, area.height),
  };
  const isVisible =
    saved &&
    saved.x >= area.x - 50 &&
    saved.y >= area.y - 50 &&
    saved.x < area.x + area.width - 100 &&
    saved.y < area.y + area.height - 100;
  return isVisible ? { ...size, x: saved.x, y: saved.y } : size;
}

/** Lets a save under way finish, and asks before dropping edits that could not be saved. */
function guardClosing({ window, session }: Studio): void {
  let mayClose = false;
  window.on('close', async (event) => {
    session.settings.update({
      window: { ...window.getNormalBounds(), maximized: window.isMaximized() },
    });
    if (mayClose || !session.live) return;
    event.preventDefault();
    session.jobs.cancelAll();
    await session.live.settled();
    const unsaved = session.live?.view.unsaved;
    const question = unsaved && {
      type: 'warning' as const,
      message: `${countOf(unsaved.count, 'edit')} could not be saved.`,
      detail: unsaved.cause,
      buttons: ['Keep the window open', 'Discard and close'],
    };
    mayClose = !question || (await dialog.showMessageBox(window, question)).response === 1;
    if (mayClose && !window.isDestroyed()) window.close();
  });
}

/** Electron gives text no right-click menu of its own. */
function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && !selectionText) return;
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste },
      { role: 'selectAll', visible: isEditable },
    ]).popup({ window });
  });
}

export function createStudio(
  settings: SettingsStore,
  themePath: string | undefined,
  openAnother: () => void,
): Studio {
  const window = new BrowserWindow({
    ...startBounds(settings.value.window),
    minWidth: 1150,
    minHeight: 620,
    title: 'Artstack',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1f1f21' : '#ffffff',
    icon:
      process.platform === 'linux' ? unpackedPath('resources', 'app-icon', 'icon.png') : undefined,
    webPreferences: {
      preload: shippedPath('dist', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (settings.value.window?.maximized) window.maximize();
  void window.loadURL(APP_URL);

  const session = new Session(settings, (name, payload) => {
    if (window.isDestroyed()) return;
    window.webContents.send(name, payload);
    if (name === 'workspace') updateMenu(session.live !== undefined);
  });
  const opened = session.open(themePath).then(
    () => undefined,
    (error: unknown) => session.open(undefined).then(() => describeError(error)),
  );
  const studio = { window, session, bench: new Workbench(session), opened, openAnother };
  guardClosing(studio);
  offerTextMenu(window);
  window.on('focus', () => updateMenu(session.live !== undefined));
  window.once('blur', () => window.on('focus', () => void session.rereadIconThemes()));
  window.on('closed', () => session.close());
  // All state lives here in main, so a crashed page loses nothing by reloading.
  window.webContents.on(
    'render-process-gone',
    (_, { reason }) => ['crashed', 'oom'].includes(reason) && window.webContents.reload(),
  );
  return studio;
}
