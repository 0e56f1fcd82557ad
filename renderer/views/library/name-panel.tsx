import { ArrowLeftToLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { dragLibraryIcon } from '../../actions/drops';
import { Pixels, Thumb, useThumbSide } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { addCustomId } from '../../state/navigation';
import { useAppearance } from '../../state/view';
import { edit, useTheme } from '../../state/workspace';
import { Button, IconButton } from '../../ui/controls';
import { baseName } from '../../ui/fields';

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
          onClick={() => edit({ type: 'take-from-library', theme, name, id })}
        />
      )}
    </li>
  );
}

export function NamePanel({
  theme,
  themes,
  name,
  id,
}: NameProps & { theme: string; themes: readonly string[] }): ReactNode {
  const isEditing = useTheme() !== null;
  const take = (to: ArtId): void => edit({ type: 'take-from-library', theme, name, id: to });
  return (
    <>
      <section className="section">
        <h2 className="title">{name}</h2>
        <div className="inline wrap">
          {isEditing && id !== undefined && (
            <Button tone="primary" onClick={() => take(id)}>
              Use for {idLabel(id)}
            </Button>
          )}
          {isEditing ? (
            <Button onClick={() => take(name)}>Add as its own ID</Button>
          ) : (
            <Button onClick={() => addCustomId(name)}>Add to the preview</Button>
          )}
        </div>
      </section>
      <section className="section" aria-label="Across themes">
        <h2>Across themes</h2>
        <ul>
          {[theme, ...themes.filter((other) => other !== theme)].map((other) => (
            <InTheme
              key={`${other} ${name}`}
              theme={other}
              name={name}
              id={isEditing ? id : undefined}
            />
          ))}
        </ul>
      </section>
    </>
  );
}
