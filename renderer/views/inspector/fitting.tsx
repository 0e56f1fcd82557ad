import type { ReactNode } from 'react';
import { describeFit } from '../../../shared/fit/outcome';
import type { FitComparison } from '../../../shared/studio/replies';
import { usePixelRatio } from '../../pictures/device';
import { fittingZoom } from '../../pictures/magnified';
import { Pixels } from '../../pictures/pixels';
import { showComparison } from '../../state/comparing';
import { edit, useTheme } from '../../state/workspace';
import { Button, Checkbox } from '../../ui/controls';

const ROOM = 112;

/** An SVG before and after it is fitted to the pixel grid, with the icon's switch. */
export function Fitting({
  fitting: { id, isOn, unfitted, fitted },
}: {
  fitting: FitComparison;
}): ReactNode {
  const [ratio, isOld] = [usePixelRatio(), useTheme()?.document.formatVersion === 1];
  const isMoved = fitted.outcome?.status === 'fitted';
  return (
    <section className="section" aria-label="Pixel grid">
      <div className="heading">
        <h2>Pixel grid</h2>
        {!isOld && (
          <Checkbox
            label="Fit this icon"
            checked={isOn}
            onChange={(on) => edit({ type: 'set-fit', ids: [id], on })}
          />
        )}
      </div>
      {isMoved && (
        <div className="trio pair">
          {Object.entries({ Unfitted: unfitted, Fitted: fitted }).map(
            ([caption, { bitmap, softShare }]) => (
              <figure key={caption} data-chosen={(caption === 'Fitted') === isOn || undefined}>
                <div className="backdrop">
                  <Pixels bitmap={bitmap} zoom={fittingZoom(bitmap, ROOM, ratio)} label={caption} />
                </div>
                <figcaption>
                  {caption}
                  {softShare !== undefined && `, ${Math.round(softShare * 100)}% soft`}
                </figcaption>
              </figure>
            ),
          )}
        </div>
      )}
      {!isMoved && fitted.outcome && <p className="hint">{describeFit(fitted.outcome)}</p>}
      {isMoved && isOld && (
        <Button onClick={() => showComparison('upgrade')}>Upgrade the theme to fit it…</Button>
      )}
    </section>
  );
}
