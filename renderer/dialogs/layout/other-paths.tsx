import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  type FileException,
  type Layout,
  PASS_REASONS,
  type PassedOver,
} from '../../../shared/layout/layout';
import { formatScale } from '../../../shared/wx/request';
import { Button, IconButton } from '../../ui/controls';
import { CommitField } from '../../ui/fields';

/** A longer list would be slow to draw and no help to read. */
const MAX_LISTED = 100;

function More({ count }: { count: number }): ReactNode {
  return count > MAX_LISTED && <li className="hint">And {count - MAX_LISTED} more.</li>;
}

function describeException({ id, size, scale, dark }: FileException): string {
  return [`is ${id}`, size && `${size} px`, scale && `for ${formatScale(scale)}`, dark && 'dark']
    .filter(Boolean)
    .join(', ');
}

export function Exceptions({
  files = {},
  onRemove,
}: {
  files: Layout['files'];
  onRemove(path: string): void;
}): ReactNode {
  const entries = Object.entries(files).flatMap(([path, exception]) =>
    exception ? [{ path, exception }] : [],
  );
  return (
    entries.length > 0 && (
      <section className="layout-group" aria-label="Exceptions">
        <h3>Files that their pattern would misread</h3>
        <ul className="path-list">
          {entries.slice(0, MAX_LISTED).map(({ path, exception }) => (
            <li key={path}>
              <code className="grow">{path}</code>
              <span className="muted">{describeException(exception)}</span>
              <IconButton
                icon={X}
                label={`Go by the pattern for ${path}`}
                onClick={() => onRemove(path)}
              />
            </li>
          ))}
          <More count={entries.length} />
        </ul>
      </section>
    )
  );
}

export function PassedOverList({
  paths,
  onChoose,
}: {
  paths: readonly PassedOver[];
  onChoose(path: string, list: 'include' | 'exclude'): void;
}): ReactNode {
  return (
    <section className="layout-group" aria-label="Passed over">
      <h3>{paths.length > 0 ? 'Passed over' : 'Nothing was passed over'}</h3>
      <ul className="path-list">
        {paths.slice(0, MAX_LISTED).map(({ path, reason }) => (
          <li key={path} aria-label={path}>
            <code className="grow">{path}</code>
            <span className="muted">{PASS_REASONS[reason]}</span>
            {reason !== 'link' && reason !== 'unmatched' && (
              <Button onClick={() => onChoose(path, 'include')}>Include</Button>
            )}
          </li>
        ))}
        <More count={paths.length} />
      </ul>
      <CommitField
        className="quiet"
        label="Leave out a folder or file"
        placeholder="Leave out a folder or file, such as docs/images"
        spellCheck={false}
        value=""
        onChange={(path) => onChoose(path, 'exclude')}
      />
    </section>
  );
}
