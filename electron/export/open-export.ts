import { checkSpelling } from '../../shared/export/ids';
import { type ExportOptions, isWxFormat } from '../../shared/export/options';
import { mapWork, type Work } from '../../shared/work';
import { completeTarget } from '../../shared/wx/target';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import { asPack } from '../providers/theme-provider';
import type { Theme } from '../storage/theme';
import { withoutDerived } from './files';
import { WatchedContext } from './shortfall';

/** What a format works from, with its IDs listed, and the theme less any files that it makes anew. */
export async function openExport(
  theme: Theme,
  preview: Resolver,
  options: ExportOptions,
  work: Work = {},
): Promise<{ context: WatchedContext; sources: Theme }> {
  const sources = options.format === 'files' ? withoutDerived(theme) : theme;
  // In place of an app's own script, the pixels stay those of its designers until it asks for fitted ones.
  const isScript = options.format === 'files' && [...theme.drawings.values()].some(isLoadedByApp);
  const forcedFit = options.fit ?? (isScript && !theme.document.fit ? false : undefined);
  // However an app loads its files today, what is exported from them is drawn as designed.
  const resolver = preview
    .withTheme(asPack(forcedFit === undefined ? sources : { ...sources, forcedFit }))
    .narrowed(({ kind }) => !options.themeOnly || kind === 'theme', completeTarget(options));
  const context = new WatchedContext(theme, resolver, options, work);
  const known = await mapWork(resolver.ids(), { ...work, label: 'Listing icons' }, async (id) => {
    for (const { layer } of resolver.active) if (await layer.has(id)) return [id];
    return [];
  });
  context.ids = known.flat();
  if (isWxFormat(options.format)) checkSpelling(context.ids, options);
  return { context, sources };
}
