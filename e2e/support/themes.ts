import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { planEdit } from '../../electron/editing/plan-edit';
import { Resolver } from '../../electron/providers/resolver';
import { saveEdit } from '../../electron/storage/edit';
import { openTheme } from '../../electron/storage/theme';
import { completeTarget } from '../../shared/wx/target';

export async function resolverFor(folder, target = {}, allowed = []) {
  return Resolver.forTheme(await openTheme(folder), completeTarget(target), allowed);
}

export const requestFor = (id, more = {}) => ({
  id,
  client: 'wxART_MENU_C',
  scale: 1,
  appearance: 'light',
  ...more,
});

/** What a theme draws now: `{ recipe, bitmap }`. */
export async function drawn(folder, id, request = {}, target = {}) {
  return (await resolverFor(folder, target)).draw(requestFor(id, request));
}

export async function editFor(folder, operation) {
  const resolver = await resolverFor(folder);
  return planEdit(resolver.theme, resolver, operation);
}

export async function perform(folder, operation) {
  return saveEdit(folder, await editFor(folder, operation));
}

/** Every file below a folder with its content, leaving out a theme's private folder. */
export function snapshot(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith('.artstack/'));
  return Object.fromEntries(
    files.sort().map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  );
}
