import { app, BrowserWindow, dialog, Menu, type MenuItemConstructorOptions } from 'electron';
import { version } from '../../package.json';
import { COMMANDS, type CommandInfo, type CommandName, MENUS } from '../../shared/studio/commands';
import { menuAccelerator } from './accelerators';

function commandItem(name: CommandName | '-', openWindow: () => void): MenuItemConstructorOptions {
  if (name === '-') return { type: 'separator' };
  const { label, keys }: CommandInfo = COMMANDS[name];
  return {
    id: name,
    label,
    accelerator: menuAccelerator(keys, process.platform),
    // The window handles the keys itself, since it knows when a text field should have them.
    registerAccelerator: false,
    click() {
      const window = BrowserWindow.getFocusedWindow() ?? BrowserWindow.getAllWindows()[0];
      if (window) window.webContents.send('command', name);
      else openWindow();
    },
  };
}

function showAbout(): void {
  const detail = `A theme studio for the icons of wxWidgets apps and Linux desktops.\n\nElectron ${process.versions.electron}\nMIT licence. The built-in art is from Fluent UI System Icons.`;
  void dialog.showMessageBox({ title: 'About Artstack', message: `Artstack ${version}`, detail });
}

export function installMenu(openWindow: () => void): void {
  const items = (menu: keyof typeof MENUS): MenuItemConstructorOptions[] =>
    MENUS[menu].map((name) => commandItem(name, openWindow));
  const isMac = process.platform === 'darwin';
  const separator: MenuItemConstructorOptions = { type: 'separator' };
  const clipboard: MenuItemConstructorOptions[] = [
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
  ];
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ label: app.name, role: 'appMenu' as const }] : []),
    {
      label: '&File',
      submenu: [...items('File'), ...(isMac ? [] : [separator, { role: 'quit' as const }])],
    },
    { label: '&Edit', submenu: items('Edit').toSpliced(3, 0, ...clipboard) },
    { label: '&Icon', submenu: items('Icon') },
    { label: '&View', submenu: [...items('View'), separator, { role: 'togglefullscreen' }] },
    ...(isMac ? [{ role: 'windowMenu' as const }] : []),
    { label: '&Help', role: 'help', submenu: [{ label: 'About Artstack', click: showAbout }] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

/** Dims the items that need a theme while the focused window has none. */
export function updateMenu(hasTheme: boolean): void {
  for (const [name, { needsTheme }] of Object.entries<CommandInfo>(COMMANDS)) {
    const item = needsTheme && Menu.getApplicationMenu()?.getMenuItemById(name);
    if (item) item.enabled = hasTheme;
  }
}
