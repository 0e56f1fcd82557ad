import { type Color, namedColor, toHex } from '../color/parse';
import { type Box, diagonal, parseLength, parseTransform } from './geometry';
import { type Outline, outlineBounds } from './outline';
import { fadePaint, type GradientStop, type Paint } from './scene';
import type { WxTag } from './wx-markup';
import { NANOSVG_RULES, type NanoSvgRules } from './wx-versions';

export interface WxGradient {
  tag: WxTag;
  stops: GradientStop[];
}

export interface WxPaintContext {
  rules: NanoSvgRules;
  /** Those that this NanoSVG can find for the shape. */
  gradients: ReadonlyMap<string, WxGradient>;
  outline: Outline;
  view: Box;
  blame(cause: string): void;
}

export const ERRATIC_STOP =
  'its gradient has one stop, and NanoSVG paints it from memory that it never set';

const WHOLE_RGB = /^rgb\(\s*(\d+)(%?),\s*(\d+)\2,\s*(\d+)/;
const SHARE = String.raw`\s*\+?(\d*\.\d+|\d+)%\s*`;
const DECIMAL_RGB = new RegExp(String.raw`^rgb\(${SHARE},${SHARE},${SHARE}\)`);

/** The three numbers of an `rgb()`, which may be over 255. */
function readChannels(text: string, rules: NanoSvgRules): number[] | undefined {
  const [, red, percent, ...others] = WHOLE_RGB.exec(text) ?? [];
  const whole = red === undefined ? undefined : [red, ...others].map(Number);
  if (whole && !percent) return whole;
  if (!rules.readsDecimalPercentages) return whole?.map((share) => Math.floor((share * 255) / 100));
  // In single precision, as NanoSVG has it: 50% is 128, where doubles give 127.
  const { fround, round } = Math;
  return DECIMAL_RGB.exec(text)
    ?.slice(1)
    .map((share) => round(fround(fround(Number(share)) * fround(2.55))));
}

function withinRange(channels: number[], { channelExcess }: NanoSvgRules): number[] {
  if (channelExcess === 'clamped') return channels.map((level) => Math.min(255, level));
  if (channelExcess === 'wraps') return channels.map((level) => level & 255);
  const packed = channels.reduce((bits, level, at) => bits | (level << (8 * at)), 0);
  return channels.map((_, at) => (packed >> (8 * at)) & 255);
}

/** A colour as NanoSVG reads it. Whatever it does not know comes out opaque grey. */
export function readWxColor(
  written: string,
  blame: (cause: string) => void,
  rules: NanoSvgRules = NANOSVG_RULES['3.2'],
): Color {
  const text = written.replace(/^ +/, '');
  const digits = /^#([\da-f]{3,})/i.exec(text)?.[1];
  const channels = readChannels(text, rules);
  let hex = namedColor(text);
  if (digits) {
    if (digits.length === 4 || digits.length === 8) blame(`the alpha of ${text} is dropped`);
    const pairs =
      digits.length > 4 ? digits.match(/..?/g) : [...digits].map((digit) => digit + digit);
    hex = toHex((pairs ?? []).slice(0, 3).map((pair) => Number.parseInt(pair, 16)));
  } else if (channels) {
    if (rules.channelExcess !== 'clamped' && channels.some((level) => level > 255))
      blame(`a value over 255 in ${text} makes another colour`);
    hex = toHex(withinRange(channels, rules));
  }
  if (!hex) blame(`"${text}" is not a colour that NanoSVG knows, so it is drawn grey`);
  return { hex: hex ?? '#808080', alpha: 1 };
}

/** Only the first of the ramp's 256 colours is the stop's. The rest are shown as blank memory. */
function loneStopRamp(stop: GradientStop): GradientStop[] {
  const offset = 0.5 / 255;
  return [
    { ...stop, offset },
    { ...stop, offset, alpha: 0 },
  ];
}

/** A `fill` or `stroke` as NanoSVG reads it. `opacity`, the paint's own, does not reach a gradient. */
export function readWxPaint(
  text: string,
  opacity: number,
  context: WxPaintContext,
): Paint | undefined {
  if (text === 'none') return undefined;
  if (!text.startsWith('url('))
    return fadePaint(readWxColor(text, context.blame, context.rules), opacity);
  const id = /^url\(#?([^)]*)/.exec(text)?.[1] ?? '';
  const gradient = context.gradients.get(id);
  const chain = new Set(gradient ? [gradient] : []);
  for (const link of chain)
    chain.add(context.gradients.get(link.tag.attributes.get('xlink:href')?.slice(1) ?? '') ?? link);
  const stops = [...chain].find((link) => link.stops.length > 0)?.stops;
  if (!gradient || !stops) {
    const where = context.rules.findsLateGradients ? '' : ' defined earlier in the file';
    const hasPlainLink = [...chain].some(
      ({ tag }) => tag.attributes.has('href') && !tag.attributes.has('xlink:href'),
    );
    const cause = hasPlainLink
      ? 'takes its stops through href, but only xlink:href is followed'
      : `is not a gradient with stops${where}`;
    context.blame(`${text} ${cause}, so nothing is drawn`);
    return undefined;
  }
  if (opacity < 1) context.blame('fill-opacity and stroke-opacity do not apply to a gradient');
  if (stops.length > 1 || context.rules.paintsLoneStop)
    return placeGradient(gradient.tag, stops, context);
  context.blame(ERRATIC_STOP);
  return placeGradient(gradient.tag, stops.flatMap(loneStopRamp), context);
}

/** Only stops are taken from a linked gradient, and only percentages refer to the shape's bounds. */
function placeGradient(
  { name, attributes }: WxTag,
  stops: GradientStop[],
  { outline, view, blame }: WxPaintContext,
): Paint {
  const onBounds = (attributes.get('gradientUnits') ?? 'objectBoundingBox') === 'objectBoundingBox';
  const box = onBounds ? outlineBounds(outline) : view;
  const read = (key: string, fallback: string): number => {
    const text = attributes.get(key) ?? fallback;
    const [start, whole] =
      key === 'r'
        ? [0, diagonal(box)]
        : key.includes('x')
          ? [box.x, box.width]
          : [box.y, box.height];
    if (onBounds && !text.includes('%'))
      blame(`its gradient's ${key} is read as a position, not as a share of the shape`);
    return (text.includes('%') ? start : 0) + (parseLength(text, whole) ?? 0);
  };
  if (/reflect|repeat/.test(attributes.get('spreadMethod') ?? ''))
    blame('its gradient does not reflect or repeat');
  const matrix = parseTransform(attributes.get('gradientTransform'));
  if (name === 'linearGradient') {
    const geometry = {
      x1: read('x1', '0%'),
      y1: read('y1', '0%'),
      x2: read('x2', '100%'),
      y2: read('y2', '0%'),
    };
    return { name, geometry, matrix, stops };
  }
  const offCentre = ['x', 'y'].some(
    (axis) =>
      attributes.has(`f${axis}`) && attributes.get(`f${axis}`) !== attributes.get(`c${axis}`),
  );
  if (offCentre) blame('the focal point of its gradient is ignored');
  return {
    name: 'radialGradient',
    geometry: { cx: read('cx', '50%'), cy: read('cy', '50%'), r: read('r', '50%') },
    matrix,
    stops,
  };
}
