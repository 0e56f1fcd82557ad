import type { ReactNode } from 'react';
import type { SvgComparison } from '../../../shared/studio/replies';
import { describeNote } from '../../../shared/svg/element';
import type { Drawing } from '../../../shared/theme/drawing';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { usePixelRatio } from '../../pictures/device';
import { fittingZoom } from '../../pictures/magnified';
import { Pixels } from '../../pictures/pixels';
import { edit } from '../../state/workspace';
import { Button } from '../../ui/controls';

function verdictOf(
  { isDamaged, isStyled, outcome }: SvgComparison,
  isRaw: boolean,
  isApps: boolean,
): string {
  if (!isDamaged && isStyled)
    return 'wx reads this file right. The theme’s colours and look are not in it; exports have them.';
  if (!isDamaged) return 'wx draws this file as designed.';
  if (isApps) return 'wx draws this file wrongly, so that is what the app’s users see.';
  if (isRaw)
    return 'wx draws this file wrongly, and a folder layer shows it as wx does. Copy it into a theme to have it repaired.';
  return `Given this file as it is, wx would draw it wrongly. ${outcome}`;
}

/** `appFile` is the drawing, where it is an app that hands it to wx. */
export function SvgInWx({
  svg,
  isRaw,
  appFile,
}: {
  svg: SvgComparison;
  isRaw: boolean;
  appFile: Drawing | undefined;
}): ReactNode {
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
      <p className="prose">{verdictOf(svg, isRaw, appFile !== undefined)}</p>
      {[...new Set(svg.faults.map(describeNote))].map((fault) => (
        <p key={fault} className="hint">
          {fault}.
        </p>
      ))}
      {appFile && svg.isDamaged && !appFile.isReadOnly && (
        <Button onClick={() => edit({ type: 'mend', path: appFile.path, fault: 'svg' })}>
          Mend the file
        </Button>
      )}
    </section>
  );
}
