import { isBundledName } from '../../shared/sets/bundled';
import type { IconSet } from '../../shared/sets/icon-set';
import { bundledSet } from './bundled';
import { openIconifyFile } from './iconify-file';

/** A bundled set by its name, or an Iconify JSON file by its path. */
export async function openSet(nameOrPath: string): Promise<IconSet> {
  return isBundledName(nameOrPath) ? bundledSet(nameOrPath) : openIconifyFile(nameOrPath);
}
