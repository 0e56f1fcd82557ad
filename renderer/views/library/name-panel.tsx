import { ArrowLeftToLine } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LibraryIcon } from '../../../shared/sets/library';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { dragLibraryIcon } from '../../actions/drops';
import { takeIcon } from '../../actions/take-icon';
import { Pixels, Thumb, useThumbSide } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { addCustomId } from '../../state/navigation';
import { useAppearance } from '../../state/view';
import { useTheme } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { baseName } from '../../ui/fields';
import { AddIcon } from './add-icon';

interface NameProps {
  name: string;
  /** The ID that the icon would be used for. */
  id: ArtId | undefined;
}

/** A theme's own picture of a name at three sizes. A theme that lacks the name shows nothing. */
function InTheme({ theme, name, id }: NameProps & { theme: string }): ReactNode {
  const appearance = useAppearance();
  const [small, medium, large] = [useThumbSide(16), useThumbSide(24), useThumbSide(48)];
  const { reply } = usePicture({ kind: 'library', theme, name, side: large, appearance });
  if (!reply?.bitmap) return null;
  return (
    <li
      className="across"
      aria-label={baseName(theme)}
      draggable
      onDragStart={(event) => dragLibraryIcon(event, theme, name)}
    >
      <span className="chip backdrop">
        <span className="thumb" style={{ width: 48, height: 48 }}>
          <Pixels bitmap={reply.bitmap} />
        </span>
        <Thumb of={{ kind: 'library', theme, name, side: medium, appearance }} box={24} />
        <Thumb of={{ kind: 'library', theme, name, side: small, appearance }} box={16} />
      </span>
      <span className="clip grow">{baseName(theme)}</span>
      {id !== undefined && (
        <IconButton
          icon={ArrowLeftToLine}
          label={`Use ${baseName(theme)}’s for ${idLabel(id)}`}
          onClick={() => takeIcon({ source: theme, name, label: name }, id)}
        />
      )}
    </li>
  );
}

/** An icon theme's icon, and how the other installed themes draw that name. */
export function NamePanel({
  icon,
  themes,
  id,
}: {
  icon: LibraryIcon;
  themes: readonly string[];
  id: ArtId | undefined;
}): ReactNode {
  const { source, name } = icon;
  const isEditing = useTheme() !== null;
  return (
    <>
      <section className="section">
        <h2 className="title">{name}</h2>
        {!isEditing && <Button onClick={() => addCustomId(name)}>Add to the preview</Button>}
      </section>
      {isEditing && <AddIcon icon={icon} id={id} />}
      <section className="section" aria-label="Across themes">
        <h2>Across themes</h2>
        <ul>
          {[...new Set([source, ...themes])].map((theme) => (
            <InTheme key={theme} theme={theme} name={name} id={isEditing ? id : undefined} />
          ))}
        </ul>
      </section>
    </>
  );
}
