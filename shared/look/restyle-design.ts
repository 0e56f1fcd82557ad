import type { Design } from '../svg/design';
import { designedShapes } from '../svg/designed-scene';
import { type SvgElement, withAttributes } from '../svg/element';
import { type Box, boxHolds, IDENTITY, NUMBER_PATTERN } from '../svg/geometry';
import { outlineBounds } from '../svg/outline';
import { type Restyle, zoomOf } from './restyle';

const LEADING_NUMBER = new RegExp(`^\\s*${NUMBER_PATTERN}`);
/** On the root, these work in the space of the art, so they must move with it. */
const EFFECTS = ['clip-path', 'mask', 'filter'];
const FRAME_ID = 'artstack-frame';

const tidy = (value: number): string => String(Number(value.toPrecision(9)));

function scaleStrokes(element: SvgElement, factor: number, initial?: string): SvgElement {
  const stated = element.attributes.get('stroke-width');
  const width = stated !== undefined && LEADING_NUMBER.test(stated) ? stated : initial;
  const children = element.children.map((child) => scaleStrokes(child, factor));
  const scaled = width?.replace(LEADING_NUMBER, (number) => tidy(Number(number) * factor));
  return { ...(scaled ? withAttributes(element, { 'stroke-width': scaled }) : element), children };
}

/** Whether the frame hides part of a shape, which shrinking would bring to light. */
function spillsOver({ root, viewBox }: Design): boolean {
  const slack = Math.min(viewBox.width, viewBox.height) / 200;
  const frame: Box = {
    x: viewBox.x - slack,
    y: viewBox.y - slack,
    width: viewBox.width + 2 * slack,
    height: viewBox.height + 2 * slack,
  };
  return designedShapes(root, viewBox, IDENTITY).some(
    ({ outline }) => !boxHolds(frame, outlineBounds(outline)),
  );
}

function zoomed(design: Design, zoom: number): SvgElement {
  const { root, viewBox } = design;
  const make = (
    name: string,
    attributes: Record<string, string | undefined>,
    children: readonly SvgElement[] = [],
  ): SvgElement =>
    withAttributes(
      { name, attributes: new Map(), children, text: '', line: root.line },
      attributes,
    );
  const effects = EFFECTS.filter((name) => root.attributes.has(name));
  const moved = Object.fromEntries(effects.map((name) => [name, root.attributes.get(name)]));
  const art = effects.length > 0 ? [make('g', moved, root.children)] : root.children;
  const [x, y] = [viewBox.x + viewBox.width / 2, viewBox.y + viewBox.height / 2];
  const transform = `matrix(${[zoom, 0, 0, zoom, x * (1 - zoom), y * (1 - zoom)].map(tidy).join(' ')})`;
  const box = Object.fromEntries(Object.entries(viewBox).map(([key, at]) => [key, tidy(at)]));
  const children =
    zoom < 1 && spillsOver(design)
      ? [
          make('clipPath', { id: FRAME_ID }, [make('rect', box)]),
          make('g', { transform, 'clip-path': `url(#${FRAME_ID})` }, art),
        ]
      : [make('g', { transform }, art)];
  const cleared = Object.fromEntries(effects.map((name) => [name, undefined]));
  return { ...withAttributes(root, cleared), children };
}

/** Pads a design about its centre and sets its lines' width. Its other strokes keep their ratio to those. */
export function restyleDesign(design: Design, { lines, padding }: Restyle): Design {
  const zoom = zoomOf(padding);
  const root = zoom === 1 ? design.root : zoomed(design, zoom);
  return { ...design, root: lines ? scaleStrokes(root, lines.to / lines.from / zoom, '1') : root };
}
