import type { Size } from '../wx/size';
import { readPaint } from './designed-paint';
import { indexById, linkedElement, type SvgElement } from './element';
import {
  type Matrix,
  multiply,
  parseLength,
  parseTransform,
  parseViewBox,
  translation,
  viewMatrix,
} from './geometry';
import { SHAPES, shapeOutline } from './outline';
import { fadePaint, type Paint, type Shape, transformShape } from './scene';
import { readOpacity, readStroke, type Style } from './stroke';

const INHERITED = /^(fill|stroke|color$|visibility$|paint-order$)/;

interface State {
  style: Style;
  matrix: Matrix;
  opacity: number;
  viewport: Size;
}

function passesConditions({ attributes }: SvgElement): boolean {
  const language = attributes.get('systemLanguage');
  return (
    !attributes.has('requiredExtensions') && (language === undefined || /\ben\b/.test(language))
  );
}

/**
 * The shapes of a clean SVG as the standard reads it, with `<use>` expanded and styles resolved.
 * Clips, masks, filters, patterns and images have no place in a scene and are left out.
 */
export function designedShapes(root: SvgElement, viewport: Size, matrix: Matrix): Shape[] {
  const byId = indexById(root);
  const shapes: Shape[] = [];

  const addShape = ({ name, attributes }: SvgElement, state: State): void => {
    const { style } = state;
    const outline = shapeOutline(name, attributes, state.viewport, true);
    if (outline.length === 0 || /hidden|collapse/.test(style.get('visibility') ?? '')) return;
    const paintOf = (property: string, initial: string): Paint | undefined => {
      const paint = readPaint(style.get(property) ?? initial, {
        style,
        outline,
        viewport: state.viewport,
        byId,
      });
      const opacity = state.opacity * readOpacity(style.get(`${property}-opacity`));
      return paint && opacity > 0 ? fadePaint(paint, opacity) : undefined;
    };
    const base = { outline, evenOdd: style.get('fill-rule') === 'evenodd' };
    const fill = paintOf('fill', '#000000');
    const stroke = readStroke(paintOf('stroke', 'none'), style, state.viewport);
    const strokeFirst = /^(markers\s+)?stroke/.test(style.get('paint-order') ?? '');
    const parts: Shape[] = strokeFirst
      ? [
          { ...base, stroke },
          { ...base, fill },
        ]
      : [{ ...base, fill, stroke }];
    for (const part of parts)
      if (part.fill || part.stroke) shapes.push(transformShape(part, state.matrix));
  };

  /** `user` is the `<use>` that brought the element in, whose size overrides a symbol's. */
  const visit = (element: SvgElement, outer: State, user?: SvgElement): void => {
    const { name, attributes } = element;
    if (attributes.get('display') === 'none' || !passesConditions(element)) return;
    const own = [...attributes].filter(
      ([key, value]) =>
        INHERITED.test(key) &&
        value !== 'inherit' &&
        !(key === 'color' && value === 'currentColor'),
    );
    const { width, height } = outer.viewport;
    const across = (text: string | undefined): number => parseLength(text, width) ?? 0;
    const down = (text: string | undefined): number => parseLength(text, height) ?? 0;
    const [originX, originY] =
      attributes.get('transform-origin')?.replaceAll('center', '50%').split(/\s+/) ?? [];
    const origin = [across(originX), down(originY ?? (originX && '50%'))] as const;
    const state: State = {
      style: new Map([...outer.style, ...own]),
      matrix: multiply(
        outer.matrix,
        translation(...origin),
        parseTransform(attributes.get('transform')),
        translation(-origin[0], -origin[1]),
      ),
      opacity: outer.opacity * readOpacity(attributes.get('opacity')),
      viewport: outer.viewport,
    };
    const opensViewport = element !== root && (name === 'svg' || (name === 'symbol' && user));
    if (name === 'use' || opensViewport) {
      state.matrix = multiply(
        state.matrix,
        translation(across(attributes.get('x')), down(attributes.get('y'))),
      );
    }
    if (opensViewport) {
      const side = (key: string): string =>
        user?.attributes.get(key) ?? attributes.get(key) ?? '100%';
      const port = { width: across(side('width')), height: down(side('height')) };
      const box = parseViewBox(attributes.get('viewBox'));
      if (box)
        state.matrix = multiply(
          state.matrix,
          viewMatrix(box, port, attributes.get('preserveAspectRatio')),
        );
      state.viewport = box ?? port;
    }

    const target = name === 'use' ? linkedElement(element, byId) : undefined;
    if (target) visit(target, state, element);
    else if (SHAPES.has(name)) addShape(element, state);
    else if (name === 'switch')
      for (const child of element.children.filter(passesConditions).slice(0, 1))
        visit(child, state);
    else if (opensViewport || ['svg', 'g', 'a'].includes(name))
      for (const child of element.children) visit(child, state);
  };

  visit(root, { style: new Map(), matrix, opacity: 1, viewport });
  return shapes;
}
