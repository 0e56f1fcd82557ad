import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileError } from '../../shared/errors';
import { listOf } from '../../shared/text';
import { isJunkName } from '../../shared/theme/file-names';
import { BitmapBundle } from '../../shared/wx/bundle';
import { loadBundleFiles } from '../../shared/wx/bundle-files';
import { ScalableImpl } from '../../shared/wx/bundle-scalable';
import { ART_IDS, type ArtClient, type ArtId, idLabel, isStandardId } from '../../shared/wx/ids';
import type { Picture } from '../../shared/wx/picture';
import { ArtProvider, nativeDipSizeHint } from '../../shared/wx/provider';
import { type Size, square } from '../../shared/wx/size';
import { checkStaysIn } from '../files/contain';
import { listFolder } from '../files/probe';
import { findLicense } from '../freedesktop/license';
import { themeIconName } from '../freedesktop/stock';
import type { ArtFile } from '../pictures/art-file';
import { rasterPicture, wxSvgPicture } from '../pictures/pictures';
import { type Layer, PLAIN_SIZE, type ProviderContext } from './layer';

const EXTENSIONS = ['svg', 'png', 'xpm', 'bmp', 'gif', 'jpg', 'jpeg', 'ico'];
const IMAGE_NAME = new RegExp(`^(?:2\\.0x/)?(.+?)(?:[@_]2x)?\\.(${EXTENSIONS.join('|')})$`);

/** A folder's image files, by the name that they share. */
type Images = ReadonlyMap<string, string[]>;

/** The file names that stand for an ID: `wxART_COPY`, `copy`, `edit-copy`. */
function stemsFor(id: ArtId): string[] {
  return isStandardId(id) ? [...new Set([id, idLabel(id).toLowerCase(), themeIconName(id)])] : [id];
}

/** Serves loose images as an app would with wxBitmapBundle's FromSVGFile and FromFiles. */
class FolderProvider extends ArtProvider {
  constructor(
    private readonly folder: string,
    private readonly images: Images,
    private readonly context: ProviderContext,
  ) {
    super();
  }

  override async createBitmapBundle(
    id: ArtId,
    client: ArtClient,
    size?: Size,
  ): Promise<BitmapBundle | null> {
    const { target } = this.context;
    for (const stem of stemsFor(id)) {
      const files = this.images.get(stem) ?? [];
      const choice = `${basename(this.folder)} has ${listOf(files)}`;
      if (files.includes(`${stem}.svg`)) {
        const file = await this.read(`${stem}.svg`);
        const defaultSize = size ?? nativeDipSizeHint(client, target) ?? square(PLAIN_SIZE);
        return BitmapBundle.fromImpl(
          new ScalableImpl(defaultSize, (pixels) =>
            wxSvgPicture(file, pixels, target, { name: `${stem}.svg`, choice }),
          ),
        );
      }
      const load = async (name: string): Promise<Picture | null> =>
        files.includes(name) ? rasterPicture(await this.read(name), { name, choice }) : null;
      for (const extension of files.length > 0 ? EXTENSIONS.slice(1) : []) {
        const bundle = BitmapBundle.fromBitmaps(
          await loadBundleFiles(load, stem, extension, target),
          target,
        );
        if (bundle) return bundle;
      }
    }
    return null;
  }

  private async read(name: string): Promise<ArtFile> {
    await checkStaysIn(this.folder, join(this.folder, name));
    return this.context.reader.read(join(this.folder, name));
  }
}

export async function folderLayer(folder: string): Promise<Layer> {
  const own = await readdir(folder).catch((error: unknown) => {
    throw fileError(folder, error);
  });
  const scaled = (await listFolder(join(folder, '2.0x'))).map(({ name }) => `2.0x/${name}`);
  const images = new Map<string, string[]>();
  for (const name of [...own.sort(), ...scaled]) {
    const stem = isJunkName(name) ? undefined : IMAGE_NAME.exec(name)?.[1];
    if (stem) images.set(stem, [...(images.get(stem) ?? []), name]);
  }
  const standard = new Set(ART_IDS.flatMap(stemsFor));
  return {
    name: basename(folder),
    kind: 'folder',
    problems: [],
    ids: [...images.keys()].filter((stem) => !standard.has(stem)),
    createProvider: (context) => new FolderProvider(folder, images, context),
    has: async (id) => stemsFor(id).some((stem) => images.has(stem)),
    lacks: (id) => `has no image named ${stemsFor(id).join(' or ')}`,
    async filesOf(id) {
      const paths = (
        stemsFor(id)
          .map((stem) => images.get(stem))
          .find(Boolean) ?? []
      ).map((name) => join(folder, name));
      for (const path of paths) await checkStaysIn(folder, path);
      return paths.map((path) => ({ path }));
    },
    credits: async () => [{ name: basename(folder), text: await findLicense([folder]) }],
  };
}
