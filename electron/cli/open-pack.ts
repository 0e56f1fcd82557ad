import { completeTarget } from '../../shared/wx/target';
import type { Resolver } from '../providers/resolver';
import { namesPack } from '../shipped/pack-file';
import type { Theme } from '../storage/theme';
import { openForDrawing, type ThemeOptions } from './open';

/** For commands that only draw, and so can take a pack file in place of a theme. */
export async function openThemeOrPack(
  path: string,
  options: ThemeOptions,
): Promise<{ theme: Theme; resolver: Resolver; isPack: boolean }> {
  if (!(await namesPack(path))) return { ...(await openForDrawing(path, options)), isPack: false };
  const { openPack } = await import('../shipped/open-pack');
  return { ...(await openPack(path, completeTarget(options))), isPack: true };
}
