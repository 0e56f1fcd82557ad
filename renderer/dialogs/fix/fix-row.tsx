import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeFixedFile, type Fix } from '../../../shared/checks/fix-plan';
import { countOf } from '../../../shared/text';
import type { Bitmap } from '../../../shared/wx/bitmap';
import { idLabel } from '../../../shared/wx/ids';
import { Pixels, useThumbSide } from '../../pictures/pixels';
import { useCall } from '../../state/use-call';

const BOX = 48;
const FILES_SHOWN = 2;

/** One fix, with its picture before and after. */
export function FixRow({
  fix,
  isChosen,
  onChoose,
}: {
  fix: Fix;
  isChosen: boolean;
  onChoose(on: boolean): void;
}): ReactNode {
  const side = useThumbSide(BOX);
  const { data, error, isLoading } = useCall('getFixPictures', [{ key: fix.key, side }], {
    live: false,
  });
  const name = fix.id === undefined ? fix.label : idLabel(fix.id);
  const lines = fix.files.map(describeFixedFile);
  const more = lines.length - FILES_SHOWN;
  // One zoom for both, so that a picture that was too small looks it.
  const longest = Math.max(
    1,
    ...[data?.before, data?.after].flatMap((one) => (one ? [one.width, one.height] : [])),
  );
  const picture = (bitmap: Bitmap | undefined, when: string): ReactNode => (
    <span className={`chip on-${data?.appearance ?? 'light'}`} title={error ?? `${name}, ${when}`}>
      <span className="thumb" style={{ width: BOX, height: BOX }}>
        {bitmap && (
          <Pixels bitmap={bitmap} zoom={Math.floor(side / longest)} label={`${name}, ${when}`} />
        )}
      </span>
    </span>
  );
  return (
    <label className="fix" aria-busy={isLoading}>
      <input
        type="checkbox"
        aria-label={`Fix ${name}`}
        checked={isChosen}
        onChange={() => onChoose(!isChosen)}
      />
      {picture(data?.before, 'before')}
      <ArrowRight className="muted" size={14} aria-hidden />
      {picture(data?.after, 'after')}
      <span className="stacked grow" title={lines.join('\n')}>
        <span className="clip">{name}</span>
        {lines.slice(0, FILES_SHOWN).map((line, at) => (
          <span key={line} className="clip muted">
            {line}
            {at === FILES_SHOWN - 1 && more > 0 && `, and ${countOf(more, 'more file')}`}
          </span>
        ))}
      </span>
    </label>
  );
}
