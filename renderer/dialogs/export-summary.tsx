import type { ReactNode } from 'react';
import type { ExportSummary } from '../../shared/export/options';
import { countOf, listOf } from '../../shared/text';

const LISTED_FILES = 4;

/** What an export will write, or has written, with anything to know first. */
export function Summary({
  summary: { icons, files, borrowed, warnings, problems },
  isDone,
}: {
  summary: ExportSummary;
  isDone: boolean;
}): ReactNode {
  return (
    <>
      <h3>
        {isDone ? 'Exported' : 'Will write'} {countOf(icons, 'icon')} as{' '}
        {countOf(files.length, 'file')}
      </h3>
      {problems.slice(0, 20).map(({ message }) => (
        <p key={message} className="warn">
          Left out: {message}
        </p>
      ))}
      {warnings.slice(0, 20).map((warning) => (
        <p key={warning} className="warn">
          {warning}
        </p>
      ))}
      <ul className="muted">
        {files.slice(0, LISTED_FILES).map((file) => (
          <li key={file} className="clip">
            {file}
          </li>
        ))}
        {files.length > LISTED_FILES && (
          <li>and {countOf(files.length - LISTED_FILES, 'more file')}</li>
        )}
      </ul>
      {borrowed.length > 0 && <p className="muted">Includes art from {listOf(borrowed)}.</p>}
    </>
  );
}
