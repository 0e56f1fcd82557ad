import type { Size } from '../wx/size';
import { cutsOf, viewportCuts } from './designed-cuts';
import { markerPieces } from './designed-markers';
import { readPaint } from './designed-paint';
import { allElements, indexById, linkedElement, noteOn, type SvgElement } from './element';
import {
  type Matrix,
  multiply,
  ownTransform,
  parseLength,
  parseViewBox,
  translation,
  viewMatrix,
} from './geometry';
import { type Outline, SHAPES, shapeOutline } from './outline';
import {
  BLUR_LOSS,
  type Cut,
  type Piece,
  placePiece,
  type Walk,
  type WalkState,
  withCuts,
} from './piece';
import { fadePaint, type Paint, type Shape } from './scene';
import { readOpacity, readStroke, type Style } from './stroke';

const INHERITED = /^(fill|stroke|marker-|clip-rule$|color$|visibility$|paint-order$)/;
const LAYERS: readonly string[] = ['fill', 'stroke', 'markers'];
const SOLID: Paint = { hex: '#ffffff', alpha: 1 };
/** Markers and masks multiply what is drawn. Past this many elements in them, they are left out. */
const MAX_BORROWED = 2000;

function passesConditions({ attributes }: SvgElement): boolean {
  const language = attributes.get('systemLanguage');
  return (
    !attributes.has('requiredExtensions') && (language === undefined || /\ben\b/.test(language))
  );
}

function styleWith(outer: Style, { attributes }: SvgElement): Style {
  const own = [...attributes].filter(
    ([key, value]) =>
      INHERITED.test(key) && value !== 'inherit' && !(key === 'color' && value === 'currentColor'),
  );
  return own.length === 0 ? outer : new Map([...outer, ...own]);
}

function unpainted(element: SvgElement, outline: Outline, matrix: Matrix, loss?: string): Piece {
  const losses = loss ? [noteOn(element, loss)] : [];
  return { element, shape: { outline, evenOdd: false }, matrix, fades: [], cuts: [], losses };
}

class DesignWalk implements Walk {
  private readonly root: SvgElement;
  /** Whether to follow clips, masks and markers. */
  private readonly isWhole: boolean;
  private readonly byId: ReadonlyMap<string, SvgElement>;
  private readonly open = new Set<SvgElement>();
  private parents: ReadonlyMap<SvgElement, SvgElement> | undefined;
  private readonly styles = new Map<SvgElement, Style>();
  private borrowed = 0;

  constructor(root: SvgElement, isWhole: boolean) {
    this.root = root;
    this.isWhole = isWhole;
    this.byId = indexById(root);
  }

  find(value: string | undefined, name: string): SvgElement | undefined {
    const found = this.byId.get(/^url\(#([^)]*)\)/.exec(value ?? '')?.[1] ?? '');
    return this.isWhole && found?.name === name && !this.open.has(found) ? found : undefined;
  }

  content(holder: SvgElement, state: Omit<WalkState, 'style'>): Piece[] {
    if (++this.borrowed > MAX_BORROWED || this.open.size > 8)
      return [unpainted(holder, [], state.matrix, 'it is used too often to be made plain shapes')];
    this.open.add(holder);
    const inner = { ...state, style: this.styleAt(holder) };
    const pieces = holder.children.flatMap((child) => this.visit(child, inner));
    this.open.delete(holder);
    return pieces;
  }

  /** `user` is the `<use>` that brought the element in, whose size overrides a symbol's. */
  visit(element: SvgElement, outer: WalkState, user?: SvgElement): Piece[] {
    const { name, attributes } = element;
    if (attributes.get('display') === 'none' || !passesConditions(element)) return [];
    if (outer.isClip && name !== 'use' && !SHAPES.has(name)) return [];
    if (this.open.size > 0) this.borrowed++;
    const state: WalkState = {
      ...outer,
      style: styleWith(outer.style, element),
      matrix: multiply(outer.matrix, ownTransform(attributes, outer.viewport)),
    };
    const opensViewport = element !== this.root && (name === 'svg' || (name === 'symbol' && user));
    if (name === 'use' || opensViewport) {
      const x = parseLength(attributes.get('x'), outer.viewport.width) ?? 0;
      const y = parseLength(attributes.get('y'), outer.viewport.height) ?? 0;
      state.matrix = multiply(state.matrix, translation(x, y));
    }
    const edges = opensViewport ? this.enterViewport(element, state, user) : [];
    const within = (children: readonly SvgElement[]): Piece[] =>
      children.flatMap((child) => this.visit(child, state));

    let pieces: Piece[];
    const target = name === 'use' ? linkedElement(element, this.byId) : undefined;
    const context = this.isWhole ? state.style : undefined;
    if (target) pieces = this.visit(target, { ...state, context }, element);
    else if (SHAPES.has(name)) pieces = this.shapePieces(element, state);
    else if (name === 'image') pieces = [this.imagePiece(element, state)];
    else if (name === 'switch')
      pieces = within(element.children.filter(passesConditions).slice(0, 1));
    else if (opensViewport || ['svg', 'g', 'a'].includes(name)) pieces = within(element.children);
    else return [];
    pieces = withCuts(pieces, [...edges, ...cutsOf(element, pieces, state, this)]);
    return state.isClip ? pieces : this.withEffects(element, pieces, state);
  }

  private styleAt(element: SvgElement): Style {
    const known = this.styles.get(element);
    if (known) return known;
    this.parents ??= new Map(
      allElements(this.root).flatMap((parent) => parent.children.map((child) => [child, parent])),
    );
    const parent = this.parents.get(element);
    const style = styleWith(parent ? this.styleAt(parent) : new Map(), element);
    this.styles.set(element, style);
    return style;
  }

  /** Moves `state` into the element's viewport, and returns its clip. */
  private enterViewport(element: SvgElement, state: WalkState, user?: SvgElement): Cut[] {
    const { name, attributes } = element;
    const stated = (key: string): string | undefined =>
      user?.attributes.get(key) ?? attributes.get(key);
    const side = (key: keyof Size): number =>
      parseLength(stated(key) ?? '100%', state.viewport[key]) ?? 0;
    const port = { width: side('width'), height: side('height') };
    const clips = name === 'symbol' || (stated('width') && stated('height'));
    const cuts = clips ? viewportCuts(element, { x: 0, y: 0, ...port }, state.matrix) : [];
    const box = parseViewBox(attributes.get('viewBox'));
    const aspect = attributes.get('preserveAspectRatio');
    if (box) state.matrix = multiply(state.matrix, viewMatrix(box, port, aspect));
    state.viewport = box ?? port;
    return cuts;
  }

  private withEffects(element: SvgElement, pieces: Piece[], { matrix }: WalkState): Piece[] {
    const { attributes } = element;
    const fade = { opacity: readOpacity(attributes.get('opacity')) };
    const filter = attributes.get('filter') ?? 'none';
    const steps = this.find(filter, 'filter')?.children;
    const isBlur = steps?.length === 1 && steps[0]?.name === 'feGaussianBlur';
    const losses = [
      filter !== 'none' && (isBlur ? BLUR_LOSS : 'NanoSVG has no filters'),
      /mix-blend-mode:(?!normal)/.test(attributes.get('style') ?? '') &&
        'NanoSVG has no blend modes',
    ].flatMap((cause) => (cause ? [noteOn(element, cause)] : []));
    if (fade.opacity === 1 && losses.length === 0) return pieces;
    // A filter can paint where there are no shapes.
    return (pieces.length > 0 ? pieces : [unpainted(element, [], matrix)]).map((piece) => ({
      ...piece,
      fades: fade.opacity < 1 ? [...piece.fades, fade] : piece.fades,
      losses: [...piece.losses, ...losses],
    }));
  }

  private imagePiece(element: SvgElement, { viewport, matrix }: WalkState): Piece {
    const outline = shapeOutline('rect', element.attributes, viewport, true);
    const loss = element.attributes.has('href') ? 'NanoSVG has no images' : undefined;
    return unpainted(element, outline, matrix, loss);
  }

  private shapePieces(element: SvgElement, state: WalkState): Piece[] {
    const { style, viewport, matrix, context } = state;
    const outline = shapeOutline(element.name, element.attributes, viewport, true);
    if (outline.length === 0) return [];
    const bare = unpainted(element, outline, matrix);
    if (/hidden|collapse/.test(style.get('visibility') ?? '')) return [bare];
    if (state.isClip) {
      const evenOdd = style.get('clip-rule') === 'evenodd';
      return [{ ...bare, shape: { outline, evenOdd, fill: SOLID } }];
    }
    const paintOf = (property: string, initial: string): Paint | undefined => {
      const written = style.get(property) ?? initial;
      const text = written.startsWith('context-')
        ? (context?.get(written.slice(8)) ?? '')
        : written;
      if (this.find(text, 'pattern')) bare.losses.push(noteOn(element, 'NanoSVG has no patterns'));
      const paint = readPaint(text, { style, outline, viewport, byId: this.byId });
      const opacity = readOpacity(style.get(`${property}-opacity`));
      return paint && opacity > 0 ? fadePaint(paint, opacity) : undefined;
    };
    const fill = paintOf('fill', '#000000');
    const stroke = readStroke(paintOf('stroke', 'none'), style, viewport);
    const painted = (paints: Partial<Shape>): Piece[] => [
      { ...bare, shape: { outline, evenOdd: style.get('fill-rule') === 'evenodd', ...paints } },
    ];
    const markers = markerPieces(outline, state, this);
    const asked = style.get('paint-order')?.split(/\s+/);
    if (!asked?.every((part) => LAYERS.includes(part)))
      return [...painted({ fill, stroke }), ...markers];
    return [...new Set([...asked, ...LAYERS])].flatMap((part) =>
      part === 'markers' ? markers : painted(part === 'fill' ? { fill } : { stroke }),
    );
  }
}

/** All that a clean SVG draws, as the standard reads it, with `<use>` and markers expanded. */
export function designedPieces(root: SvgElement, viewport: Size, matrix: Matrix): Piece[] {
  return new DesignWalk(root, true).visit(root, { style: new Map(), matrix, viewport });
}

/** The painted shapes alone, without markers, clips, masks, filters, patterns or images. */
export function designedShapes(root: SvgElement, viewport: Size, matrix: Matrix): Shape[] {
  return new DesignWalk(root, false)
    .visit(root, { style: new Map(), matrix, viewport })
    .flatMap(placePiece);
}
