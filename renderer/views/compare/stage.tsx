import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { magnifyPixels } from '../../../shared/pixels/apparent';
import { alignPictures, differenceOf } from '../../../shared/pixels/difference';
import type { SideSpec } from '../../../shared/studio/requests';
import type { Bitmap } from '../../../shared/wx/bitmap';
import type { Appearance, ArtRequest } from '../../../shared/wx/request';
import { formatSize } from '../../../shared/wx/size';
import { usePixelRatio } from '../../pictures/device';
import { fittingZoom, PixelGrid } from '../../pictures/magnified';
import { Pixels } from '../../pictures/pixels';
import { usePicture } from '../../pictures/use-picture';
import { MODES, type Mode, useComparing } from '../../state/comparing';
import { Segmented } from '../../ui/controls';
import { useClientSize } from '../../ui/use-size';

const BLINK_MS = 600;

export interface StageSide {
  spec: SideSpec;
  label: string;
}

function useBlink(isOn: boolean): boolean {
  const [showsSecond, setShowsSecond] = useState(false);
  useEffect(() => {
    const timer = isOn ? setInterval(() => setShowsSecond((shown) => !shown), BLINK_MS) : undefined;
    return () => clearInterval(timer);
  }, [isOn]);
  return showsSecond;
}

function Slider({
  label,
  value,
  max,
  min = 0,
  onChange,
}: {
  label: string;
  value: number;
  max: number;
  min?: number;
  onChange(value: number): void;
}): ReactNode {
  return (
    <label className="inline">
      <span className="muted">{label}</span>
      <input
        type="range"
        min={min}
        max={max}
        value={value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
    </label>
  );
}

/** Two pictures of one request, under one zoom. */
export function Stage({
  request,
  sides,
}: {
  request: ArtRequest;
  sides: readonly [StageSide, StageSide];
}): ReactNode {
  const mode = useComparing((state) => state.mode);
  const area = useRef<HTMLDivElement>(null);
  const [room, ratio] = [useClientSize(area), usePixelRatio()];
  const [chosenZoom, setZoom] = useState<number>();
  const [mix, setMix] = useState(50);
  const showsSecond = useBlink(mode === 'blink');
  const replies = [
    usePicture({ kind: 'side', request, side: sides[0].spec }).reply,
    usePicture({ kind: 'side', request, side: sides[1].spec }).reply,
  ];
  const [before, after] = replies.map((reply) => reply?.bitmap);

  const [blank] = useMemo(
    () => alignPictures(before && { ...before, data: new Uint8Array(before.data.length) }, after),
    [before, after],
  );
  const fit = fittingZoom(
    blank,
    Math.min(480, room.height - 96, room.width / (mode === 'side-by-side' ? 2 : 1) - 56),
    ratio,
  );
  const maxZoom = Math.max(fit, Math.floor(1536 / Math.max(blank.width, blank.height)));
  const zoom = Math.min(maxZoom, chosenZoom ?? fit);
  // Two scales are shown at one physical size, each with its own pixels.
  const pictures = useMemo(() => {
    const enlarge = (bitmap: Bitmap = blank): { bitmap: Bitmap; zoom: number } => {
      const factor = (blank.height * zoom) / bitmap.height;
      return Number.isInteger(factor)
        ? { bitmap, zoom: factor }
        : { bitmap: magnifyPixels(bitmap, factor), zoom: 1 };
    };
    return [enlarge(before), enlarge(after)] as const;
  }, [before, after, blank, zoom]);
  const map = useMemo(() => differenceOf(before, after).map, [before, after]);

  const ground = (at: 0 | 1): Appearance => sides[at].spec.appearance ?? request.appearance;
  const caption = (at: 0 | 1): string => {
    const reply = replies[at];
    const size = reply?.bitmap ? formatSize(reply.bitmap) : 'no picture';
    return `${sides[at].label} · ${reply ? size : 'drawing…'}`;
  };
  const layer = (at: 0 | 1, style?: object): ReactNode => (
    <div className={`on-${ground(at)} ground ${style ? 'overlay' : ''}`} style={style}>
      <Pixels {...pictures[at]} label={sides[at].label} />
    </div>
  );
  const frame = (text: string, ...children: ReactNode[]): ReactNode => (
    <figure>
      <div className="framed">
        {children[0]}
        {children[1]}
        {children[2]}
        {before?.height === after?.height || !before || !after ? (
          <PixelGrid size={blank} zoom={zoom} />
        ) : null}
      </div>
      <figcaption>{text}</figcaption>
    </figure>
  );
  const views: Record<Mode, () => ReactNode> = {
    'side-by-side': () => (
      <>
        {frame(caption(0), layer(0))}
        {frame(caption(1), layer(1))}
      </>
    ),
    swipe: () =>
      frame(
        `Left: ${caption(0)}. Right: ${caption(1)}`,
        layer(0),
        layer(1, { clipPath: `inset(0 0 0 ${mix}%)` }),
        <span className="divider" style={{ left: `${mix}%` }} />,
      ),
    onion: () =>
      frame(
        `${caption(1)}, at ${mix}% over ${caption(0)}`,
        layer(0),
        layer(1, { opacity: mix / 100 }),
      ),
    blink: () => frame(caption(showsSecond ? 1 : 0), layer(showsSecond ? 1 : 0)),
    difference: () =>
      frame(
        'Pixels that differ are magenta',
        <div className={`on-${request.appearance} ground`}>
          <Pixels bitmap={map} zoom={zoom} label="Difference map" />
        </div>,
      ),
  };

  return (
    <>
      <div ref={area} className="stage" tabIndex={0}>
        <div>{views[mode]()}</div>
      </div>
      <div className="toolbar below">
        <Segmented
          label="Mode"
          value={mode}
          choices={Object.entries(MODES).map(([value, label]) => ({ value: value as Mode, label }))}
          onChange={(value) => useComparing.setState({ mode: value })}
        />
        <span className="grow" />
        {(mode === 'swipe' || mode === 'onion') && (
          <Slider
            label={mode === 'swipe' ? 'Position' : 'Opacity'}
            value={mix}
            max={100}
            onChange={setMix}
          />
        )}
        <Slider label="Zoom" value={zoom} min={1} max={maxZoom} onChange={setZoom} />
      </div>
    </>
  );
}
