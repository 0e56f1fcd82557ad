import { MENUS } from '../../shared/studio/commands';
import { ownValue, type ThemeDocument } from '../../shared/theme/document';
import { edit, useWorkspace } from '../state/workspace';
import type { MenuEntry } from '../ui/menu';
import { commandEntries, isAvailable, selectedOwn } from './commands';

/** How the theme's look and palette treat some of its own icons. */
function lookEntries(document: ThemeDocument, ids: string[]): MenuEntry[] {
  const entries = ids.map((id) => ownValue(document.icons ?? {}, id));
  const follows = entries.every((entry) => entry?.look !== false);
  const roles = Object.keys(document.palette.roles);
  const colours = [null, ...roles].map((role) => ({
    label: role ?? 'As drawn',
    checked: entries.every((entry) => (entry?.role ?? null) === role),
    isChoice: true,
    run: () => edit({ type: 'set-icon-role', ids, role }),
  }));
  const following = {
    label: follows ? 'Keep as drawn' : 'Follow the theme’s look',
    run: () => edit({ type: 'follow-look', ids, on: !follows }),
  };
  return [
    ...(roles.length > 0 ? [{ label: 'Colour', entries: colours }] : []),
    ...(document.look ? [following] : []),
  ];
}

/** The Icon menu, less what does not apply to the selection. */
export function iconEntries(): MenuEntry[] {
  const [{ theme, app }, own] = [useWorkspace.getState(), selectedOwn()];
  const hasLook = theme && theme.document.formatVersion > 1 && !app?.loadsItself && own.length > 0;
  const entries = MENUS.Icon.flatMap((name) => [
    ...(name === '-' || (name !== 'add-id' && isAvailable(name)) ? commandEntries([name]) : []),
    ...(name === 'centre-ids' && hasLook ? lookEntries(theme.document, own) : []),
  ]);
  const last = entries.findLastIndex((entry) => entry !== '-');
  return entries.filter(
    (entry, at) => entry !== '-' || (at > 0 && at < last && entries[at - 1] !== '-'),
  );
}
