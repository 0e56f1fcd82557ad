import type { ReactNode } from 'react';
import type { Problem } from '../../shared/errors';
import { baseName } from '../ui/fields';

/** Something to say about each of some files. Nothing at all if there are none. */
export function FileNotes({
  label,
  heading,
  notes,
}: {
  label: string;
  heading: string;
  notes: readonly Problem[];
}): ReactNode {
  if (notes.length === 0) return null;
  return (
    <section className="problems" aria-label={label} tabIndex={0}>
      <h3 className="warn">{heading}</h3>
      {notes.slice(0, 200).map(({ file, message }) => (
        <p key={file + message} title={file}>
          <strong>{baseName(file)}</strong>: {message.split(`${file}: `).at(-1)}
        </p>
      ))}
    </section>
  );
}
