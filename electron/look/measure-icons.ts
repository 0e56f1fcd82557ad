// Each icon is measured on one picture, and shareSuccessed by that picture's key.
import type { Member } from '../../shared/look/odd-shapes';
import { type Traits, traitsOf } from '../../shared/look/traits';
import { Lru, shareSuccess } from '../../shared/lru';
import type { Drawing } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import { wxART_OTHER, wxART_TOOLBAR } from '../../shared/wx/constants';
import type { ArtId } from '../../shared/wx/ids';
import type { Picture, Source } from '../../shared/wx/picture';
import type { ArtRequest } from '../../shared/wx/request';
import { containSize, formatSize, longerSide, type Size, square } from '../../shared/wx/size';
import { cached } from '../cache/cache';
import { unlessBroken } from '../pictures/faults';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import { isLoadedByApp, loadedDrawings } from '../providers/app-bundle';
import { framesOf, ownSize, readFrame } from '../providers/drawing-files';
import type { Resolver } from '../providers/resolver';
import { giveWay } from '../run-steps';
import type { Theme } from '../storage/theme';
import { lineWidthIn } from './restyle-for';

export interface MeasuredIcon extends Member {
  id: ArtId;
  /** Icons with the same `set` are seen side by side, and are compared with each other. */
  set: string;
  /** The request that shows it. */
  example: ArtRequest;
  source: Source;
  isSquare: boolean;
}

interface Sitting extends Pick<MeasuredIcon, 'set' | 'example'> {
  picture: Picture;
}

const MEASURED_SIZE: Size = square(48);
/** An app's picture outside these sides is a bullet or a banner, and no icon. */
const [LEAST_SIDE, MOST_SIDE] = [12, 128];

const known: Lru<string, Promise<Traits | undefined>> = new Lru(20_000);

/** A toolbar at 200 %, which the check for contrast has drawn already. */
async function packSitting(resolver: Resolver, id: ArtId): Promise<Sitting | undefined> {
  const example: ArtRequest = { id, client: wxART_TOOLBAR, scale: 2, appearance: 'light' };
  const { recipe, display } = await resolver.resolve(example);
  if (!display || recipe.layer.kind !== 'theme') return undefined;
  return { set: '', example, picture: display.shown };
}

/** An SVG is taken as designed, since what wx makes of it is another rule's business. */
async function appSitting(
  { folder }: Theme,
  { reader }: Resolver,
  drawings: readonly Drawing[],
): Promise<Sitting | undefined> {
  const frames = framesOf(loadedDrawings(drawings, false)).sort(
    (a, b) => (a.size ?? 0) * (a.scale ?? 1) - (b.size ?? 0) * (b.scale ?? 1),
  );
  const frame =
    frames.findLast(({ size = 0, scale = 1 }) => size * scale <= MEASURED_SIZE.width) ?? frames[0];
  if (!frame || frame.dark) return undefined;
  const size = await ownSize(reader, folder, frames);
  if (longerSide(size) < LEAST_SIDE || longerSide(size) > MOST_SIDE) return undefined;
  const file = await readFrame(reader, folder, frame);
  const telling = { name: frame.path, choice: '' };
  const picture =
    file.format === 'svg'
      ? svgPicture(file, containSize(size, MEASURED_SIZE), telling)
      : await rasterPicture(file, telling);
  const shownSide = Math.min(longerSide(picture), MOST_SIDE);
  return {
    set: JSON.stringify([frame.placed?.group, frame.placed?.folder, formatSize(size)]),
    example: { id: frame.id, client: wxART_OTHER, size: shownSide, scale: 1, appearance: 'light' },
    picture,
  };
}

async function measureIcon(
  theme: Theme,
  resolver: Resolver,
  id: ArtId,
): Promise<MeasuredIcon | undefined> {
  const drawings = theme.drawings.get(id) ?? [];
  const sitting = await (isLoadedByApp(drawings)
    ? appSitting(theme, resolver, drawings)
    : packSitting(resolver, id));
  if (!sitting) return undefined;
  const { set, example, picture } = sitting;
  const { key, source, draw } = picture.origin;
  const drawn = picture.steps[0]?.from ?? picture;
  if (!key || !source || longerSide(drawn) > 1024) return undefined;
  const traits = await shareSuccess(known, key, () =>
    cached(['traits', key], async () => traitsOf(await draw())),
  );
  const lineWidth =
    source.format === 'svg'
      ? (source.restyle?.lines?.to ?? (await lineWidthIn(await resolver.reader.read(source.path))))
      : undefined;
  const isSquare = drawn.width === drawn.height;
  return traits && { id, set, example, source, isSquare, traits, lineWidth };
}

/** The icons that have drawings of their own. A broken or empty one has its own finding, and is left out. */
export async function measureIcons(
  theme: Theme,
  resolver: Resolver,
  work: Work,
): Promise<MeasuredIcon[]> {
  const ids = resolver.ids().filter((id) => theme.drawings.has(id));
  const measured = await mapWork(ids, { ...work, label: 'Comparing icons' }, async (id) => {
    await giveWay();
    return measureIcon(theme, resolver, id).catch(unlessBroken);
  });
  return measured.filter((icon) => icon !== undefined);
}
