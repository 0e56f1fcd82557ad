import { ArtstackError } from '../errors';
import { LIMITS } from '../limits';
import type { Size } from '../wx/size';
import { noteOn, type SvgNote } from './element';
import {
  type Box,
  IDENTITY,
  type Matrix,
  multiply,
  parseLength,
  parseTransform,
  parseViewBox,
  viewMatrix,
} from './geometry';
import { type Outline, outlineBounds, SHAPES, shapeOutline } from './outline';
import { fadePaint, type Paint, type Scene, type Shape, transformShape } from './scene';
import { readOpacity, readStroke } from './stroke';
import { ERRATIC_DASH, strokeFaults, strokesFirst, tagFaults } from './wx-faults';
import { propertiesOf, scanTags, type WxTag } from './wx-markup';
import { ERRATIC_STOP, readWxColor, readWxPaint, type WxGradient } from './wx-paint';
import { NANOSVG_RULES, type NanoSvg, type NanoSvgRules } from './wx-versions';

/** An SVG as the NanoSVG in wx reads it, with what it got wrong. */
export interface WxReading {
  scene: Scene;
  faults: SvgNote[];
  /** Whether real wx draws part of it differently from run to run. */
  isErratic: boolean;
}

interface State {
  style: Map<string, string>;
  matrix: Matrix;
  hidden: boolean;
}

/** Everything that NanoSVG knows is inherited, `opacity` included. */
const KNOWN = /^(fill|stroke|opacity$|paint-order$)/;

class WxReader {
  readonly shapes: Shape[] = [];
  readonly faults: SvgNote[] = [];
  size: Size = { width: 0, height: 0 };
  view: Box = { x: 0, y: 0, width: 0, height: 0 };
  aspect = 'none';
  root: WxTag | undefined;
  /** Whether there is any shape, be it hidden or unpainted. */
  hasShapes = false;
  /** Shapes that are painted once the whole file is read, and every gradient is known. */
  private readonly waiting: (() => void)[] = [];
  private readonly states: State[] = [{ style: new Map(), matrix: IDENTITY, hidden: false }];
  private readonly gradients = new Map<string, WxGradient>();
  private gradient: WxGradient | undefined;
  private inDefs = false;

  constructor(private readonly rules: NanoSvgRules) {}

  open(tag: WxTag): void {
    const { name, attributes } = tag;
    if (name === 'style') this.blame(tag, 'style sheets are ignored');
    if (name === 'linearGradient' || name === 'radialGradient') {
      this.gradient = { tag, stops: [] };
      this.gradients.set(attributes.get('id') ?? '', this.gradient);
    } else if (name === 'stop') {
      this.addStop(tag);
    }
    if (this.inDefs) return;
    for (const cause of tagFaults(tag, this.rules)) this.blame(tag, cause);
    if (name === 'defs') this.inDefs = true;
    else if (name === 'g') this.states.push(this.stateWith(tag));
    else if (name === 'svg') this.setViewport(tag);
    else if (SHAPES.has(name)) this.addShape(tag);
  }

  close({ name }: WxTag): void {
    // A </g> inside <defs> ends the enclosing group too, though its <g> began none.
    if (name === 'g' && this.states.length > 1) this.states.pop();
    if (name === 'defs') this.inDefs = false;
  }

  finish(): void {
    for (const paint of this.waiting) paint();
    this.faults.sort((a, b) => a.line - b.line);
  }

  blame(tag: WxTag, cause: string): void {
    const last = this.faults.at(-1);
    if (last?.line !== tag.line || last.cause !== cause) this.faults.push(noteOn(tag, cause));
  }

  private stateWith(tag: WxTag): State {
    const outer = this.states.at(-1) as State;
    const state = { ...outer, style: new Map(outer.style) };
    for (const [name, value] of propertiesOf(tag)) {
      if (name === 'transform') state.matrix = multiply(state.matrix, parseTransform(value));
      else if (name === 'display') state.hidden ||= value === 'none';
      else if (KNOWN.test(name)) state.style.set(name, value);
      if (name === 'opacity' && readOpacity(outer.style.get(name)) < 1)
        this.blame(tag, 'its opacity replaces that of its group');
      else if (name === 'opacity' && tag.name === 'g' && readOpacity(value) < 1)
        this.blame(tag, 'opacity applies to each child, so overlaps show');
    }
    return state;
  }

  /** A nested <svg> opens no viewport: it overwrites the outer one. */
  private setViewport(tag: WxTag): void {
    if (this.root) this.blame(tag, 'a nested <svg> changes the size of the whole picture');
    this.root ??= tag;
    this.states[this.states.length - 1] = this.stateWith(tag);
    const side = (name: keyof Size): number =>
      parseLength(tag.attributes.get(name), 0, 0) ?? this.size[name];
    this.size = { width: side('width'), height: side('height') };
    this.view = parseViewBox(tag.attributes.get('viewBox')) ?? this.view;
    this.aspect = tag.attributes.get('preserveAspectRatio') ?? this.aspect;
  }

  private addStop(tag: WxTag): void {
    const properties = new Map(propertiesOf(tag));
    const { hex } = readWxColor(
      properties.get('stop-color') ?? '#000',
      (cause) => this.blame(tag, cause),
      this.rules,
    );
    const stop = {
      offset: readOpacity(properties.get('offset') ?? '0'),
      hex,
      alpha: wxOpacity(properties.get('stop-opacity')),
    };
    const stops = this.gradient?.stops ?? [];
    stops.splice(stops.findLastIndex(({ offset }) => offset <= stop.offset) + 1, 0, stop);
  }

  private addShape(tag: WxTag): void {
    const state = this.stateWith(tag);
    const { readsPackedArcFlags, findsLateGradients } = this.rules;
    const outline = shapeOutline(tag.name, tag.attributes, this.view, false, readsPackedArcFlags);
    this.hasShapes ||= outline.length > 0;
    if (outline.length === 0 || state.hidden) return;
    if (findsLateGradients) this.waiting.push(() => this.paintShape(tag, outline, state));
    else this.paintShape(tag, outline, state);
  }

  private paintShape(tag: WxTag, outline: Outline, { style, matrix }: State): void {
    const context = {
      rules: this.rules,
      gradients: this.gradients,
      outline,
      view: this.view,
      blame: (cause: string) => this.blame(tag, cause),
    };
    const paintOf = (property: string, initial: string): Paint | undefined => {
      const paint = readWxPaint(
        style.get(property) ?? initial,
        wxOpacity(style.get(`${property}-opacity`)),
        context,
      );
      return paint && fadePaint(paint, wxOpacity(style.get('opacity')));
    };
    const stroke = readStroke(paintOf('stroke', 'none'), style, this.view);
    const shape = {
      outline,
      fill: paintOf('fill', '#000'),
      evenOdd: style.get('fill-rule') === 'evenodd',
      stroke,
    };
    for (const cause of strokeFaults(shape, matrix)) this.blame(tag, cause);
    const parts: Shape[] = strokesFirst(style.get('paint-order'), this.rules)
      ? [
          { ...shape, fill: undefined },
          { ...shape, stroke: undefined },
        ]
      : [shape];
    this.shapes.push(...parts.map((part) => transformShape(part, matrix)));
  }
}

/** NanoSVG reads the number and no more, so `50%` is opaque and `inherit` is invisible. */
function wxOpacity(text: string | undefined): number {
  return text === undefined ? 1 : readOpacity(String(Number.parseFloat(text) || 0));
}

/** Null where wx would give an invalid bundle: the data has no shapes, and for 3.2 no size either. */
export function readAsWx(bytes: Uint8Array, version: NanoSvg = '3.2'): WxReading | null {
  const rules = NANOSVG_RULES[version];
  const reader = new WxReader(rules);
  let count = 0;
  for (const tag of scanTags(bytes)) {
    if (++count > 2 * LIMITS.svgElements)
      throw new ArtstackError(
        'limit',
        `it has more than the limit of ${LIMITS.svgElements} elements`,
      );
    if (tag.opens) reader.open(tag);
    if (tag.closes) reader.close(tag);
  }
  reader.finish();
  if (rules.needsShapes && !reader.hasShapes) return null;
  const { shapes, faults, view, size: stated, root } = reader;
  const ink =
    view.width > 0 || (stated.width > 0 && stated.height > 0)
      ? view
      : outlineBounds(shapes.flatMap(({ outline }) => outline));
  const across = view.width > 0 ? view : stated.width > 0 ? { x: 0, width: stated.width } : ink;
  const down = view.height > 0 ? view : stated.height > 0 ? { y: 0, height: stated.height } : ink;
  const box = { x: across.x, y: down.y, width: across.width, height: down.height };
  const size = { width: stated.width || box.width, height: stated.height || box.height };
  if (!(size.width > 0 && size.height > 0)) return null;

  if (
    root &&
    Math.abs(size.width / size.height - box.width / box.height) > 0.01 &&
    !root.attributes.has('preserveAspectRatio')
  ) {
    reader.blame(root, 'a viewBox of other proportions than the size is stretched');
  } else if (root && size.width !== size.height) {
    reader.blame(root, 'art that is not square is put at the top left, not centred');
  }
  // NanoSVG looks for a small y where SVG has a capital, so it never aligns downwards.
  const aspect = reader.aspect.replace(/YM(id|ax)/, 'YMin');
  if (root && aspect !== reader.aspect && size.width / size.height < box.width / box.height - 0.01)
    reader.blame(root, 'a viewBox that is wider than the size is put at the top');
  const matrix = viewMatrix(box, size, aspect);
  return {
    scene: { size, shapes: shapes.map((shape) => transformShape(shape, matrix)) },
    faults,
    isErratic: faults.some(({ cause }) => cause === ERRATIC_DASH || cause === ERRATIC_STOP),
  };
}
