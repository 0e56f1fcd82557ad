import type { ReactNode } from 'react';
import { create } from 'zustand';
import { countOf } from '../../../shared/text';
import type { Look } from '../../../shared/theme/document';
import type { ArtId } from '../../../shared/wx/ids';
import { Button } from '../../ui/controls';

interface PaletteFocus {
  /** The icons that the previews are narrowed to. */
  narrowed?: { label: string; ids: readonly ArtId[] } | undefined;
  /** The icon that is shown large. */
  chosen?: ArtId | undefined;
  /** The look under a slider that has not been let go. */
  draft?: Look | undefined;
}

export const useFocus = create<PaletteFocus>(() => ({}));

/** A count of icons, which narrows the previews to them. */
export function Users({
  label,
  ids,
  children = countOf(ids.length, 'icon'),
}: {
  label: string;
  ids: readonly ArtId[];
  children?: ReactNode;
}): ReactNode {
  return (
    <Button
      tone="quiet"
      className="muted users"
      title={`Preview: ${label}`}
      disabled={ids.length === 0}
      onClick={() => useFocus.setState({ narrowed: { label, ids } })}
    >
      {children}
    </Button>
  );
}
