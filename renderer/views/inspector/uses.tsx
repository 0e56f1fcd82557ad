import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { UsesOfId } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import type { ArtId } from '../../../shared/wx/ids';
import { copyText } from '../../actions/copy-text';
import { useCall } from '../../state/use-call';
import { Button, IconButton } from '../../ui/controls';
import { baseName } from '../../ui/fields';

const FIRST = 6;

function describeNone({ isUnused, codeFiles }: UsesOfId): string {
  if (codeFiles === 0) return 'There is no code in this folder to look in.';
  return isUnused
    ? `Nothing in ${countOf(codeFiles, 'file')} of code names it. A name can still be built at run time.`
    : 'No line names it, but the app may build its name, or have code that is not here.';
}

/** The lines of an app's code that name an icon. */
export function Uses({ id }: { id: ArtId }): ReactNode {
  const { data, error } = useCall('getUses', [id], { exact: true });
  const [showsAll, setShowsAll] = useState(false);
  const uses = data?.uses ?? [];
  return (
    <section className="section" aria-label="Used in" aria-busy={!data && !error}>
      <h2>{uses.length > 0 ? `Used in ${countOf(uses.length, 'place')}` : 'Used in'}</h2>
      {uses.length === 0 && (
        <p className={error ? 'hint warn' : 'hint'}>
          {error ?? (data ? describeNone(data) : 'Reading the code…')}
        </p>
      )}
      <ul>
        {uses.slice(0, showsAll ? undefined : FIRST).map(({ file, line }) => (
          <li key={`${file}:${line}`} className="drawing" title={`${file}:${line}`}>
            <span className="stacked grow">
              <code className="clip">
                {baseName(file)}:{line}
              </code>
              <span className="clip muted">{file.slice(0, -baseName(file).length - 1)}</span>
            </span>
            <IconButton
              icon={Copy}
              label={`Copy ${file}:${line}`}
              onClick={() => copyText(`${file}:${line}`, `${file}:${line}`)}
            />
          </li>
        ))}
      </ul>
      {!showsAll && uses.length > FIRST && (
        <Button onClick={() => setShowsAll(true)}>Show all {uses.length}</Button>
      )}
      {data?.problems[0] && (
        <p className="hint warn" title={data.problems[0].message}>
          {countOf(data.problems.length, 'file')} of code could not be read.
        </p>
      )}
    </section>
  );
}
