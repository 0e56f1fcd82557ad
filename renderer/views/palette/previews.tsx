import type { ReactNode } from 'react';
import type { PictureRef } from '../../../shared/studio/requests';
import { isFitted, ownValue, type ThemeDocument } from '../../../shared/theme/document';
import { wxART_OTHER } from '../../../shared/wx/constants';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { APPEARANCES, type Appearance, formatScale } from '../../../shared/wx/request';
import { square } from '../../../shared/wx/size';
import { DEFAULT_TARGET } from '../../../shared/wx/target';
import { Magnified } from '../../pictures/magnified';
import { Thumb, useThumbSide } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { revealId } from '../../state/navigation';
import { useAppearance } from '../../state/view';
import { edit } from '../../state/workspace';
import { Button, Checkbox, Select } from '../../ui/controls';
import type { MenuEntry } from '../../ui/menu';
import { VirtualList } from '../../ui/virtual-list';
import { useFocus } from './focus';

const [TILE_SIDE, SAMPLE_SIZE] = [32, 24];

/** A picture under the look that is being tried, if one is. */
function useTried(id: ArtId, size: number, scale: number, appearance: Appearance): PictureRef {
  return {
    kind: 'cell',
    request: { id, client: wxART_OTHER, size, scale, appearance },
    imposed: square(size * scale),
    target: DEFAULT_TARGET,
    look: useFocus(({ draft }) => draft),
  };
}

function Tile({ id, appearance }: { id: ArtId; appearance: Appearance }): ReactNode {
  return <Thumb of={useTried(id, useThumbSide(TILE_SIDE), 1, appearance)} box={TILE_SIDE} />;
}

function Sample({ id, scale }: { id: ArtId; scale: number }): ReactNode {
  const appearance = useAppearance();
  const { reply } = usePicture(useTried(id, SAMPLE_SIZE, scale, appearance));
  const caption = `${SAMPLE_SIZE} px at ${formatScale(scale)}`;
  return (
    <figure>
      <div className={`magnifier on-${appearance}`}>
        {reply?.bitmap && <Magnified bitmap={reply.bitmap} room={96} label={caption} />}
      </div>
      <figcaption className="hint">{caption}</figcaption>
    </figure>
  );
}

function ownSettings(
  { palette, icons = {} }: ThemeDocument,
  id: ArtId,
): {
  follows: boolean;
  hasOwn: boolean;
  role: string | null;
  roles: { value: string | null; label: string }[];
} {
  const { look, role = null } = ownValue(icons, id) ?? {};
  const names = [...new Set([...Object.keys(palette.roles), ...(role ? [role] : [])])];
  const roles = [
    { value: null, label: 'As drawn' },
    ...names.filter((name) => name !== 'foreground').map((name) => ({ value: name, label: name })),
  ];
  return { follows: look !== false, hasOwn: Boolean(look), role, roles };
}

/** One icon close up, with what it may have of its own. */
export function IconSection({ document, id }: { document: ThemeDocument; id: ArtId }): ReactNode {
  const { follows, hasOwn, role, roles } = ownSettings(document, id);
  const follow = (on: boolean): void => edit({ type: 'follow-look', ids: [id], on });
  return (
    <section className="section" aria-label="Chosen icon">
      <h2 className="clip">{idLabel(id)}</h2>
      <div className="shade-pair samples-close">
        <Sample id={id} scale={1} />
        <Sample id={id} scale={2} />
      </div>
      {document.formatVersion > 1 && (
        <>
          {isFitted(document, id) && <p className="hint">Fitting rounds lines to whole pixels.</p>}
          <Checkbox label="Follow stroke width and padding" checked={follows} onChange={follow} />
          {hasOwn && <Button onClick={() => follow(true)}>Drop its own adjustments</Button>}
          {roles.length > 1 && (
            <div className="inline">
              <span className="muted">Colour</span>
              <Select
                label="Colour in place of the foreground"
                value={role}
                choices={roles}
                onChange={(to) => edit({ type: 'set-icon-role', ids: [id], role: to })}
              />
            </div>
          )}
        </>
      )}
    </section>
  );
}

function entriesFor(document: ThemeDocument, id: ArtId): MenuEntry[] {
  const show = { label: 'Show in preview', run: () => revealId(id) };
  if (document.formatVersion === 1) return [show];
  const { follows, role, roles } = ownSettings(document, id);
  return [
    show,
    '-',
    {
      label: 'Follow stroke width and padding',
      checked: follows,
      run: () => edit({ type: 'follow-look', ids: [id], on: !follows }),
    },
    { heading: 'Colour' },
    ...roles.map(({ value, label }) => ({
      label,
      checked: value === role,
      isChoice: true,
      run: () => edit({ type: 'set-icon-role', ids: [id], role: value }),
    })),
  ];
}

export function Previews({
  document,
  all,
  chosen,
}: {
  document: ThemeDocument;
  all: readonly ArtId[];
  chosen: ArtId;
}): ReactNode {
  const narrowed = useFocus((focus) => focus.narrowed);
  const ids = narrowed?.ids ?? all;
  return (
    <div className="sidebar right flush">
      <div className="toolbar">
        <h2 className="grow clip">{narrowed?.label ?? 'All icons'}</h2>
        {narrowed && (
          <Button tone="quiet" onClick={() => useFocus.setState({ narrowed: undefined })}>
            Show all
          </Button>
        )}
      </div>
      {APPEARANCES.map((appearance) => (
        <VirtualList
          key={appearance}
          className={`tiles palette-tiles on-${appearance}`}
          label={`Icons on ${appearance}`}
          items={ids}
          keyOf={(id) => id}
          rowHeight={44}
          tileWidth={44}
          subject={narrowed?.label ?? ''}
          selected={ids.indexOf(chosen)}
          onSelect={(id) => useFocus.setState({ chosen: id })}
          onActivate={revealId}
          menu={(id) => entriesFor(document, id)}
          itemProps={(id) => ({ title: idLabel(id), 'aria-label': idLabel(id) })}
        >
          {(id) => <Tile id={id} appearance={appearance} />}
        </VirtualList>
      ))}
    </div>
  );
}
