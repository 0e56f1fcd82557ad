// Skia's path operations, on outlines. Whoever can load PathKit passes it in.

import { type Matrix, meanScale, type Point, scaling } from './geometry';
import { type Contour, type Outline, transformOutline } from './outline';
import type { Stroke } from './scene';

interface SkPath {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  cubicTo(...coordinates: number[]): void;
  close(): void;
  setFillType(type: unknown): void;
  getFillTypeString(): string;
  op(other: SkPath, operation: unknown): SkPath | null;
  stroke(options: Record<string, unknown>): SkPath | null;
  toCmds(): number[][];
  delete(): void;
}

/** The part of `pathkit-wasm` that is used. */
export interface PathKit {
  NewPath(): SkPath;
  FillType: Record<string, unknown>;
  PathOp: Record<string, unknown>;
  StrokeCap: Record<string, unknown>;
  StrokeJoin: Record<string, unknown>;
}

export interface Area {
  outline: Outline;
  evenOdd: boolean;
}

/** Skia's tolerances are absolute, so it works on the scene at this size. */
const WORKING_SIDE = 1024;
/** The time taken grows faster than the segments do. Counting them gives one answer on any machine. */
const MAX_SEGMENTS = { each: 2000, all: 30_000 };
const [MOVE, LINE, QUAD, CONIC, CUBIC] = [0, 1, 2, 3, 4];

function outlineOf(commands: number[][]): Outline {
  const outline: Outline = [];
  for (const [verb, a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] of commands) {
    if (verb === MOVE) outline.push({ start: [a, b], segments: [], closed: true });
    const { start, segments } = outline.at(-1) as Contour;
    if (verb === LINE) segments.push([[a, b]]);
    if (verb === CUBIC)
      segments.push([
        [a, b],
        [c, d],
        [e, f],
      ]);
    if (verb === QUAD || verb === CONIC) {
      const weight = verb === CONIC ? e : 1;
      const pull = (4 * weight) / (3 * (1 + weight));
      const towards = ([x, y]: Point): Point => [x + (a - x) * pull, y + (b - y) * pull];
      segments.push([towards(segments.at(-1)?.at(-1) ?? start), towards([c, d]), [c, d]]);
    }
  }
  return outline.filter(({ segments }) => segments.length > 0);
}

/** The operations for one scene. Each gives nothing if Skia fails, or the scene is too intricate. */
export class PathOps {
  private readonly kit: PathKit;
  private readonly scale: number;
  private spent = 0;

  constructor(kit: PathKit, side: number) {
    this.kit = kit;
    this.scale = WORKING_SIDE / side;
  }

  combine(a: Area, operation: 'UNION' | 'INTERSECT' | 'DIFFERENCE', b: Area): Area | undefined {
    if (a.outline.length === 0) return operation === 'UNION' ? b : a;
    if (b.outline.length === 0) return operation === 'INTERSECT' ? b : a;
    return this.run([a, b], this.scale, (first, second) =>
      first.op(second as SkPath, this.kit.PathOp[operation]),
    );
  }

  /** The area in the scene that a stroke covers, once `matrix` has moved and stretched it. */
  strokeArea(outline: Outline, stroke: Stroke, matrix: Matrix): Area | undefined {
    const scale = this.scale * meanScale(matrix);
    const area = this.run([{ outline, evenOdd: false }], scale, (path) =>
      path.stroke({
        width: stroke.width * scale,
        miter_limit: stroke.miterLimit,
        cap: this.kit.StrokeCap[stroke.cap.toUpperCase()],
        join: this.kit.StrokeJoin[stroke.join.toUpperCase()],
      }),
    );
    return area && { outline: transformOutline(area.outline, matrix), evenOdd: false };
  }

  private run(
    areas: Area[],
    scale: number,
    operate: (first: SkPath, second?: SkPath) => SkPath | null,
  ): Area | undefined {
    const count = areas
      .flatMap(({ outline }) => outline)
      .reduce((sum, { segments }) => sum + segments.length + 1, 0);
    this.spent += count;
    if (count > MAX_SEGMENTS.each * (3 - areas.length) || this.spent > MAX_SEGMENTS.all)
      return undefined;
    const paths = areas.map((area) => this.pathOf(area, scale));
    const result = operate(paths[0] as SkPath, paths[1]);
    const area = result && {
      outline: transformOutline(outlineOf(result.toCmds()), scaling(1 / scale)),
      evenOdd: result.getFillTypeString() === 'evenodd',
    };
    for (const path of paths) path.delete();
    return area ?? undefined;
  }

  private pathOf({ outline, evenOdd }: Area, scale: number): SkPath {
    const path = this.kit.NewPath();
    for (const { start, segments, closed } of transformOutline(outline, scaling(scale))) {
      path.moveTo(...start);
      for (const segment of segments) {
        if (segment.length === 1) path.lineTo(...segment[0]);
        else path.cubicTo(...segment.flat());
      }
      if (closed) path.close();
    }
    path.setFillType(this.kit.FillType[evenOdd ? 'EVENODD' : 'WINDING']);
    return path;
  }
}
