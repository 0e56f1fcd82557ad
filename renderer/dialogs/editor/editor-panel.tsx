import { type ReactNode, useMemo } from 'react';
import { toHex, toRgb } from '../../../shared/color/parse';
import type { RequestOf } from '../../../shared/ipc';
import { swatchesOf } from '../../../shared/paint/swatches';
import type { Rgba } from '../../../shared/paint/tools';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { APPEARANCES, type Appearance, formatScale } from '../../../shared/wx/request';
import { Pixels } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { useScales } from '../../state/view';
import { useWorkspace } from '../../state/workspace';
import { CommitField, Swatch } from '../../ui/fields';

export function ColorPanel({
  color,
  bitmap,
  onChange,
}: {
  color: Rgba;
  bitmap: Bitmap;
  onChange(color: Rgba): void;
}): ReactNode {
  const hex = toHex(color.slice(0, 3));
  const setHex = (text: string): void => {
    if (/^#?[\da-f]{6}$/i.test(text)) onChange([...toRgb(`#${text.slice(-6)}`), color[3]]);
  };
  const swatches = useMemo(() => swatchesOf(bitmap), [bitmap]);
  const percent = Math.round((color[3] / 255) * 100);
  return (
    <section className="section" aria-label="Paint">
      <h2>Colour</h2>
      <div className="inline">
        <Swatch label="Pick a colour" value={hex} onChange={setHex} />
        <CommitField className="hex" label="Colour" value={hex} onChange={setHex} />
      </div>
      <div className="inline">
        <span className="muted">Opacity</span>
        <input
          type="range"
          className="grow"
          aria-label="Opacity"
          min={1}
          max={100}
          value={percent}
          onChange={(event) =>
            onChange([...toRgb(hex), Math.round(event.target.valueAsNumber * 2.55)])
          }
        />
        <span className="figure">{percent}%</span>
      </div>
      <div className="swatches">
        {swatches.map((used) => (
          <button
            key={used}
            type="button"
            aria-label={`Use ${used}`}
            title={used}
            style={{ background: used }}
            onClick={() => setHex(used)}
          />
        ))}
      </div>
    </section>
  );
}

function Live({
  from,
  scale,
  appearance,
}: {
  from: RequestOf<'openCanvas'>['from'];
  scale: number;
  appearance: Appearance;
}): ReactNode {
  const { reply } = usePicture({
    kind: 'cell',
    target: from.target,
    request: { ...from.request, scale, appearance },
  });
  return (
    <figure>
      {reply?.bitmap ? (
        <Pixels bitmap={reply.bitmap} label={`${formatScale(scale)} on ${appearance}`} />
      ) : (
        <span className="missing" aria-busy={!reply} />
      )}
      <figcaption>{formatScale(scale)}</figcaption>
    </figure>
  );
}

/** The stroke under way, and what an app now draws at every scale, all at true size. */
export function LivePreview({
  bitmap,
  from,
}: {
  bitmap: Bitmap;
  from: RequestOf<'openCanvas'>['from'];
}): ReactNode {
  const scales = useScales();
  const hasPalette = useWorkspace((workspace) => !workspace.app?.loadsItself);
  return (
    <section className="section" aria-label="Live preview">
      <div className="heading">
        <h2>Actual size</h2>
        {bitmap.width <= 96 && (
          <span className="chip backdrop">
            <Pixels bitmap={bitmap} label="This drawing" />
          </span>
        )}
      </div>
      {APPEARANCES.map((appearance) => (
        <div key={appearance} className={`live on-${appearance}`}>
          {scales.map((scale) => (
            <Live key={scale} from={from} scale={scale} appearance={appearance} />
          ))}
        </div>
      ))}
      {hasPalette && (
        <p className="hint">
          You paint in the drawing’s own colours. These show it with the palette applied.
        </p>
      )}
    </section>
  );
}
