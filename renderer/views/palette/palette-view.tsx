import { Moon, Palette as PaletteIcon, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { PaletteSurvey } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { ownValue, type Palette } from '../../../shared/theme/document';
import { DARK_DEFAULTS, shadesOf } from '../../../shared/theme/palette';
import { type ArtId, idLabel } from '../../../shared/wx/ids';
import { APPEARANCES } from '../../../shared/wx/request';
import { runCommand } from '../../actions/commands';
import { IdThumb } from '../../pictures/id-thumb';
import { openDialog } from '../../state/dialogs';
import { useCall } from '../../state/use-call';
import { edit, ownIds, useTheme, useWorkspace } from '../../state/workspace';
import { Button, IconButton, Select } from '../../ui/controls';
import { EmptyState, NewThemeButton, Pending } from '../../ui/states';
import { VirtualList } from '../../ui/virtual-list';
import { ShadeFields } from './shade-fields';

const NEW_ROLE = '\0';

/** The icons that the previews are narrowed to. */
type Focus = { label: string; ids: readonly ArtId[] } | undefined;

function Users({
  name,
  ids,
  onFocus,
}: {
  name: string;
  ids: readonly ArtId[];
  onFocus(focus: Focus): void;
}): ReactNode {
  return (
    <Button
      tone="quiet"
      className="muted"
      title={`Preview the icons that use ${name}`}
      disabled={ids.length === 0}
      onClick={() => onFocus({ label: `Using ${name}`, ids })}
    >
      {countOf(ids.length, 'icon')}
    </Button>
  );
}

function Tables({
  palette,
  survey,
  onFocus,
}: {
  palette: Palette;
  survey: PaletteSurvey;
  onFocus(focus: Focus): void;
}): ReactNode {
  const roles = [
    ...new Set([...survey.colors.flatMap(({ role }) => role ?? []), ...Object.keys(palette.roles)]),
  ];
  const plain = survey.colors.filter(({ role }) => !role);
  const bindings = [
    { value: '', label: 'No role' },
    ...roles.map((role) => ({ value: role, label: role })),
    { value: NEW_ROLE, label: 'New role…' },
  ];
  const bind = (color: string, role: string): void =>
    role === NEW_ROLE
      ? openDialog({ type: 'new-role', bind: [color] })
      : edit({ type: 'set-colors', colors: [color], rule: role ? { role } : null });
  const head = (first: string, last: string): ReactNode => (
    <div className="shade-row head">
      <h2>{first}</h2>
      <span />
      <span className="muted">On light</span>
      <span className="muted">On dark</span>
      <span className="muted">{last}</span>
    </div>
  );
  return (
    <>
      <section className="roles" aria-label="Roles">
        {head('Roles', '')}
        {roles.map((role) => {
          const uses = survey.colors.filter(
            (use) => (use.role ?? palette.colors[use.color]?.role) === role,
          );
          const fallback = {
            light: uses[0]?.color ?? '#808080',
            dark: ownValue(DARK_DEFAULTS as Record<string, string>, role),
          };
          return (
            <div key={role} className="shade-row">
              <span className="clip">{role}</span>
              <Users
                name={role}
                ids={[...new Set(uses.flatMap(({ ids }) => ids))]}
                onFocus={onFocus}
              />
              <ShadeFields
                of={role}
                shades={ownValue(palette.roles, role) ?? {}}
                fallback={fallback}
                onChange={(shades) => edit({ type: 'set-role', role, shades })}
              />
              <span>
                {ownValue(palette.roles, role) && (
                  <IconButton
                    icon={Trash2}
                    label={`Remove ${role}`}
                    onClick={() => edit({ type: 'set-role', role, shades: null })}
                  />
                )}
              </span>
            </div>
          );
        })}
        {roles.length === 0 && (
          <p className="hint">
            A role gives several colours one light and one dark value. Bind a colour below to make
            one.
          </p>
        )}
      </section>
      {head(countOf(plain.length, 'colour'), 'Role')}
      <VirtualList label="Colours" items={plain} keyOf={({ color }) => color} rowHeight={36}>
        {({ color, ids }) => {
          const rule = palette.colors[color] ?? {};
          const { role } = rule;
          const change = (shades: typeof rule): void =>
            edit(
              role
                ? { type: 'set-role', role, shades }
                : {
                    type: 'set-colors',
                    colors: [color],
                    rule: shades.light || shades.dark ? shades : null,
                  },
            );
          return (
            <div className="shade-row">
              <span className="inline">
                <span className="swatch" style={{ background: color }} />
                <code>{color}</code>
              </span>
              <Users name={color} ids={ids} onFocus={onFocus} />
              <ShadeFields
                of={color}
                shades={shadesOf(palette, rule)}
                fallback={{ light: color }}
                onChange={change}
              />
              <Select
                label={`Role of ${color}`}
                value={role ?? ''}
                choices={bindings}
                onChange={(value) => bind(color, value)}
              />
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}

export function PaletteView(): ReactNode {
  const [theme, workspace] = [useTheme(), useWorkspace()];
  const isUnused = workspace.app?.loadsItself;
  const query = useCall('surveyPalette', theme && !isUnused ? [] : null, { job: 'palette' });
  const [focus, setFocus] = useState<Focus | 'unchanged'>();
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
        A palette recolours icons on their way into an Artstack pack. If the app is to use one, say
        so in its layout.
      </EmptyState>
    );
  if (all.length === 0)
    return (
      <EmptyState icon={PaletteIcon} title="No colours yet">
        Import or draw some icons, and their colours will be listed here.
      </EmptyState>
    );
  if (!query.data) return <Pending query={query} doing="Reading colours…" job="palette" />;

  const { palette } = theme.document;
  const { unchanged, problems } = query.data;
  const narrowed =
    focus === 'unchanged' ? { label: 'Not changed by the palette', ids: unchanged } : focus;
  const isInUse = Object.keys({ ...palette.roles, ...palette.colors }).length > 0;
  return (
    <>
      <div className="centre palette">
        <div className="toolbar">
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
            <Button tone="quiet" onClick={() => setFocus('unchanged')}>
              Nothing changed in {countOf(unchanged.length, 'icon')}
            </Button>
          )}
        </div>
        <Tables palette={palette} survey={query.data} onFocus={setFocus} />
      </div>
      <div className="sidebar right flush previews">
        <div className="toolbar">
          <h2 className="grow clip">{narrowed?.label ?? 'All icons'}</h2>
          {narrowed && (
            <Button tone="quiet" onClick={() => setFocus(undefined)}>
              Show all
            </Button>
          )}
        </div>
        {APPEARANCES.map((appearance) => (
          <VirtualList
            key={appearance}
            className={`tiles on-${appearance}`}
            label={`Icons on ${appearance}`}
            items={narrowed?.ids ?? all}
            keyOf={(id) => id}
            rowHeight={76}
            tileWidth={96}
            itemProps={(id) => ({ title: idLabel(id) })}
          >
            {(id) => (
              <>
                <IdThumb id={id} side={32} appearance={appearance} />
                <span className="tile-label clip">{idLabel(id)}</span>
              </>
            )}
          </VirtualList>
        ))}
      </div>
    </>
  );
}
