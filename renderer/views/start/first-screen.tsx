import { ChevronUp } from 'lucide-react';
import { type ComponentType, type ReactNode, useId } from 'react';
import { runCommand } from '../../actions/commands';
import { changePanel, usePanel } from '../../state/panels';
import { useTheme } from '../../state/workspace';
import { IconButton } from '../../ui/controls';
import { AppPicture, FolderPicture, SetPicture } from './way-pictures';
import './first-screen.css';

interface WayProps {
  title: string;
  picture: ComponentType;
  run(): void;
  children: string;
}

function Way({ title, picture: Picture, run, children }: WayProps): ReactNode {
  const description = useId();
  return (
    <div className="way">
      <span className="way-picture" aria-hidden>
        <Picture />
      </span>
      <button type="button" aria-describedby={description} onClick={run}>
        {title}
      </button>
      <span id={description} className="muted">
        {children}
      </span>
    </div>
  );
}

/** The three ways in, above the preview for as long as nothing is open. Folded, the sidebar lists them. */
export function FirstScreen(): ReactNode {
  const [theme, { folded }] = [useTheme(), usePanel('start')];
  if (theme || folded) return null;
  return (
    <section className="first-screen" aria-label="Ways to start">
      <div className="ways">
        <Way title="Start from a set" picture={SetPicture} run={() => runCommand('new-from-set')}>
          A whole light and dark theme from Lucide, Tabler, Material or Fluent.
        </Way>
        <Way title="Open an app" picture={AppPicture} run={() => runCommand('open-app')}>
          See a wx app’s icons where they lie, and find the blurred and missing ones.
        </Way>
        <Way
          title="Import a folder"
          picture={FolderPicture}
          run={() => runCommand('new-from-folder')}
        >
          Turn your own exports into a theme. Their names give sizes and dark variants.
        </Way>
      </div>
      <IconButton
        icon={ChevronUp}
        label="Fold the ways to start"
        onClick={() => changePanel('start', { folded: true })}
      />
    </section>
  );
}
