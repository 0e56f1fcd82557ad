import { Moon, Palette as PaletteIcon, Plus } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { PaletteSurvey } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import type { ThemeDocument } from '../../../shared/theme/document';
import {
  accentAmong,
  familyGroups,
  roleGroup,
  roleGroups,
} from '../../../shared/theme/palette-moves';
import type { ArtId } from '../../../shared/wx/ids';
import { runCommand } from '../../actions/commands';
import { openDialog } from '../../state/dialogs';
import { useCall } from '../../state/use-call';
import { edit, ownIds, useTheme, useWorkspace } from '../../state/workspace';
import { Button, SearchField } from '../../ui/controls';
import { Panels } from '../../ui/panels';
import { EmptyState, NewThemeButton, Pending } from '../../ui/states';
import { AccentSection } from './accent-section';
import { ColorTable, RoleTable } from './color-tables';
import { Users, useFocus } from './focus';
import { LookSection } from './look-section';
import { IconSection, Previews } from './previews';
import './palette.css';

function Surveyed({
  document,
  survey: { colors, unchanged, problems },
  all,
}: {
  document: ThemeDocument;
  survey: PaletteSurvey;
  all: readonly ArtId[];
}): ReactNode {
  const { palette } = document;
  const look = useCall('surveyLook', [], { job: 'look' });
  const [search, setSearch] = useState('');
  const roles = useMemo(() => roleGroups(document, colors), [document, colors]);
  const families = useMemo(() => familyGroups(palette, colors), [palette, colors]);
  const found = accentAmong([...roles, ...families]);
  const accent = found.length > 0 ? found : [roleGroup(document, colors, 'accent')];
  const picked = useFocus((focus) => focus.chosen);
  const chosen = picked !== undefined && all.includes(picked) ? picked : (all[0] as ArtId);
  useEffect(() => () => useFocus.setState({}, true), []);
  const isInUse = Object.keys({ ...palette.roles, ...palette.colors }).length > 0;

  const left = (
    <div className="sidebar">
      <AccentSection palette={palette} groups={accent} />
      {look.data ? (
        <LookSection document={document} survey={look.data} />
      ) : (
        <Pending query={look} doing="Reading strokes…" job="look" />
      )}
      <IconSection document={document} id={chosen} />
    </div>
  );
  const right = <Previews document={document} all={all} chosen={chosen} />;
  return (
    <Panels name="palette" left={left} right={right} leftWidth={252}>
      <div className="centre palette">
        <div className="toolbar">
          <SearchField label="Find a colour" value={search} onChange={setSearch} />
          <Button icon={Plus} onClick={() => openDialog({ type: 'new-role', bind: [] })}>
            New role…
          </Button>
          <Button
            icon={Moon}
            aria-pressed={palette.deriveDark}
            title="Lightens every icon that would be hard to see on dark"
            onClick={() => edit({ type: 'derive-dark', on: !palette.deriveDark })}
          >
            Derive a dark variant
          </Button>
          <span className="muted grow clip">
            {problems.length > 0 && `${countOf(problems.length, 'drawing')} could not be read`}
          </span>
          {isInUse && unchanged.length > 0 && (
            <Users label="Not changed by the palette" ids={unchanged}>
              Nothing changed in {countOf(unchanged.length, 'icon')}
            </Users>
          )}
        </div>
        <RoleTable palette={palette} roles={roles} />
        <ColorTable {...{ palette, colors, roles, families, search }} />
      </div>
    </Panels>
  );
}

export function PaletteView(): ReactNode {
  const [theme, workspace] = [useTheme(), useWorkspace()];
  const isUnused = workspace.app?.loadsItself;
  const query = useCall('surveyPalette', theme && !isUnused ? [] : null, { job: 'palette' });
  const all = useMemo(() => ownIds(workspace), [workspace]);
  if (!theme)
    return (
      <EmptyState
        icon={PaletteIcon}
        title="A palette belongs to a theme"
        actions={<NewThemeButton />}
      >
        Recolour all of a theme’s icons at once, for light and dark, without touching their files.
      </EmptyState>
    );
  if (isUnused)
    return (
      <EmptyState
        icon={PaletteIcon}
        title="This app draws its files as they are"
        actions={<Button onClick={() => runCommand('layout')}>Review layout…</Button>}
      >
        A palette recolours and restyles icons on their way into an Artstack pack. If the app is to
        use one, say so in its layout.
      </EmptyState>
    );
  if (all.length === 0)
    return (
      <EmptyState icon={PaletteIcon} title="No colours yet">
        Import or draw some icons, and their colours will be listed here.
      </EmptyState>
    );
  if (!query.data) return <Pending query={query} doing="Reading colours…" job="palette" />;
  return <Surveyed key={theme.folder} document={theme.document} survey={query.data} all={all} />;
}
