import { join, parse, resolve } from 'node:path';
import type { Work } from '../../shared/work';
import { newTheme } from '../editing/new-theme';
import { exists } from '../files/probe';
import { namesPack } from './pack-file';

/** The folder to edit for a path. A pack is unpacked into a new one beside it, as a zip would be. */
export async function editableFolder(path: string, work: Work): Promise<string> {
  if (!(await namesPack(path))) return path;
  const { dir, name } = parse(resolve(path));
  let folder = join(dir, name);
  for (let count = 2; await exists(folder); count++) folder = join(dir, `${name} ${count}`);
  await newTheme(folder, { ...work, name, from: resolve(path) });
  return folder;
}
