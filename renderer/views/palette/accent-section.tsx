import type { ReactNode } from 'react';
import type { Hex } from '../../../shared/color/recolor';
import { listOf } from '../../../shared/text';
import type { Palette, Shades } from '../../../shared/theme/document';
import { type ColorGroup, changeAccent } from '../../../shared/theme/palette-moves';
import { edit } from '../../state/workspace';
import { Users } from './focus';
import { ShadeFields } from './shade-fields';

/** Each has at least 4.5:1 on the light background. */
const OFFERED: Record<string, Hex> = {
  Blue: '#1a66c2',
  Indigo: '#4f46e5',
  Purple: '#8e35c9',
  Pink: '#c2267d',
  Orange: '#b84a00',
  Green: '#187a35',
  Teal: '#00787f',
};

export function AccentSection({
  palette,
  groups,
}: {
  palette: Palette;
  groups: readonly ColorGroup[];
}): ReactNode {
  const [{ name, shades, fallback }] = groups as [ColorGroup];
  const ids = [...new Set(groups.flatMap((group) => group.ids))];
  const change = (next: Shades): void => edit(changeAccent(palette, groups, next));
  const what = listOf(
    groups.map((one) => (one.family ? `the ${one.name.toLowerCase()}` : `the role “${one.name}”`)),
  );
  return (
    <section className="section" aria-label="Accent">
      <div className="heading">
        <h2>Accent</h2>
        <Users label="Using the accent" ids={ids} />
      </div>
      <div className="swatches accents">
        {Object.entries(OFFERED).map(([label, light]) => (
          <button
            key={label}
            type="button"
            aria-label={`${label} accent`}
            aria-pressed={light === shades.light}
            title={label}
            style={{ background: light }}
            onClick={() => change({ ...shades, light })}
          />
        ))}
      </div>
      <div className="shade-pair">
        <span className="hint">On light</span>
        <span className="hint">On dark</span>
        <ShadeFields of="Accent" shades={shades} fallback={fallback} onChange={change} />
      </div>
      {(name !== 'accent' || ids.length === 0) && (
        <p className="hint">
          {ids.length === 0
            ? 'No icon takes it yet. Choose one, then give it the accent under Colour.'
            : `In this theme it changes ${what}.`}
        </p>
      )}
    </section>
  );
}
