import { Info } from 'lucide-react';
import { type CSSProperties, type ReactNode, useMemo } from 'react';
import { create } from 'zustand';
import { disabledRule } from '../../../shared/wx/disabled';
import type { ArtId } from '../../../shared/wx/ids';
import { APPEARANCES, formatScale } from '../../../shared/wx/request';
import { type Platform, PORT_RULES, VERSION_RULES } from '../../../shared/wx/target';
import type { ToolBitmapSize } from '../../../shared/wx/toolbar';
import { usePixelRatio } from '../../pictures/device';
import { useNavigation } from '../../state/navigation';
import { useAppearance, useScales, useTarget } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { Checkbox, Select } from '../../ui/controls';
import { type Simulation, SimulationContext } from './art';
import { SCENES, type SceneEntry } from './scenes';

/** Typical measures of each port's default look, in DIPs. */
const METRICS: Record<Platform, Record<string, number>> = {
  msw: { font: 12, row: 22, tool: 4, control: 24, radius: 2, title: 30 },
  gtk: { font: 14, row: 28, tool: 6, control: 34, radius: 5, title: 38 },
  mac: { font: 13, row: 22, tool: 4, control: 22, radius: 6, title: 28 },
};

const TOOL_SIZES: { value: ToolBitmapSize | undefined; label: string }[] = [
  { value: undefined, label: 'No SetToolBitmapSize' },
  ...[true, false].flatMap((isDips) =>
    [16, 24, 32, 48].map((side) => ({
      value: { side, isDips },
      label: `SetToolBitmapSize(${isDips ? `FromDIP(${side})` : side})`,
    })),
  ),
];

const useOptions = create(() => ({
  scales: [1, 1.5, 2],
  showsBoth: false,
  isDisabled: false,
  toolSize: undefined as ToolBitmapSize | undefined,
}));

function Simulated({
  simulation,
  picked,
  scene: { title, Scene, control },
}: {
  simulation: Simulation;
  picked: readonly ArtId[];
  scene: SceneEntry;
}): ReactNode {
  const { target, scale, appearance, isDisabled } = simulation;
  const dip = Math.min(scale, PORT_RULES[target.platform].maxScale) / usePixelRatio();
  const measures = Object.entries({ ...METRICS[target.platform], dip: 1 }).map(([name, dips]) => [
    `--${name}`,
    `${dips * dip}px`,
  ]);
  const label = `Simulated ${title.toLowerCase()} at ${formatScale(scale)} on ${appearance}`;
  return (
    <div
      className={`sim on-${appearance}`}
      role="img"
      aria-label={label}
      aria-disabled={isDisabled && control !== undefined}
      style={Object.fromEntries(measures) as CSSProperties}
    >
      <SimulationContext value={simulation}>
        <Scene picked={picked} />
      </SimulationContext>
    </div>
  );
}

export function ContextView(): ReactNode {
  const [target, appearance, available] = [useTarget(), useAppearance(), useScales()];
  const { scales: wanted, showsBoth, isDisabled, toolSize } = useOptions();
  const shades = showsBoth ? APPEARANCES : [appearance];
  const selected = useNavigation((state) => state.selected);
  const app = useWorkspace((workspace) => workspace.app);
  // An app seldom has the standard IDs, so some of its own icons stand in the controls.
  const picked = useMemo(
    () => [...new Set([...selected, ...(app?.samples ?? [])])],
    [selected, app],
  );
  const scenes = SCENES.filter(({ isStock }) => !isStock || !app?.loadsItself);
  const scales = useMemo(() => {
    const chosen = available.filter((scale) => wanted.includes(scale));
    return chosen.length > 0 ? chosen : available.slice(0, 1);
  }, [available, wanted]);
  const choose = (scale: number, on: boolean): void =>
    useOptions.setState({
      scales: on ? [...scales, scale] : scales.filter((other) => other !== scale),
    });
  const staysLight = target.platform === 'msw' && !VERSION_RULES[target.wx].hasWindowsDarkMode;
  const notesOn = ({ notes = {}, control }: SceneEntry): string => {
    const rules =
      isDisabled && control ? shades.map((shade) => disabledRule(control, target, shade)) : [];
    return [
      notes[target.platform] ?? notes.all ?? [],
      ...new Map(rules.map((rule) => [rule.look, rule.note])).values(),
    ]
      .flat()
      .join(' ');
  };
  return (
    <div className="centre">
      <div className="toolbar">
        {available.map((scale) => (
          <Checkbox
            key={scale}
            label={formatScale(scale)}
            checked={scales.includes(scale)}
            onChange={(on) => choose(scale, on)}
          />
        ))}
        <span className="grow" />
        <Select
          label="SetToolBitmapSize"
          value={toolSize}
          choices={TOOL_SIZES}
          onChange={(size) => useOptions.setState({ toolSize: size })}
        />
        <Checkbox
          label="Light and dark"
          checked={showsBoth}
          onChange={(on) => useOptions.setState({ showsBoth: on })}
        />
        <Checkbox
          label="Disabled"
          checked={isDisabled}
          onChange={(on) => useOptions.setState({ isDisabled: on })}
        />
      </div>
      <p className="strip muted">
        <Info size={13} />
        Simulation. The icons are the pixels that wx gives on {PORT_RULES[target.platform].label}.
        The controls round them are approximate. Icons selected in the preview appear here.
        {staysLight &&
          shades.includes('dark') &&
          ' On Windows, a wx 3.2 app stays light unless it colours itself.'}
      </p>
      <section className="scenes" aria-label="Simulated controls" tabIndex={0}>
        <div
          className="scene-grid"
          style={{ gridTemplateColumns: `92px repeat(${scales.length}, max-content)` }}
        >
          <strong>Scale</strong>
          {scales.map((scale) => (
            <strong key={scale}>{formatScale(scale)}</strong>
          ))}
          {scenes.flatMap((scene) => [
            <h2 key={scene.title}>{scene.title}</h2>,
            ...scales.map((scale) => (
              <div key={`${scene.title} ${scale}`} className="stacked loose">
                {shades.map((shade) => (
                  <Simulated
                    key={shade}
                    scene={scene}
                    picked={picked}
                    simulation={{ target, scale, appearance: shade, isDisabled, toolSize }}
                  />
                ))}
              </div>
            )),
            notesOn(scene) && (
              <p key={`${scene.title} notes`} className="scene-note muted">
                {notesOn(scene)}
              </p>
            ),
          ])}
        </div>
      </section>
    </div>
  );
}
