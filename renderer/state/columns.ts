import type { ViewSettings } from '../../shared/settings';
import type { Workspace } from '../../shared/studio/replies';
import { type ArtClient, clientLabel } from '../../shared/wx/ids';
import { formatScale, MAX_SCALE, MIN_SCALE } from '../../shared/wx/request';
import { PORT_RULES } from '../../shared/wx/target';
import { portOf } from './view';

export interface Column {
  client: ArtClient;
  scale: number;
  title: string;
  subtitle: string;
  /** The size in DIPs to leave room for. */
  logicalSide: number;
  /** Whether each icon comes at a size of its own, which may be more than there is room for. */
  isOwnSize: boolean;
}

/** A client with no size hint gets art at its own size, which is seldom more than this. */
const UNHINTED_SIDE = 24;

/** The scales that are not hidden. One always stays. */
export function shownScales(scales: readonly number[], hidden: readonly number[]): number[] {
  const shown = scales.filter((scale) => !hidden.includes(scale));
  return shown.length > 0 ? shown : scales.slice(0, 1);
}

/** The one column that the gallery shows of every icon. `ratio` is the scale of the window's display. */
export function galleryColumn(view: ViewSettings, workspace: Workspace, ratio: number): Column {
  const scale =
    view.galleryScale ?? Math.min(MAX_SCALE, Math.max(MIN_SCALE, Math.round(ratio * 100) / 100));
  return matrixColumns({ ...view, columns: 'scales' }, workspace, [scale])[0] as Column;
}

export function matrixColumns(
  view: ViewSettings,
  { theme, clients, app }: Workspace,
  scales: readonly number[],
): Column[] {
  const port = PORT_RULES[portOf(view, theme !== null)];
  // An app that loads its own files has no clients.
  const hints = new Map(
    app?.loadsItself ? [] : [...port.sizeHints, ...Object.entries(theme?.document.sizeHints ?? {})],
  );
  const unsized = app?.loadsItself ? '' : 'own size';
  const mode = app?.loadsItself ? 'scales' : view.columns;
  return (mode === 'scales' ? [view.client] : clients).flatMap((client) =>
    (mode === 'clients' ? [view.scale] : shownScales(scales, view.hiddenScales)).map((scale) => {
      const side = view.size ?? hints.get(client);
      const pixels = side ? `${Math.round(side * Math.min(scale, port.maxScale))} px` : unsized;
      const [title, subtitle] = {
        scales: [formatScale(scale), pixels],
        clients: [clientLabel(client), pixels],
        all: [formatScale(scale), clientLabel(client)],
      }[mode];
      return {
        client,
        scale,
        title: title as string,
        subtitle: subtitle as string,
        logicalSide: side ?? app?.usualSide ?? UNHINTED_SIDE,
        isOwnSize: side === undefined,
      };
    }),
  );
}
