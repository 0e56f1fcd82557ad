import { ChevronDown, ChevronRight, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Family } from '../../../shared/color/families';
import type { PaletteSurvey } from '../../../shared/studio/replies';
import { countOf } from '../../../shared/text';
import { ownValue, type Palette, type Shades } from '../../../shared/theme/document';
import { shadesOf } from '../../../shared/theme/palette';
import { type ColorGroup, changeGroup } from '../../../shared/theme/palette-moves';
import { openDialog } from '../../state/dialogs';
import { edit } from '../../state/workspace';
import { Button, IconButton, Select } from '../../ui/controls';
import { VirtualList } from '../../ui/virtual-list';
import { Users } from './focus';
import { ShadeFields } from './shade-fields';

const NEW_ROLE = '\0';
/** A family's strip shows no more shades than this. */
const STRIP_SHADES = 24;

type UsedColor = PaletteSurvey['colors'][number];
type Row = { group: ColorGroup; family: Family } | { use: UsedColor; isMember?: boolean };

function Head({ first, last }: { first: string; last?: string }): ReactNode {
  return (
    <div className="shade-row head">
      <h2>{first}</h2>
      <span className="muted">On light</span>
      <span className="muted">On dark</span>
      <span className="muted">{last}</span>
    </div>
  );
}

function GroupFields({
  palette,
  group,
  of,
}: {
  palette: Palette;
  group: ColorGroup;
  of: string;
}): ReactNode {
  return (
    <ShadeFields
      of={of}
      shades={group.shades}
      fallback={group.fallback}
      onChange={(shades) => edit(changeGroup(palette, group, shades))}
    />
  );
}

export function RoleTable({
  palette,
  roles,
}: {
  palette: Palette;
  roles: readonly ColorGroup[];
}): ReactNode {
  return (
    <section className="roles" aria-label="Roles">
      <Head first="Roles" />
      {roles.map((group) => (
        <div key={group.name} className="shade-row">
          <span className="inline">
            <span className="clip grow">{group.name}</span>
            <Users label={`Using ${group.name}`} ids={group.ids} />
          </span>
          <GroupFields palette={palette} group={group} of={group.name} />
          <span>
            {ownValue(palette.roles, group.name) && (
              <IconButton
                icon={Trash2}
                label={`Remove ${group.name}`}
                onClick={() => edit({ type: 'set-role', role: group.name, shades: null })}
              />
            )}
          </span>
        </div>
      ))}
      {roles.length === 0 && (
        <p className="hint">
          A role gives several colours one light and one dark value. Bind a colour below to make
          one.
        </p>
      )}
    </section>
  );
}

function ColorRow({
  palette,
  roles,
  use: { color, ids },
  isMember,
}: {
  palette: Palette;
  roles: readonly ColorGroup[];
  use: UsedColor;
  isMember?: boolean | undefined;
}): ReactNode {
  const rule = palette.colors[color] ?? {};
  const { role } = rule;
  const bindings = [
    { value: '', label: 'No role' },
    ...roles.map(({ name }) => ({ value: name, label: name })),
    { value: NEW_ROLE, label: 'New role…' },
  ];
  const bind = (to: string): void =>
    to === NEW_ROLE
      ? openDialog({ type: 'new-role', bind: [color] })
      : edit({ type: 'set-colors', colors: [color], rule: to ? { role: to } : null });
  const change = (shades: Shades): void =>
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
      <span className={isMember ? 'inline member' : 'inline'}>
        <span className="swatch" style={{ background: color }} />
        <code className="grow">{color}</code>
        <Users label={`Using ${color}`} ids={ids} />
      </span>
      <ShadeFields
        of={color}
        shades={shadesOf(palette, rule)}
        fallback={{ light: color }}
        onChange={change}
      />
      <Select label={`Role of ${color}`} value={role ?? ''} choices={bindings} onChange={bind} />
    </div>
  );
}

function FamilyRow({
  palette,
  group,
  family: { name, lead, colors },
  isOpen,
  onToggle,
}: {
  palette: Palette;
  group: ColorGroup;
  family: Family;
  isOpen: boolean;
  onToggle(): void;
}): ReactNode {
  const of = `${name} near ${lead}`;
  const step = Math.ceil(colors.length / STRIP_SHADES);
  return (
    <div className="shade-row">
      <span className="inline">
        <Button
          tone="quiet"
          className="family grow"
          icon={isOpen ? ChevronDown : ChevronRight}
          aria-expanded={isOpen}
          title={`${countOf(colors.length, 'colour')} near ${lead}`}
          onClick={onToggle}
        >
          <span className="clip">{name}</span>
          <span className="muted">{colors.length}</span>
        </Button>
        <Users label={`Using ${of}`} ids={group.ids} />
      </span>
      <GroupFields palette={palette} group={group} of={of} />
      <span className="shades" aria-hidden>
        {colors
          .filter((_, at) => at % step === 0)
          .map((color) => (
            <span key={color} style={{ background: palette.colors[color]?.light ?? color }} />
          ))}
      </span>
    </div>
  );
}

/** Families, which open to show their colours. A search lists the colours that match it, flat. */
export function ColorTable({
  palette,
  colors,
  roles,
  families,
  search,
}: {
  palette: Palette;
  colors: readonly UsedColor[];
  roles: readonly ColorGroup[];
  families: readonly ColorGroup[];
  search: string;
}): ReactNode {
  const [open, setOpen] = useState<readonly string[]>([]);
  const plain = new Map(colors.filter(({ role }) => !role).map((use) => [use.color, use]));
  const single = (color: string, isMember = false): Row => ({
    use: plain.get(color) as UsedColor,
    isMember,
  });
  const rowsOf = (group: ColorGroup): Row[] => {
    const family = group.family as Family;
    if (family.colors.length === 1) return [single(family.lead)];
    const members = open.includes(family.lead) ? family.colors : [];
    return [{ group, family }, ...members.map((color) => single(color, true))];
  };
  const wanted = search.trim().toLowerCase();
  const loose = [...plain.keys()].filter((color) =>
    wanted ? color.includes(wanted) : palette.colors[color]?.role,
  );
  const rows = [
    ...(wanted ? [] : families.flatMap(rowsOf)),
    ...loose.map((color) => single(color)),
  ];
  const grouped = families.filter(({ family }) => family?.colors.length !== 1).length;
  const within = grouped > 0 ? `, ${countOf(grouped, 'family', 'families')}` : '';
  return (
    <>
      <Head
        first={countOf(plain.size, 'colour') + within}
        last={grouped > 0 ? 'Shades or role' : 'Role'}
      />
      {wanted && rows.length === 0 && (
        <p className="hint none">No colour’s code has “{wanted}” in it.</p>
      )}
      <VirtualList
        label="Colours"
        items={rows}
        keyOf={(row) => ('use' in row ? row.use.color : `near ${row.family.lead}`)}
        rowHeight={36}
        subject={wanted}
      >
        {(row) => {
          if ('use' in row) return <ColorRow palette={palette} roles={roles} {...row} />;
          const { lead } = row.family;
          const isOpen = open.includes(lead);
          const toggle = (): void =>
            setOpen(isOpen ? open.filter((one) => one !== lead) : [...open, lead]);
          return <FamilyRow palette={palette} {...row} isOpen={isOpen} onToggle={toggle} />;
        }}
      </VirtualList>
    </>
  );
}
