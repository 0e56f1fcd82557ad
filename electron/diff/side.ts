import type { Correction } from '../../shared/diff/corrections';
import { ArtstackError, type Problem } from '../../shared/errors';
import { noteProblem } from '../../shared/problems';
import { pixelSide } from '../../shared/theme/select-design';
import type { Bitmap } from '../../shared/wx/bitmap';
import type { ArtClient, ArtId } from '../../shared/wx/ids';
import { type Appearance, type ArtRequest, DEFAULT_SCALES } from '../../shared/wx/request';
import { unlessBroken } from '../pictures/faults';
import { pixelsOf } from '../pictures/pixel-cache';
import { isLoadedByApp, loadedDrawings } from '../providers/app-bundle';
import { framesOf } from '../providers/drawing-files';
import { Gaps } from '../providers/gaps';
import type { Resolver } from '../providers/resolver';
import { drawingsFor } from '../providers/theme-provider';

export interface Cell {
  /** Equal keys mean equal pixels, so such cells are never drawn. */
  key: string;
  /** Nothing if the file is broken. */
  draw(): Promise<Bitmap | undefined>;
}

/** One side of a comparison: a theme, a layer or a baseline. */
export interface Side {
  ids: readonly ArtId[];
  clients: readonly ArtClient[];
  scales: readonly number[];
  /** The broken icons that have been asked for so far, by ID. */
  problems: Problem[];
  /** What could not be read at all. A baseline is read whole or not at all. */
  gaps?: Gaps;
  cell(request: ArtRequest): Promise<Cell | null>;
  /** A baseline holds only what is asked for by client and scale. */
  isBaseline?: boolean;
  /** Whether an ID of a baseline was approved before the model of wx was corrected. */
  predatesCorrections?(id: ArtId): boolean;
  /** The cell as the uncorrected model draws it, with the correction that would account for a difference. */
  uncorrected?(request: ArtRequest): Promise<{ cell: Cell; correction: Correction } | undefined>;
  /** Drawings that asking for each client at each scale might never reach. */
  ownSizes?(id: ArtId): Promise<{ size: number; scale: number; appearance: Appearance }[]>;
  /** Clients with equal signatures get the same pictures of an ID. */
  signature(id: ArtId, client: ArtClient): Promise<string>;
}

/** What a side could not read or draw, so that a comparison with it is not whole. */
export function unreadOf({ gaps, problems }: Side): Problem[] {
  return [...(gaps?.problems ?? []), ...problems];
}

export function resolverSide(resolver: Resolver): Side {
  const { theme } = resolver;
  const problems: Problem[] = [];
  const noteBroken = (id: ArtId, message: string): undefined =>
    void noteProblem(problems, { file: id, message });
  const earlier = resolver.narrowed(() => true, { ...resolver.target, isUncorrected: true });
  return {
    ids: resolver.ids(),
    clients: resolver.clients(),
    scales: theme?.document.scales ?? DEFAULT_SCALES,
    problems,
    gaps: new Gaps(resolver),
    async cell(request) {
      const { recipe, display } = await resolver.resolve(request);
      if (recipe.status === 'broken') noteBroken(request.id, recipe.error ?? '');
      if (recipe.status !== 'drawn' || !display) return null;
      const draw = (): Promise<Bitmap | undefined> =>
        pixelsOf(display.shown).catch((error: unknown) => {
          if (!(error instanceof ArtstackError)) throw error;
          return noteBroken(request.id, error.message);
        });
      return { key: recipe.key, draw };
    },
    async uncorrected(request) {
      const { recipe, display } = await earlier.resolve(request);
      if (recipe.status !== 'drawn' || !display) return undefined;
      const byPort = resolver.target.platform === 'gtk' ? 'gtk-asked-size' : 'msw-premultiplied';
      return {
        cell: { key: recipe.key, draw: () => pixelsOf(display.shown).catch(unlessBroken) },
        correction: recipe.source.drawnByWx ? 'nanosvg-version' : byPort,
      };
    },
    async ownSizes(id) {
      const drawings = theme?.laidOut ? drawingsFor(theme, id) : [];
      const loaded = [false, true].flatMap((dark) =>
        isLoadedByApp(drawings) ? framesOf(loadedDrawings(drawings, dark)) : [],
      );
      // The smallest is the bundle's default, and is asked for anyway.
      const smallest = Math.min(...loaded.map((drawing) => pixelSide(drawing) ?? 0));
      return loaded.flatMap((drawing) => {
        const size = pixelSide(drawing) ?? 0;
        return size > smallest
          ? [{ size, scale: 1, appearance: drawing.dark ? 'dark' : 'light' } as const]
          : [];
      });
    },
    async signature(id, client) {
      const isOwn = theme && drawingsFor(theme, id).some((drawing) => drawing.client === client);
      // A layer beneath sees the theme's hint as a requested size, and a native one as no size.
      const isHinted = theme && Object.hasOwn(theme.document.sizeHints, client);
      return JSON.stringify([resolver.sizeHint(client)?.width, isHinted, isOwn && client]);
    },
  };
}

/** The same side, with some parts of every request fixed. */
export function pinnedSide(
  side: Side,
  pins: Partial<Pick<ArtRequest, 'scale' | 'appearance'>>,
): Side {
  return {
    ...side,
    // Across scales or appearances, only what a control would ask for is worth comparing.
    ownSizes: pins.scale || pins.appearance ? undefined : side.ownSizes,
    cell: (request) =>
      side.cell({
        ...request,
        scale: pins.scale ?? request.scale,
        appearance: pins.appearance ?? request.appearance,
      }),
  };
}

/** Splits clients into groups that every side draws alike. */
export async function clientGroups(
  sides: readonly Side[],
  id: ArtId,
  clients: readonly ArtClient[],
): Promise<ArtClient[][]> {
  const groups = new Map<string, ArtClient[]>();
  for (const client of clients) {
    const signature = (await Promise.all(sides.map((side) => side.signature(id, client)))).join();
    groups.set(signature, [...(groups.get(signature) ?? []), client]);
  }
  return [...groups.values()];
}

/** A side with nothing in it, such as a folder at a revision that did not have it. */
export const EMPTY_SIDE: Side = {
  ids: [],
  clients: [],
  scales: [],
  problems: [],
  cell: async () => null,
  signature: async () => '',
};
