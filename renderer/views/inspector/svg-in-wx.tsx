import type { ReactNode } from 'react';
import type { SvgComparison } from '../../../shared/studio/replies';
import { describeNote } from '../../../shared/svg/element';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { usePixelRatio } from '../../pictures/device';
import { fittingZoom } from '../../pictures/magnified';
import { Pixels } from '../../pictures/pixels';

function verdictOf({ isDamaged, outcome }: SvgComparison, isRaw: boolean): string {
  if (!isDamaged) return 'wx draws this file as designed.';
  if (isRaw)
    return 'wx draws this file wrongly, and a folder layer shows it as wx does. Copy it into a theme to have it repaired.';
  return `Given this file as it is, wx would draw it wrongly. ${outcome}`;
}

export function SvgInWx({ svg, isRaw }: { svg: SvgComparison; isRaw: boolean }): ReactNode {
  const ratio = usePixelRatio();
  const views: [string, Bitmap | undefined][] = [
    ['As designed', svg.designed],
    ['As wx draws it', svg.asWx],
    ['As exported', svg.exported],
  ];
  return (
    <section className="section" aria-label="This SVG in wx">
      <h2>This SVG in wx</h2>
      <div className="trio">
        {views.map(([caption, bitmap]) => (
          <figure key={caption}>
            <div className="backdrop">
              {bitmap ? (
                <Pixels bitmap={bitmap} zoom={fittingZoom(bitmap, 72, ratio)} label={caption} />
              ) : (
                <span className="muted">Nothing</span>
              )}
            </div>
            <figcaption>{caption}</figcaption>
          </figure>
        ))}
      </div>
      <p className="prose">{verdictOf(svg, isRaw)}</p>
      {[...new Set(svg.faults.map(describeNote))].map((fault) => (
        <p key={fault} className="hint">
          {fault}.
        </p>
      ))}
    </section>
  );
}
