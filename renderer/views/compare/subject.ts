import { unreachable } from '../../../shared/errors';
import type { Workspace } from '../../../shared/studio/replies';
import type { SideSpec } from '../../../shared/studio/requests';
import { type Appearance, formatScale } from '../../../shared/wx/request';
import type { Target } from '../../../shared/wx/target';
import { type Comparing, SUBJECTS, type Subject } from '../../state/comparing';
import { PORT_CHOICES, VERSION_CHOICES } from '../../ui/choices';
import type { Choice } from '../../ui/controls';
import { baseName } from '../../ui/fields';

/** What one side changes about the present preview. */
export type Variation = Partial<Omit<SideSpec, 'target'>> & { target?: Partial<Target> };

/** The sides that a subject offers, and the two to start with. */
export function choicesFor(
  subject: Subject,
  workspace: Workspace,
  scales: readonly number[],
  { otherThemes, revision }: Pick<Comparing, 'otherThemes' | 'revision'>,
): { choices: Choice<Variation>[]; first: [number, number] } {
  const { theme, layers, recentThemes } = workspace;
  const current: Choice<Variation> = { value: {}, label: theme?.document.name ?? 'This stack' };
  const offer = (
    choices: Choice<Variation>[],
    first: [number, number] = [0, 1],
  ): ReturnType<typeof choicesFor> => ({ choices, first });
  switch (subject) {
    case 'baseline':
      return offer([
        { value: { source: 'baseline' }, label: 'Approved' },
        { ...current, label: 'Now' },
      ]);
    case 'revision':
      return offer([
        { value: { source: { revision } }, label: revision },
        { ...current, label: 'Now' },
      ]);
    case 'upgrade':
      return offer([
        { ...current, label: 'Now' },
        { value: { source: 'upgraded' }, label: 'Upgraded' },
      ]);
    case 'fitting':
      return offer([
        { value: { source: { fit: false } }, label: 'Unfitted' },
        { value: { source: { fit: true } }, label: 'Fitted' },
      ]);
    case 'scales':
      return offer(
        scales.map((scale) => ({ value: { scale }, label: formatScale(scale) })),
        [0, Math.max(1, scales.indexOf(1.5))],
      );
    case 'ports':
      return offer(
        PORT_CHOICES.map(({ value, label }) => ({ value: { target: { platform: value } }, label })),
        [1, 0],
      );
    case 'versions':
      return offer(
        VERSION_CHOICES.map(({ value, label }) => ({ value: { target: { wx: value } }, label })),
        [1, 2],
      );
    case 'appearances':
      return offer(
        [
          ['light', 'Light'],
          ['dark', 'Dark'],
        ].map(([appearance, label = '']) => ({
          value: { appearance: appearance as Appearance },
          label,
        })),
      );
    case 'layers':
      return offer(
        layers
          .filter(({ enabled, unavailable }) => enabled && !unavailable)
          .map(({ index, name }) => ({ value: { source: { layer: index } }, label: name })),
      );
    case 'themes': {
      const folders = [
        ...new Set([...otherThemes, ...recentThemes.map(({ folder }) => folder)]),
      ].filter((folder) => folder !== theme?.folder);
      return offer(
        [
          current,
          ...folders.map((folder) => ({
            value: { source: { theme: folder } },
            label: baseName(folder),
          })),
        ],
        [1, 0],
      );
    }
    default:
      return unreachable(subject);
  }
}

export function sideOf({ source = 'current', target, ...pins }: Variation, base: Target): SideSpec {
  return { source, target: { ...base, ...target }, ...pins };
}

/** The subjects that there is anything to compare by. */
export function subjectsFor({ theme, app }: Workspace): Subject[] {
  const holds: Partial<Record<Subject, boolean>> = {
    baseline: theme !== null,
    revision: theme !== null,
    upgrade: theme?.document.formatVersion === 1,
    fitting: theme !== null && !app?.loadsItself,
  };
  return (Object.keys(SUBJECTS) as Subject[]).filter((subject) => holds[subject] ?? true);
}
