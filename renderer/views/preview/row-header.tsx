import { memo, type ReactNode } from 'react';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { useWorkspace } from '../../state/workspace';
import { BreakableId } from '../../ui/breakable-id';
import { Badge, useBadge } from './badge';

const [MIN_WIDTH, MAX_WIDTH] = [148, 300];
/** A generous width for a letter, and what the padding and the badge take. */
const [LETTER, AROUND] = [6.6, 34];

/** A width for the names that suits the longest, as far as the pictures can spare it. */
export function nameWidthFor(ids: readonly ArtId[], spare: number): number {
  const longest = ids.reduce((most, id) => Math.max(most, idLabel(id).length), 0);
  return Math.round(Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, spare, longest * LETTER + AROUND)));
}

/** A row's ID, where its art is from, and its badge. `lines` is how many lines of text fit. */
export const RowHeader = memo(function RowHeader({
  id,
  width,
  lines,
}: {
  id: ArtId;
  width: number;
  lines: number;
}): ReactNode {
  const origin = useWorkspace(({ ids, owners, layers, theme }) => {
    const owner = layers[owners[ids.indexOf(id)] ?? -1];
    const aliases = theme?.document.aliases ?? {};
    if (owner?.kind === 'theme')
      return Object.hasOwn(aliases, id) ? `Alias of ${idLabel(aliases[id] as ArtId)}` : '';
    return owner?.name ?? 'Missing';
  });
  const badge = useBadge(id);
  const hasOrigin = origin !== '' && lines > 1;
  return (
    <div
      role="rowheader"
      className="name stacked"
      style={{ width }}
      title={origin ? `${id}\n${origin}` : id}
      aria-description={badge?.summary}
    >
      <span className="row-id" style={{ WebkitLineClamp: lines - Number(hasOrigin) }}>
        {lines > 1 ? <BreakableId id={idLabel(id)} /> : idLabel(id)}
      </span>
      {hasOrigin && <span className="clip muted">{origin}</span>}
      {badge && <Badge id={id} {...badge} />}
    </div>
  );
});
