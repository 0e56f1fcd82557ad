import type { ReactNode } from 'react';
import { isBundledName } from '../../../shared/sets/bundled';
import type { LibraryIcon } from '../../../shared/sets/library';
import type { ArtId } from '../../../shared/wx/ids';
import { dragLibraryIcon } from '../../actions/drops';
import { LibraryThumb } from '../../sets/library-thumb';
import { openDialog } from '../../state/dialogs';
import { useLibrary } from '../../state/library';
import { useCall } from '../../state/use-call';
import { useTheme } from '../../state/workspace';
import { Button } from '../../ui/controls';
import { AddIcon } from './add-icon';

const MAX_KEYWORDS = 16;

export function SetIconPanel({
  icon,
  set,
  id,
}: {
  icon: LibraryIcon;
  /** Its name or path. */
  set: string;
  id: ArtId | undefined;
}): ReactNode {
  const { source, name, label } = icon;
  const { data: detail, error } = useCall('describeSetIcon', [{ set, label }], { live: false });
  const isEditing = useTheme() !== null;
  const words = [...new Set([...(detail?.aliases ?? []), ...(detail?.keywords.split(',') ?? [])])]
    .filter((word) => /\p{L}/u.test(word) && word !== label)
    .slice(0, MAX_KEYWORDS);
  return (
    <>
      <section className="section">
        <span className="stacked">
          <h2 className="title">{label}</h2>
          <span className="muted">
            {detail ? `${detail.title} · ${detail.license ?? 'no licence stated'}` : (error ?? '…')}
          </span>
        </span>
        <div
          className="set-icon-sizes backdrop"
          draggable
          onDragStart={(event) => dragLibraryIcon(event, source, name)}
        >
          {[96, 48, 24, 16].map((side) => (
            <LibraryThumb key={side} source={source} name={name} side={side} />
          ))}
        </div>
        {detail && detail.styles.length > 1 && (
          <div className="set-icon-styles" role="group" aria-label="Style">
            {detail.styles.map((style) => (
              <Button
                key={style.name}
                tone="quiet"
                aria-label={style.label}
                title={style.label}
                aria-pressed={style.name === name}
                onClick={() => useLibrary.setState({ selected: { ...icon, name: style.name } })}
              >
                <LibraryThumb source={source} name={style.name} side={24} />
              </Button>
            ))}
          </div>
        )}
      </section>
      {isEditing ? (
        <AddIcon icon={icon} id={id} />
      ) : (
        <section className="section">
          <p className="hint">To use icons, create or open a theme.</p>
          <Button
            onClick={() =>
              openDialog({ type: 'new-theme', start: isBundledName(set) ? set : 'empty' })
            }
          >
            {isBundledName(set) ? 'New theme from this set…' : 'New theme…'}
          </Button>
        </section>
      )}
      {words.length > 0 && (
        <section className="section" aria-label="Also found by">
          <h2>Also found by</h2>
          <div className="set-icon-words">
            {words.map((word) => (
              <Button key={word} onClick={() => useLibrary.setState({ search: word })}>
                {word}
              </Button>
            ))}
          </div>
        </section>
      )}
    </>
  );
}
