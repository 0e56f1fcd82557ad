import { join, resolve } from 'node:path';
import { ArtstackError, type Problem } from '../../shared/errors';
import type {
  ExportFormatName,
  ExportOptions,
  ExportSummary,
  StaleFile,
} from '../../shared/export/options';
import type { Work } from '../../shared/work';
import { exists } from '../files/probe';
import type { Resolver } from '../providers/resolver';
import { OwnFiles } from '../storage/own-files';
import type { Theme } from '../storage/theme';
import { icnsFormat, icoFormat } from './containers';
import { deliverFolder } from './deliver-folder';
import { deliverPack, findStalePack } from './deliver-pack';
import { deliverZip } from './deliver-zip';
import type { Delivery } from './delivery';
import { checkHiding, outdateCaches } from './desktop';
import { filesFormat } from './files';
import type { ExportFormat, PlannedFile } from './format';
import { freedesktopFormat } from './freedesktop';
import { inputsOf } from './inputs';
import { portableName } from './names';
import { openExport } from './open-export';
import { pngFormat } from './png';
import { whileReadingSvgs } from './read-ahead';
import { Shortfall } from './shortfall';
import { spriteFormat } from './sprite';
import { findStaleFolder, findStaleZip } from './staleness';
import { wxCppFormat } from './wx-cpp';
import { wxPackFormat } from './wx-pack';
import { wxPythonFormat } from './wx-python';

const FORMATS: Record<ExportFormatName, ExportFormat> = {
  'wx-cpp': wxCppFormat,
  'wx-python': wxPythonFormat,
  'wx-pack': wxPackFormat,
  freedesktop: freedesktopFormat,
  png: pngFormat,
  ico: icoFormat,
  icns: icnsFormat,
  sprite: spriteFormat,
  files: filesFormat,
};

/** The formats whose first groups are each one ID's files, in order. The others pack icons together. */
const ONE_GROUP_EACH: readonly ExportFormatName[] = ['freedesktop', 'png', 'ico', 'icns', 'files'];

/** How each kind of destination is written, and compared. */
const DESTINATIONS = {
  folder: { deliver: deliverFolder, findStale: findStaleFolder },
  zip: { deliver: deliverZip, findStale: findStaleZip },
  pack: { deliver: deliverPack, findStale: findStalePack },
};

interface WriteOptions {
  force?: boolean | undefined;
}

/** An export that has been worked out. Nothing is drawn or written until `write`. */
export interface ExportPlan {
  summary: ExportSummary;
  /** Refuses a place where the files would harm a theme, as `write` does first. Returns warnings. */
  check(out: string, options?: WriteOptions): Promise<string[]>;
  write(out: string, options?: WriteOptions): Promise<ExportSummary>;
  /** What `write` would change there. */
  compare(out: string): Promise<ExportSummary & { stale: StaleFile[] }>;
  /** The files and folders that it is made from. */
  inputs(): Promise<string[]>;
}

/** Plans an export of what the preview shows: the theme and, unless told otherwise, its layers. */
export async function planExport(
  theme: Theme,
  preview: Resolver,
  options: ExportOptions,
  work: Work = {},
): Promise<ExportPlan> {
  const { context, sources } = await openExport(theme, preview, options, work);
  const { resolver } = context;
  const shortfall = new Shortfall(context, !ONE_GROUP_EACH.includes(options.format));
  if (context.ids.length === 0) {
    const [cause] = shortfall.problems;
    throw cause
      ? new ArtstackError('unreadable', `There is nothing to export. ${cause.message}`)
      : new ArtstackError('usage', `${theme.document.name} has no icons to export yet.`);
  }

  const groups = await whileReadingSvgs(context, () => FORMATS[options.format](context));
  const credits = await context.credits();
  const base = portableName(context.name);
  // In a folder of icon themes, a licence belongs inside the theme that it covers.
  const licenses = options.format === 'freedesktop' ? `${base}/licenses` : 'licenses';
  const licencePath = (name: string): string => `${licenses}/${portableName(name)}.txt`;
  groups.push(
    credits.flatMap(({ name, text }): PlannedFile[] =>
      text ? [{ path: licencePath(name), make: async () => text }] : [],
    ),
  );
  const unlicensed = credits.filter(({ text }) => !text);
  const isPackAlone = options.format === 'wx-pack' && options.zip;
  const { deliver, findStale } =
    DESTINATIONS[isPackAlone ? 'pack' : options.zip ? 'zip' : 'folder'];
  const listed = groups.flatMap((group) => group.map(({ path }) => path));
  const planned = isPackAlone ? listed.slice(0, 1) : listed.sort();
  const manifestName = `.artstack-${options.format}-${base}`;
  const ownFiles = new OwnFiles([sources]);

  // With no earlier export to lose anything from, a layer that is not available is only a warning.
  const isLeftOut = ({ file }: Problem): boolean =>
    resolver.entries.some(({ name, unavailable }) => unavailable && name === file);
  const summarise = (files: string[], warnings: string[] = [], isFirst = true): ExportSummary => ({
    icons: files.length > 0 ? context.ids.length : 0,
    files,
    borrowed: credits.map(({ name }) => name),
    warnings: [
      ...resolver.active
        .flatMap(({ layer }) => layer.problems)
        .filter((problem) => !('kind' in problem) && !theme.unreadable.includes(problem))
        .map(({ file, message }) => `${file}: ${message}`),
      ...shortfall.problems
        .filter((problem) => isFirst && isLeftOut(problem))
        .map(({ message }) => message),
      ...context.warnings,
      ...unlicensed.map(
        ({ name }) => `No licence file was found for ${name}. Check that you may ship its art.`,
      ),
      ...warnings,
    ],
    problems: shortfall.problems.filter((problem) => !isFirst || !isLeftOut(problem)),
  });
  const check: ExportPlan['check'] = async (path, { force } = {}) => {
    const out = resolve(path);
    const inside = options.zip ? [] : [...planned, manifestName];
    await ownFiles.refuse([out, ...inside.map((file) => join(out, file))]);
    return checkHiding(out, inside, force);
  };
  const delivery: Delivery = {
    ...work,
    groups,
    manifestName,
    shortfall,
    ownFiles,
    missingLicences: new Set(unlicensed.map(({ name }) => licencePath(name))),
  };
  return {
    summary: summarise(planned),
    check,
    inputs: () => inputsOf(context),
    async compare(path) {
      const stale = await findStale(resolve(path), delivery);
      return { ...summarise(planned, [], false), stale };
    },
    async write(path, { force } = {}) {
      const out = resolve(path);
      const isFirst = !(await exists(options.zip ? out : join(out, manifestName)));
      const hiding = await check(out, { force });
      const { files, warnings, isChanged } = await deliver(out, { ...delivery, force }, context);
      const caches = options.zip
        ? []
        : await outdateCaches(out, files, { manifestName, isChanged });
      return summarise(files, [...hiding, ...warnings, ...caches], isFirst);
    },
  };
}
