import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { parseKeyFile } from './key-file';
import { passOver, warn } from './unreadable';

/** Spelt out, so that the library's types do not need Node's. */
type Environment = Record<string, string | undefined>;

type Probe = (env: Environment) => Promise<string | undefined>;

/** Long enough for a busy machine. It is there for a session bus that never replies. */
const ANSWER_TIMEOUT_MS = 15_000;

function command(file: string, ...args: string[]): Probe {
  return (env) =>
    new Promise((resolve) => {
      execFile(file, args, { env, timeout: ANSWER_TIMEOUT_MS }, (error, stdout) => {
        // A tool that is not installed, or that exits saying it has no such setting, has answered.
        if (error?.signal) warn({ file, message: 'it did not say which icon theme is in use' });
        else if (typeof error?.code === 'string') passOver(file, warn)(error);
        resolve(error ? undefined : stdout.trim().replace(/^'(.*)'$/, '$1'));
      });
    });
}

function setting(file: string, section: string, key: string): Probe {
  return async (env) => {
    const config = env.XDG_CONFIG_HOME || join(env.HOME || homedir(), '.config');
    const path = join(config, file);
    const bytes = await targetAt(path)
      .then((found) => found && readLimited(path))
      .catch(passOver(path, warn));
    if (!bytes) return undefined;
    return parseKeyFile(bytes)
      .sections.get(section)
      ?.get(key)
      ?.value.trim()
      .replace(/^"(.*)"$/, '$1');
  };
}

const gsettings = (schema: string): Probe => command('gsettings', 'get', schema, 'icon-theme');
const GNOME: Probe[] = [gsettings('org.gnome.desktop.interface')];

const DESKTOP_PROBES: ReadonlyMap<string, Probe[]> = new Map([
  ['gnome', GNOME],
  ['unity', GNOME],
  ['pantheon', GNOME],
  ['x-cinnamon', [gsettings('org.cinnamon.desktop.interface')]],
  ['mate', [gsettings('org.mate.interface')]],
  ['xfce', [command('xfconf-query', '-c', 'xsettings', '-p', '/Net/IconThemeName')]],
  [
    'kde',
    [
      setting('kdeglobals', 'Icons', 'Theme'),
      setting('kdedefaults/kdeglobals', 'Icons', 'Theme'),
      async () => 'breeze',
    ],
  ],
]);

/** The name of the desktop's icon theme. With no sign of one it is GTK's default, Adwaita. */
export async function currentIconTheme(env: Environment = process.env): Promise<string> {
  // Electron before 38 may overwrite XDG_CURRENT_DESKTOP, keeping the real value here.
  const desktops = (env.ORIGINAL_XDG_CURRENT_DESKTOP ?? env.XDG_CURRENT_DESKTOP ?? '')
    .toLowerCase()
    .split(':');
  const probes = [
    ...desktops.flatMap((desktop) => DESKTOP_PROBES.get(desktop) ?? []),
    setting('gtk-3.0/settings.ini', 'Settings', 'gtk-icon-theme-name'),
  ];
  for (const probe of probes) {
    const name = await probe(env);
    if (name) return name;
  }
  return 'Adwaita';
}
