import { type ReactNode, useId } from 'react';
import { BUNDLED_NAMES, BUNDLED_SETS, setSource } from '../../shared/sets/bundled';
import { mappedIcon } from '../../shared/sets/mapping';
import { LibraryThumb } from '../sets/library-thumb';
import './new-theme-sets.css';

const SAMPLES = ['NEW', 'FILE_OPEN', 'FILE_SAVE', 'COPY', 'DELETE', 'FIND'];

/** The bundled sets, each with the same few icons. `value` is a source, which need not be one of them. */
export function SetChoices({
  value,
  onChange,
}: {
  value: string | undefined;
  onChange(source: string): void;
}): ReactNode {
  const group = useId();
  return (
    <div className="set-choices" role="radiogroup" aria-label="Icon set">
      {BUNDLED_NAMES.map((set) => {
        const [{ title, shortTitle, manner, license }, source] = [
          BUNDLED_SETS[set],
          setSource(set),
        ];
        return (
          <label key={set} title={title}>
            <input
              type="radio"
              name={group}
              aria-label={`${shortTitle}: ${manner}, ${license}`}
              checked={value === source}
              onChange={() => onChange(source)}
            />
            <span className="samples backdrop">
              {SAMPLES.map((id) => (
                <LibraryThumb
                  key={id}
                  source={source}
                  name={mappedIcon(set, `wxART_${id}`)?.name ?? id}
                  side={24}
                />
              ))}
            </span>
            <span className="set-caption">
              <strong>{shortTitle}</strong>
              <span className="hint clip grow">{manner}</span>
              <span className="tag">{license}</span>
            </span>
          </label>
        );
      })}
    </div>
  );
}
