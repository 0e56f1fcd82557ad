import { relative } from 'node:path';
import { ArtstackError, type Problem } from '../../shared/errors';
import type { ExportOptions } from '../../shared/export/options';
import { compareText } from '../../shared/text';
import { sortedScales } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { wxART_OTHER } from '../../shared/wx/constants';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { type Picture, pictureKey } from '../../shared/wx/picture';
import type { Appearance, ArtRequest } from '../../shared/wx/request';
import { type Size, scaleSize, square } from '../../shared/wx/size';
import { isWithin } from '../files/contain';
import { repairOf } from '../pictures/audit';
import { pixelsOf } from '../pictures/pixel-cache';
import { pngOf } from '../pictures/png';
import { describeCaveats } from '../pictures/svg-notes';
import type { Credit } from '../providers/layer';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { assignNames, portableName } from './names';

export interface PlannedFile {
  /** Relative to the export's folder. */
  path: string;
  /** Names the content, so that a file which is already right need not be made again. */
  key?: string | undefined;
  /** Null leaves the file out. */
  make(): Promise<Uint8Array | null>;
}

/** An export format: it lists its files without drawing anything. Those in one group are made together. */
export type ExportFormat = (context: ExportContext) => Promise<PlannedFile[][]>;

/** What every format works from: the same resolver as the preview. */
export class ExportContext {
  readonly warnings: string[] = [];
  readonly scales: number[];
  readonly name: string;
  readonly client: ArtClient;
  /** The IDs that some layer has. */
  ids: ArtId[] = [];
  private readonly faults = new Map<ArtId, Set<string>>();
  private readonly used = new Map<number, Set<string>>();
  /** SVGs that are used, and have not yet been read for caveats. */
  private readonly unread: { layerIndex: number; path: string }[] = [];

  constructor(
    readonly theme: Theme,
    readonly resolver: Resolver,
    readonly options: ExportOptions,
    readonly work: Work,
  ) {
    this.scales = sortedScales(theme.document.scales);
    this.name = options.name || theme.document.name;
    this.client = options.client ?? wxART_OTHER;
  }

  /** In the order of the IDs. A file that several draw from is put down to the first. */
  get problems(): Problem[] {
    if (this.faults.size === 0) return [];
    const named = new Map<string, Problem>();
    for (const id of new Set([...this.ids, ...this.faults.keys()]))
      for (const message of [...(this.faults.get(id) ?? [])].sort(compareText))
        if (!named.has(message)) named.set(message, { file: id, message });
    return [...named.values()];
  }

  /** The files that have been drawn from so far, in any layer. */
  get usedFiles(): string[] {
    return [...this.used.values()].flatMap((paths) => [...paths]).filter(Boolean);
  }

  /** Runs for each ID, with progress. Then warns of what the SVGs that it used leave out. */
  async eachId<Result>(label: string, run: (id: ArtId) => Promise<Result>): Promise<Result[]> {
    const results = await mapWork(this.ids, { ...this.work, label }, run);
    await this.warnOfCaveats();
    return results;
  }

  /** A file name for each ID. Those that had to change are reported. */
  fileNames(): Map<ArtId, string> {
    return assignNames(this.ids, portableName, (warning) => this.warnings.push(warning));
  }

  /** What the preview shows for a request; null if it is missing or broken. */
  async shown(request: ArtRequest, imposed?: Size): Promise<Picture | null> {
    const { recipe, display } = await this.resolver.resolve(request, imposed);
    if (recipe.status === 'broken') this.noteFault(request.id, recipe.error ?? '');
    if (recipe.status === 'drawn') this.noteUse(recipe.layer.index, recipe.source.path);
    return display?.shown ?? null;
  }

  /** An ID at exactly this many pixels. */
  atPixels(id: ArtId, side: number, appearance: Appearance): Promise<Picture | null> {
    return this.shown({ id, client: this.client, size: side, scale: 1, appearance }, square(side));
  }

  /** An ID's design for a size in DIPs, of any shape, drawn at a scale. */
  atScale(id: ArtId, box: Size, scale: number, appearance: Appearance): Promise<Picture | null> {
    const pixels = scaleSize(box, scale);
    // Format 1 has no designs: it goes by pixels alone.
    if (this.theme.document.formatVersion === 1 && box.width === box.height)
      return this.atPixels(id, pixels.height, appearance);
    return this.guarded(id, async () => {
      const found = await this.resolver.bundle({ id, client: this.client, size: box, appearance });
      const picture = (await found?.bundle.getPicture(pixels)) ?? null;
      if (found && picture) this.noteUse(found.entry.index, picture.origin.source?.path ?? '');
      return picture;
    });
  }

  /** Runs a step for one icon. If its file is broken, that is noted and the result is null. */
  async guarded<Result>(id: ArtId, step: () => Promise<Result>): Promise<Result | null> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
      this.noteFault(id, error.message);
      return null;
    }
  }

  pixels(id: ArtId, picture: Picture): Promise<Bitmap | null> {
    return this.guarded(id, () => pixelsOf(picture));
  }

  pngFile(id: ArtId, path: string, picture: Picture): PlannedFile {
    return {
      path,
      key: pictureKey(picture),
      make: () => this.guarded(id, () => pngOf(picture)),
    };
  }

  /** The SVG behind a picture, rewritten for wx; null if there is none or wx would still get it wrong. */
  async repairedSvg(id: ArtId, { origin: { source } }: Picture): Promise<string | null> {
    if (source?.format !== 'svg' || source.drawnByWx) return null;
    const repair = await this.guarded(id, async () =>
      repairOf(await this.resolver.reader.read(source.path), source),
    );
    return repair?.isRepairable ? repair.repaired : null;
  }

  noteUse(layerIndex: number, path: string): void {
    if (/\.svgz?$/i.test(path) && !this.used.get(layerIndex)?.has(path))
      this.unread.push({ layerIndex, path });
    this.used.set(layerIndex, (this.used.get(layerIndex) ?? new Set<string>()).add(path));
  }

  /** The licences of all art that has been asked for so far. */
  async credits(): Promise<Credit[]> {
    const lenders = this.resolver.active.filter(({ index }) => this.used.has(index));
    const credits = await Promise.all(
      lenders.map(({ index, layer }) => layer.credits([...(this.used.get(index) ?? [])])),
    );
    return [...new Map(credits.flat().map((credit) => [credit.name, credit])).values()];
  }

  private async warnOfCaveats(): Promise<void> {
    const files = this.unread.splice(0).sort((a, b) => compareText(a.path, b.path));
    const work = { ...this.work, label: 'Reading SVGs' };
    const warnings = await mapWork(files, work, async ({ layerIndex, path }) => {
      const kind = this.resolver.entries.find(({ index }) => index === layerIndex)?.kind;
      if (kind === 'builtin') return [];
      try {
        const file = await this.resolver.reader.read(path);
        const caveats = await describeCaveats(file, kind === 'folder');
        const name = isWithin(this.theme.folder, path) ? relative(this.theme.folder, path) : path;
        return caveats ? [`${name}: ${caveats}`] : [];
      } catch (error) {
        if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
        // Drawing an unreadable file fails in the same way, and reports it among the problems.
        return error.code === 'unreadable'
          ? []
          : [`${error.message}, so what it leaves out is not known`];
      }
    });
    for (const warning of warnings.flat()) this.warnings.push(warning);
  }

  private noteFault(id: ArtId, message: string): void {
    this.faults.set(id, (this.faults.get(id) ?? new Set<string>()).add(message));
  }
}

/** Whether two lists of pictures would draw the same, judged without drawing. */
export function samePictures(
  a: readonly (Picture | null)[],
  b: readonly (Picture | null)[],
): boolean {
  return keyOfAll(a) === keyOfAll(b);
}

export function keyOfAll(pictures: readonly (Picture | null)[]): string {
  return pictures.map((picture) => picture && pictureKey(picture)).join();
}

/** An ID's pictures on light and, where they differ from those, on dark under `dark/`. */
export async function lightAndDark(
  pictures: (appearance: Appearance) => Promise<Picture | null>[],
): Promise<{ prefix: string; pictures: (Picture | null)[] }[]> {
  const [light, dark] = [await Promise.all(pictures('light')), await Promise.all(pictures('dark'))];
  return [
    { prefix: '', pictures: light },
    ...(samePictures(light, dark) ? [] : [{ prefix: 'dark/', pictures: dark }]),
  ];
}

export function textFile(path: string, text: string): PlannedFile {
  return { path, make: async () => Buffer.from(text) };
}
