import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LookSurvey } from '../../../shared/channels/look';
import { LOOK_GRID } from '../../../shared/look/restyle';
import { countOf } from '../../../shared/text';
import { LOOK_LIMITS, type Look, type ThemeDocument } from '../../../shared/theme/document';
import { call } from '../../bridge';
import { attempt, notify } from '../../state/notices';
import { IconButton } from '../../ui/controls';
import { CommitField } from '../../ui/fields';
import { Users, useFocus } from './focus';

/** The sliders cover what is of use. A typed value may go as far as the format allows. */
const CONTROLS = {
  strokeWidth: { label: 'Stroke width', min: 0.5, max: 4 },
  padding: { label: 'Padding', min: -2, max: 6 },
} as const;

function LookControl({
  name,
  saved,
  usual,
  disabled,
}: {
  name: keyof Look;
  saved: Look;
  /** What the art has while nothing is set. */
  usual: number | undefined;
  disabled: boolean;
}): ReactNode {
  const { label, min, max } = CONTROLS[name];
  const draft = useFocus((focus) => focus.draft);
  const value = (draft ?? saved)[name];
  const drop = (): void => useFocus.setState({ draft: undefined });
  const save = async (next: number | null): Promise<void> => {
    try {
      await call('edit', { type: 'set-look', look: { [name]: next || null } });
    } finally {
      // A newer gesture may have begun meanwhile.
      if (useFocus.getState().draft === draft) drop();
    }
  };
  const letGo = (): void => {
    if (draft && draft[name] !== saved[name]) attempt(save(draft[name] ?? null));
    else drop();
  };
  const enter = (text: string): void => {
    const [typed, limits] = [Number(text.replace(',', '.')), LOOK_LIMITS[name]];
    if (text === '' || (typed >= limits.min && typed <= limits.max)) attempt(save(typed));
    else notify(`${label} must be a number from ${limits.min} to ${limits.max}.`, 'error');
  };
  return (
    <div className="look-control">
      <h2>{label}</h2>
      <IconButton
        icon={RotateCcw}
        label={`Reset ${label.toLowerCase()}`}
        disabled={saved[name] === undefined}
        onClick={() => attempt(save(null))}
      />
      <input
        type="range"
        aria-label={label}
        {...{ min, max, disabled }}
        step={0.25}
        value={value ?? usual ?? min}
        onChange={({ target }) =>
          useFocus.setState({ draft: { ...saved, [name]: target.valueAsNumber } })
        }
        onPointerUp={letGo}
        onKeyUp={letGo}
        onKeyDown={({ key }) => key === 'Escape' && drop()}
      />
      <CommitField
        className="number"
        inputMode="decimal"
        label={label}
        disabled={disabled}
        placeholder={String(usual ?? '')}
        value={String(value ?? '')}
        onChange={enter}
      />
    </div>
  );
}

export function LookSection({
  document,
  survey,
}: {
  document: ThemeDocument;
  survey: LookSurvey;
}): ReactNode {
  const { stroked, filled, bitmaps, kept, painted, usualWidth } = survey;
  const saved = { strokeWidth: document.look?.strokeWidth, padding: document.look?.padding };
  const total = stroked.length + filled.length + bitmaps.length + kept.length;
  const isOld = document.formatVersion === 1;
  const asides = [
    {
      label: 'Only padded',
      ids: stroked.length > 0 ? filled : [],
      text: 'with no strokes: padding only',
    },
    {
      label: 'With bitmaps',
      ids: [...bitmaps, ...painted],
      text: 'with bitmaps, which take neither',
    },
    { label: 'Kept as drawn', ids: kept, text: 'kept as drawn' },
  ].filter(({ ids }) => ids.length > 0);
  return (
    <section className="section" aria-label="Stroke width and padding">
      <LookControl
        name="strokeWidth"
        saved={saved}
        usual={usualWidth}
        disabled={isOld || stroked.length === 0}
      />
      <LookControl
        name="padding"
        saved={saved}
        usual={0}
        disabled={isOld || stroked.length + filled.length === 0}
      />
      <p className="hint">
        {isOld
          ? 'Upgrade the theme to format 2, in the Preview, to set these.'
          : `In pixels of a ${LOOK_GRID} px icon. No file changes.`}
      </p>
      <div className="reach">
        {stroked.length === 0 ? (
          <p className="hint">No icon is stroke-based.</p>
        ) : (
          <Users label="Stroke-based" ids={stroked}>
            {stroked.length} of {countOf(total, 'icon')} {stroked.length === 1 ? 'is' : 'are'}{' '}
            stroke-based
          </Users>
        )}
        {asides.map(({ label, ids, text }) => (
          <Users key={label} label={label} ids={ids}>
            {ids.length} {text}
          </Users>
        ))}
      </div>
    </section>
  );
}
