import { realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { ArtstackError } from '../../shared/errors';
import type { ExportFormatName, ExportOptions, ExportSummary } from '../../shared/export/options';
import { ART_FOLDER, BASELINE_FOLDER } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import { completeTarget } from '../../shared/wx/target';
import { isWithin } from '../files/contain';
import type { Resolver } from '../providers/resolver';
import { PRIVATE_FOLDER } from '../storage/journal';
import type { Theme } from '../storage/theme';
import { icnsFormat, icoFormat } from './containers';
import { deliverFolder } from './deliver-folder';
import { deliverZip } from './deliver-zip';
import { ExportContext, type ExportFormat, type PlannedFile } from './format';
import { freedesktopFormat } from './freedesktop';
import { portableName } from './names';
import { pngFormat } from './png';
import { spriteFormat } from './sprite';
import { wxCppFormat } from './wx-cpp';
import { wxPythonFormat } from './wx-python';

const FORMATS: Record<ExportFormatName, ExportFormat> = {
  'wx-cpp': wxCppFormat,
  'wx-python': wxPythonFormat,
  freedesktop: freedesktopFormat,
  png: pngFormat,
  ico: icoFormat,
  icns: icnsFormat,
  sprite: spriteFormat,
};

/** An export that has been worked out. Nothing is drawn or written until `write`. */
export interface ExportPlan {
  summary: ExportSummary;
  write(out: string, options?: { force?: boolean | undefined }): Promise<ExportSummary>;
}

/** Where a path leads through links, though its last parts may not exist yet. */
function destinationOf(path: string): Promise<string> {
  return realpath(path).catch(async () =>
    dirname(path) === path ? path : join(await destinationOf(dirname(path)), basename(path)),
  );
}

/** Files exported among a theme's own would be read back as part of it. */
async function refuseOwnFolders(theme: Theme, out: string): Promise<void> {
  const [folder, destination] = [await destinationOf(theme.folder), await destinationOf(out)];
  const own = [ART_FOLDER, BASELINE_FOLDER, PRIVATE_FOLDER].find((name) =>
    isWithin(join(folder, name), destination),
  );
  if (own)
    throw new ArtstackError(
      'usage',
      `${out}: the theme keeps its own files in ${own}/. Export to another folder.`,
    );
}

/** Plans an export of what the preview shows: the theme and, unless told otherwise, its layers. */
export async function planExport(
  theme: Theme,
  preview: Resolver,
  options: ExportOptions,
  work: Work = {},
): Promise<ExportPlan> {
  const resolver = preview.narrowed(
    ({ kind }) => !options.themeOnly || kind === 'theme',
    completeTarget(options),
  );
  const context = new ExportContext(theme, resolver, options, work);
  const known = await mapWork(resolver.ids(), { ...work, label: 'Listing icons' }, async (id) => {
    for (const { layer } of resolver.active) if (await layer.has(id)) return [id];
    return [];
  });
  context.ids = known.flat();
  if (context.ids.length === 0)
    throw new ArtstackError('usage', `${theme.document.name} has no icons to export yet.`);

  const groups = await FORMATS[options.format](context);
  const credits = await context.credits();
  const base = portableName(context.name);
  // In a folder of icon themes, a licence belongs inside the theme that it covers.
  const licenses = options.format === 'freedesktop' ? `${base}/licenses` : 'licenses';
  groups.push(
    credits.flatMap(({ name, text }): PlannedFile[] =>
      text ? [{ path: `${licenses}/${portableName(name)}.txt`, make: async () => text }] : [],
    ),
  );

  const summarise = (files: string[]): ExportSummary => ({
    icons: context.ids.length,
    files,
    borrowed: credits.map(({ name }) => name),
    warnings: [
      ...resolver
        .problems()
        .filter((problem) => !('kind' in problem))
        .map(({ file, message }) => `${file}: ${message}`),
      ...context.warnings,
      ...credits
        .filter(({ text }) => !text)
        .map(
          ({ name }) => `No licence file was found for ${name}. Check that you may ship its art.`,
        ),
    ],
    problems: context.problems,
  });
  return {
    summary: summarise(
      groups
        .flat()
        .map(({ path }) => path)
        .sort(),
    ),
    async write(out, { force } = {}) {
      await refuseOwnFolders(theme, resolve(out));
      const delivery = {
        ...work,
        groups,
        force,
        manifestName: `.artstack-${options.format}-${base}`,
      };
      return summarise(await (options.zip ? deliverZip : deliverFolder)(resolve(out), delivery));
    },
  };
}
