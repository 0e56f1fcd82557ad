import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { wordsOf } from '../../shared/sets/search';
import { type ArtId, idLabel } from '../../shared/wx/ids';
import { takeIcon } from '../actions/take-icon';
import { searchInLibrary, sourceTitle } from '../state/library';
import { useCall } from '../state/use-call';
import { useWorkspace } from '../state/workspace';
import { Button } from '../ui/controls';
import { LibraryThumb } from './library-thumb';
import './suggestions.css';

function Suggested({ id }: { id: ArtId }): ReactNode {
  const { data, error, isLoading } = useCall('suggestIcons', [id], { live: false, exact: true });
  return (
    <section className="section" aria-label="Suggested icons" aria-busy={isLoading}>
      <h2>Suggested icons</h2>
      {error && <p className="warn">{error}</p>}
      {data?.length === 0 && <p className="hint">No icon in the sets has a name like this.</p>}
      <div className="suggestions">
        {data?.map((icon) => {
          const label = `Use ${icon.label} from ${sourceTitle(icon.source)}`;
          return (
            <button
              key={label}
              type="button"
              aria-label={label}
              title={label}
              onClick={() => takeIcon(icon, id)}
            >
              <LibraryThumb source={icon.source} name={icon.name} side={24} />
              <span className="tile-label muted clip">{sourceTitle(icon.source)}</span>
            </button>
          );
        })}
      </div>
      <Button icon={Search} onClick={() => searchInLibrary(wordsOf(idLabel(id)).join(' '))}>
        Search the library
      </Button>
    </section>
  );
}

/** Icons from the bundled sets for an ID that no layer has. Nothing for any other ID, or with no theme open. */
export function Suggestions({ id }: { id: ArtId }): ReactNode {
  const isMissing = useWorkspace(
    ({ theme, ids, owners }) => theme !== null && (owners[ids.indexOf(id)] ?? -1) === -1,
  );
  return isMissing && <Suggested id={id} />;
}
