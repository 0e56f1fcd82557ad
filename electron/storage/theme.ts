import { mkdir, readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { ArtstackError, describeError, fileError, type Problem } from '../../shared/errors';
import { writeJson } from '../../shared/json';
import { groupBy } from '../../shared/layout/reading';
import { decodeUnicode } from '../../shared/text';
import {
  appDocument,
  newDocument,
  THEME_FILE,
  type ThemeDocument,
} from '../../shared/theme/document';
import { parseDocument } from '../../shared/theme/document-text';
import {
  ART_FOLDER,
  compareDrawings,
  type Drawing,
  parseDrawingPath,
} from '../../shared/theme/drawing';
import { isJunkName } from '../../shared/theme/file-names';
import { mapWork } from '../../shared/work';
import type { ArtId } from '../../shared/wx/ids';
import { inferFolder, type LaidOut, readLayout } from '../apps/read-layout';
import type { WalkOptions } from '../apps/walk';
import { checkStaysIn } from '../files/contain';
import { exists, isFolder, listFolder } from '../files/probe';
import { writeAtomically } from '../files/write';
import { namesPack } from '../shipped/pack-file';
import { hasJournal, readIfThere, withThemeLock } from './journal';

interface IdFolder {
  drawings: Drawing[];
  problems: Problem[];
  unreadable: Problem[];
}

/** A theme as it was on disk at one moment. The drawings are listed, not read. */
export interface Theme {
  folder: string;
  document: ThemeDocument;
  drawings: ReadonlyMap<ArtId, readonly Drawing[]>;
  /** By the name of each entry in `art/`. */
  idFolders: ReadonlyMap<string, IdFolder>;
  problems: Problem[];
  /** The problems that may hide drawings: folders and links that could not be read. */
  unreadable: Problem[];
  /** Only if its drawings lie where a layout says, and not in `art/`. */
  laidOut?: LaidOut | undefined;
  /** To compare: fit every SVG to the pixel grid, or none, whatever the document says. */
  forcedFit?: boolean | undefined;
}

export interface ScanOptions extends WalkOptions {
  /** Refuse a folder with no theme.json, instead of taking it for an app. */
  savedOnly?: boolean | undefined;
  /** An earlier state, and the entries of `art/` that have changed since. The rest is not read again. */
  since?: { theme: Theme; changed: ReadonlySet<string> } | undefined;
}

/** A theme with no drawings. Nothing is read or written. */
export function emptyTheme(folder: string, document: ThemeDocument): Theme {
  return {
    folder,
    document,
    drawings: new Map(),
    idFolders: new Map(),
    problems: [],
    unreadable: [],
  };
}

/** A theme's folder, given the folder or its theme.json. */
export function themeFolder(path: string): string {
  return resolve(basename(path) === THEME_FILE ? dirname(path) : path);
}

export async function readDocument(folder: string): Promise<ThemeDocument> {
  const bytes = await readIfThere(folder, THEME_FILE);
  if (!bytes) {
    throw new ArtstackError(
      'unreadable',
      `${folder}: ${(await exists(folder)) ? `it has no ${THEME_FILE}, so it is not an Artstack theme` : 'no such folder'}`,
    );
  }
  try {
    return parseDocument(decodeUnicode(bytes));
  } catch (error) {
    throw fileError(join(folder, THEME_FILE), error);
  }
}

async function scanIdFolder(
  folder: string,
  name: string,
  hasScales: boolean,
  options: ScanOptions,
): Promise<IdFolder> {
  const found: IdFolder = { drawings: [], problems: [], unreadable: [] };
  const visit = async (path: string, depth: number): Promise<void> => {
    options.beforeListing?.(path);
    for (const entry of await readdir(join(folder, path), { withFileTypes: true })) {
      const child = `${path}/${entry.name}`;
      if (isJunkName(entry.name)) continue;
      try {
        if (entry.isSymbolicLink()) await checkStaysIn(folder, join(folder, child));
        const drawing = entry.isDirectory() ? undefined : parseDrawingPath(child);
        if (drawing && (hasScales || !entry.name.includes('@'))) found.drawings.push(drawing);
        else if (entry.isDirectory() && depth < 2) await visit(child, depth + 1);
        else if (/\.(svg|png)$/i.test(child))
          found.problems.push({
            file: join(folder, child),
            message: 'it is not used: name a drawing like any.svg, 16.png or dark/toolbar/24.svg',
          });
      } catch (error) {
        found.unreadable.push({ file: join(folder, child), message: describeError(error) });
      }
    }
  };
  await visit(`${ART_FOLDER}/${name}`, 0);
  return found;
}

function laidOutTheme(folder: string, document: ThemeDocument, laidOut: LaidOut): Theme {
  const { unreadable } = laidOut.files;
  const drawings = groupBy(laidOut.drawings.toSorted(compareDrawings), ({ id }) => id);
  return {
    folder,
    document,
    drawings,
    idFolders: new Map(),
    problems: unreadable,
    unreadable,
    laidOut,
  };
}

/** A folder with no theme.json is an app: a theme whose layout is inferred. */
async function inferTheme(folder: string, options: ScanOptions): Promise<Theme> {
  const laidOut = await inferFolder(folder, options, options.since?.theme.laidOut);
  const { images, unreadable, passedOver } = laidOut.files;
  const ofTheme = images.filter(
    (path) => parseDrawingPath(path) && /\/any\.|^art\/wxART_/.test(path),
  );
  if (images.length === 0 && unreadable[0])
    throw fileError(unreadable[0].file, unreadable[0].message);
  if (ofTheme.length * 2 >= images.length) {
    const others =
      passedOver.length > 0 ? ` outside what is passed over, such as ${passedOver[0]?.path}` : '';
    const cause = images.length > 0 ? '' : `, and no images${others}`;
    throw new ArtstackError(
      'unreadable',
      `${folder}: it has no ${THEME_FILE}${cause}, so it is not an Artstack theme${cause && ' or an app'}`,
    );
  }
  return laidOutTheme(folder, appDocument(basename(folder), laidOut.layout), laidOut);
}

/** Lists a theme's drawings beside a document that is already read. */
export async function scanTheme(
  folder: string,
  document: ThemeDocument,
  options: ScanOptions = {},
): Promise<Theme> {
  if (document.layout)
    return laidOutTheme(folder, document, await readLayout(folder, document.layout, options));
  const art = join(folder, ART_FOLDER);
  if (await exists(art)) await checkStaysIn(folder, art);
  options.beforeListing?.(ART_FOLDER);
  const entries = (await listFolder(art)).filter(({ name }) => !isJunkName(name));
  const since =
    options.since?.theme.document.formatVersion === document.formatVersion
      ? options.since
      : undefined;
  const scanned = await mapWork(
    entries,
    { label: 'Reading', concurrency: 16 },
    async (entry): Promise<[string, IdFolder]> => {
      const known = since?.changed.has(entry.name)
        ? undefined
        : since?.theme.idFolders.get(entry.name);
      if (known) return [entry.name, known];
      const file = join(art, entry.name);
      if (entry.isFile()) {
        const message = 'it is not used: each ID has a folder of its own. Import it instead.';
        return [entry.name, { drawings: [], problems: [{ file, message }], unreadable: [] }];
      }
      try {
        if (entry.isSymbolicLink()) await checkStaysIn(folder, file);
        return [
          entry.name,
          await scanIdFolder(folder, entry.name, document.formatVersion > 1, options),
        ];
      } catch (error) {
        const unreadable = [{ file, message: describeError(error) }];
        return [entry.name, { drawings: [], problems: [], unreadable }];
      }
    },
  );
  const drawings = new Map<ArtId, Drawing[]>();
  for (const [, { drawings: own }] of scanned) {
    const id = own[0]?.id;
    if (id !== undefined)
      drawings.set(id, [...(drawings.get(id) ?? []), ...own].sort(compareDrawings));
  }
  return {
    folder,
    document,
    drawings,
    idFolders: new Map(scanned),
    problems: scanned.flatMap(([, { problems, unreadable }]) => [...problems, ...unreadable]),
    unreadable: scanned.flatMap(([, { unreadable }]) => unreadable),
  };
}

/** Opens a theme or an app, first finishing an edit that was cut off. */
export async function openTheme(path: string, options: ScanOptions = {}): Promise<Theme> {
  const folder = themeFolder(path);
  if (await namesPack(folder))
    throw new ArtstackError(
      'usage',
      `${folder} is a zip, and not a theme’s folder. If it is a pack, make a theme of it with: artstack new FOLDER --from ${basename(folder)}`,
    );
  const unfinished: Problem[] = [];
  if (await hasJournal(folder)) {
    await withThemeLock(folder, async () => undefined).catch((error: unknown) =>
      unfinished.push({
        file: folder,
        message: `an interrupted edit could not be finished: ${describeError(error)}`,
      }),
    );
  }
  const isApp =
    !options.savedOnly && !(await exists(join(folder, THEME_FILE))) && (await isFolder(folder));
  const theme = await (isApp
    ? inferTheme(folder, options)
    : scanTheme(folder, await readDocument(folder), options));
  return {
    ...theme,
    problems: [...unfinished, ...theme.problems],
    unreadable: [...unfinished, ...theme.unreadable],
  };
}

/** Refuses a folder that already holds something, so that a new theme never mixes with other files. */
export async function checkFreeForTheme(folder: string): Promise<void> {
  const names = (await listFolder(folder))
    .map(({ name }) => name)
    .filter((name) => !isJunkName(name));
  if (names.length === 0) return;
  throw new ArtstackError(
    'usage',
    `${folder} ${names.some((name) => name === THEME_FILE) ? 'is a theme already' : 'is not empty'}. Choose a new or empty folder.`,
  );
}

/** Creates an empty theme. */
export async function createTheme(path: string, name?: string): Promise<Theme> {
  const folder = themeFolder(path);
  await checkFreeForTheme(folder);
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError(folder, error, 'unwritable');
  });
  await writeAtomically(join(folder, THEME_FILE), writeJson(newDocument(name || basename(folder))));
  return openTheme(folder);
}
