import { join } from 'node:path';
import { ArtstackError, describeError, unreachable } from '../../shared/errors';
import { resample } from '../../shared/pixels/resample';
import type { PictureReply } from '../../shared/studio/replies';
import type { PictureRef } from '../../shared/studio/requests';
import { DARK_DEFAULTS } from '../../shared/theme/palette';
import type { Bitmap } from '../../shared/wx/bitmap';
import { type Picture, withStep } from '../../shared/wx/picture';
import type { Appearance } from '../../shared/wx/request';
import { containSize, longerSide, square } from '../../shared/wx/size';
import { DEFAULT_TARGET } from '../../shared/wx/target';
import { drawingAt } from '../editing/changes';
import { holderOf } from '../files/archives';
import { checkStaysIn } from '../files/contain';
import { tryLook } from '../look/try-look';
import { type ArtFile, artFileOf } from '../pictures/art-file';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import { pixelsOf } from '../pictures/pixel-cache';
import { marksOf } from '../pictures/softness';
import { ThemeProvider } from '../providers/theme-provider';
import { libraryArt } from '../sets/library-art';
import type { Session } from './session';
import { shownResolver } from './shown-resolver';
import type { Workbench } from './workbench';

/** A file at no more than `side`. Art that follows the text colour does so, as it would in a theme. */
async function thumbnail(
  file: ArtFile,
  side: number,
  appearance: Appearance = 'light',
  symbolic = false,
): Promise<Bitmap> {
  const follows =
    symbolic || (appearance === 'dark' && (file.mayFollowRoles || file.mayFollowScheme));
  const darkScheme = (appearance === 'dark' && file.mayFollowScheme) || undefined;
  const recolor = follows
    ? { colors: {}, roles: appearance === 'dark' ? DARK_DEFAULTS : {}, symbolic, darkScheme }
    : undefined;
  const telling = { name: file.path, choice: '', recolor };
  const picture: Picture =
    file.format === 'svg'
      ? svgPicture(file, square(side), telling)
      : await rasterPicture(file, telling);
  const isLarge = longerSide(picture) > side;
  return pixelsOf(
    isLarge
      ? withStep(picture, { op: 'resample', by: 'artstack' }, containSize(picture, square(side)))
      : picture,
  );
}

async function fileInside(session: Session, folder: string, path: string): Promise<ArtFile> {
  await checkStaysIn(folder, await holderOf(join(folder, path)));
  return session.reader.read(join(folder, path));
}

async function drawPlain(
  session: Session,
  bench: Workbench,
  ref: Exclude<PictureRef, { kind: 'cell' }>,
): Promise<Bitmap | undefined> {
  switch (ref.kind) {
    case 'side':
      return (await (await bench.side(ref.side)).cell(ref.request))?.draw();
    case 'drawing': {
      const provider = new ThemeProvider(session.theme, {
        target: DEFAULT_TARGET,
        appearance: ref.appearance,
        reader: session.reader,
      });
      return pixelsOf(
        await provider.pictureOf(drawingAt(session.theme, ref.path), square(ref.side)),
      );
    }
    case 'library': {
      const art = await libraryArt(ref, session.reader);
      return art && thumbnail(art.file, ref.side, ref.appearance, art.symbolic);
    }
    case 'import': {
      const item =
        bench.pendingImport.batch === ref.batch ? bench.pendingImport.items[ref.index] : undefined;
      return (
        item &&
        thumbnail(
          artFileOf(item.source, item.bytes),
          ref.side,
          ref.appearance,
          item.variant.symbolic,
        )
      );
    }
    case 'theme-file':
      return thumbnail(await fileInside(session, session.theme.folder, ref.path), ref.side);
    case 'checked-file':
      return (
        bench.lastCheck &&
        thumbnail(await fileInside(session, bench.lastCheck.result.folder, ref.path), ref.side)
      );
    default:
      return unreachable(ref);
  }
}

/** The pixels behind a reference. A broken file spoils only its own reply. */
export async function drawRef(
  session: Session,
  bench: Workbench,
  ref: PictureRef,
): Promise<PictureReply> {
  if (ref.kind === 'cell') {
    const resolver = ref.look
      ? tryLook(session.resolver(ref.target), ref.look)
      : shownResolver(session, ref.target);
    const { recipe, bitmap, picture } = await resolver.draw(ref.request, ref.imposed, ref.asBitmap);
    if (recipe.status !== 'drawn')
      return { status: recipe.status, error: recipe.error, fallback: recipe.fallback };
    const { room = recipe.size } = ref;
    const isLarge = recipe.size.width > room.width || recipe.size.height > room.height;
    return {
      status: 'drawn',
      bitmap: bitmap && isLarge ? resample(bitmap, containSize(bitmap, room)) : bitmap,
      fullSize: isLarge ? recipe.size : undefined,
      marks: await marksOf(recipe, picture),
      layer: recipe.layer,
    };
  }
  try {
    const bitmap = await drawPlain(session, bench, ref);
    return { status: bitmap ? 'drawn' : 'missing', bitmap };
  } catch (error) {
    if (!(error instanceof ArtstackError)) throw error;
    return { status: 'broken', error: describeError(error) };
  }
}
