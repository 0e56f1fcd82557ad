import type { Color } from '../color/parse';
import { longerSide, type Size } from '../wx/size';
import { SVG_NAMESPACE } from './element';
import { type Matrix, meanScale, multiply } from './geometry';
import { type Outline, transformOutline } from './outline';

export interface GradientStop extends Color {
  offset: number;
}

export interface Gradient {
  name: 'linearGradient' | 'radialGradient';
  /** `x1 y1 x2 y2` or `cx cy r fx fy`, in the space that `matrix` maps to the scene. */
  geometry: Record<string, number>;
  matrix: Matrix;
  stops: GradientStop[];
}

export type Paint = Color | Gradient;

export interface Stroke {
  paint: Paint;
  width: number;
  cap: string;
  join: string;
  miterLimit: number;
  dashes: number[];
  dashOffset: number;
}

export interface Shape {
  outline: Outline;
  fill?: Paint | undefined;
  evenOdd: boolean;
  stroke?: Stroke | undefined;
}

/** A flat list of painted outlines: all that NanoSVG can draw, and nothing that it misreads. */
export interface Scene {
  size: Size;
  shapes: Shape[];
}

export function fadePaint(paint: Paint, opacity: number): Paint {
  const fade = <Faded extends Color>(color: Faded): Faded => ({
    ...color,
    alpha: color.alpha * opacity,
  });
  return 'stops' in paint ? { ...paint, stops: paint.stops.map(fade) } : fade(paint);
}

/** Moves a shape. `paintMatrix` moves its gradients, where that differs. */
export function transformShape(shape: Shape, matrix: Matrix, paintMatrix: Matrix = matrix): Shape {
  const move = (paint: Paint): Paint =>
    'stops' in paint ? { ...paint, matrix: multiply(paintMatrix, paint.matrix) } : paint;
  const scale = meanScale(matrix);
  const { fill, stroke } = shape;
  return {
    outline: transformOutline(shape.outline, matrix),
    fill: fill && move(fill),
    evenOdd: shape.evenOdd,
    stroke: stroke && {
      ...stroke,
      paint: move(stroke.paint),
      width: stroke.width * scale,
      dashes: stroke.dashes.map((dash) => dash * scale),
      dashOffset: stroke.dashOffset * scale,
    },
  };
}

/** Every colour in a scene, in drawing order. */
export function sceneColors({ shapes }: Scene): Color[] {
  const paints = shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke?.paint ?? []].flat());
  return paints.flatMap((paint): Color[] => ('stops' in paint ? paint.stops : [paint]));
}

/** Writes a scene as SVG that NanoSVG and standard renderers read alike. */
export function writeScene({ size, shapes }: Scene): string {
  const decimals = Math.min(12, Math.max(0, 5 - Math.ceil(Math.log10(longerSide(size)))));
  const place = (value: number): number =>
    Number.isFinite(value) ? Number(value.toFixed(decimals)) : 0;
  const exact = (value: number): number =>
    Number.isFinite(value) ? Number(value.toPrecision(7)) : 0;
  const gradients: string[] = [];

  const paintAttributes = (property: string, paint: Paint): string => {
    if (!('stops' in paint)) {
      return ` ${property}="${paint.hex}"${paint.alpha < 1 ? ` ${property}-opacity="${exact(paint.alpha)}"` : ''}`;
    }
    const id = `g${gradients.length}`;
    const geometry = Object.entries(paint.geometry)
      .map(([key, value]) => ` ${key}="${exact(value)}"`)
      .join('');
    const stops = paint.stops.map(
      ({ offset, hex, alpha }) =>
        `<stop offset="${exact(offset)}" stop-color="${hex}" stop-opacity="${exact(alpha)}"/>`,
    );
    gradients.push(
      `<${paint.name} id="${id}" gradientUnits="userSpaceOnUse"${geometry} gradientTransform="matrix(${paint.matrix.map(exact).join(' ')})">${stops.join('')}</${paint.name}>`,
    );
    return ` ${property}="url(#${id})"`;
  };
  const strokeAttributes = ({
    paint,
    width,
    cap,
    join,
    miterLimit,
    dashes,
    dashOffset,
  }: Stroke): string =>
    `${paintAttributes('stroke', paint)} stroke-width="${exact(width)}" stroke-linecap="${cap}" stroke-linejoin="${join}" stroke-miterlimit="${exact(miterLimit)}"` +
    (dashes.length > 0
      ? ` stroke-dasharray="${dashes.map(exact).join(' ')}" stroke-dashoffset="${exact(dashOffset)}"`
      : '');

  const paths = shapes.map(({ outline, fill, evenOdd, stroke }) => {
    const data = outline.map(({ start, segments, closed }) => {
      const drawn = segments.map(
        (segment) => (segment.length === 1 ? 'L' : 'C') + segment.flat().map(place).join(' '),
      );
      return `M${start.map(place).join(' ')}${drawn.join('')}${closed ? 'Z' : ''}`;
    });
    const filled = fill
      ? paintAttributes('fill', fill) + (evenOdd ? ' fill-rule="evenodd"' : '')
      : ' fill="none"';
    return `<path d="${data.join('')}"${filled}${stroke ? strokeAttributes(stroke) : ''}/>`;
  });
  const [width, height] = [exact(size.width), exact(size.height)];
  return [
    `<svg xmlns="${SVG_NAMESPACE}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    // NanoSVG needs a gradient to come before the shape that uses it.
    ...(gradients.length > 0 ? ['<defs>', ...gradients, '</defs>'] : []),
    ...paths,
    '</svg>\n',
  ].join('\n');
}
