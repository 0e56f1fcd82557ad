import { ArtstackError } from '../errors';
import { LIMITS } from '../limits';
import { checkImageSize, headerSize } from '../pixels/sniff';
import { indexById, linkedElement, noteOn, type SvgElement, type SvgNote } from './element';

/** Everything that can affect a still picture. Scripts, text, animation and foreign markup go. */
const DRAWN: ReadonlySet<string> = new Set(
  `svg g a switch defs symbol use path rect circle ellipse line polyline polygon image
  linearGradient radialGradient stop pattern clipPath mask marker filter`.split(/\s+/),
);
const FILTER_PRIMITIVE = /^fe[A-Z][A-Za-z]+$/;
const TEXT: ReadonlySet<string> = new Set(['text', 'flowRoot']);
const KEPT_ATTRIBUTE = /^(?!on|xmlns)[A-Za-z][\w-]*$/;
const EMBEDDED_IMAGE = /^data:[\w/+.-]*;base64,/i;

export interface Sanitised {
  root: SvgElement;
  /** Text, which neither wx nor Artstack draws. */
  text: SvgNote[];
  /** References to other files or addresses, which were removed. */
  external: SvgNote[];
  /** All that the file asks for and the picture lacks, `external` included. */
  dropped: SvgNote[];
}

/** Only embedded rasters pass. An embedded SVG could refer to files in its turn. */
function isEmbeddedRaster(link: string): boolean {
  if (!EMBEDDED_IMAGE.test(link)) return false;
  let binary: string;
  try {
    binary = atob(link.slice(link.indexOf(',') + 1));
  } catch {
    return false;
  }
  const size = headerSize(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
  if (size) checkImageSize(size);
  return size !== undefined;
}

function hasText(element: SvgElement): boolean {
  return element.text.trim() !== '' || element.children.some(hasText);
}

/** Removes all that could run, or reach outside the file. Styles must be inlined first. */
export function sanitise(source: SvgElement): Sanitised {
  const text: SvgNote[] = [];
  const external: SvgNote[] = [];
  const foreign: SvgNote[] = [];

  const visit = (element: SvgElement): SvgElement[] => {
    if (TEXT.has(element.name) && hasText(element))
      text.push(noteOn(element, 'text is not drawn; convert it to outlines'));
    if (element.name === 'style' && /@import/i.test(element.text))
      external.push(noteOn(element, 'it imports another style sheet'));
    if (element.name === 'foreignObject') foreign.push(noteOn(element, 'HTML is not drawn'));
    if (!DRAWN.has(element.name) && !FILTER_PRIMITIVE.test(element.name)) return [];
    const takesImage = element.name === 'image' || element.name === 'feImage';
    const attributes = new Map<string, string>();
    for (const [name, written] of element.attributes) {
      if (!KEPT_ATTRIBUTE.test(name) || (name === 'href' && element.name === 'a')) continue;
      const value = written.trim();
      // On <image>, the renderer would take even "#name" for a file.
      const isLocalLink = value.startsWith('#') && !takesImage;
      const reachesOut =
        name === 'href'
          ? !isLocalLink && !(takesImage && isEmbeddedRaster(value))
          : /url\((?!#)/i.test(value);
      if (!reachesOut)
        attributes.set(
          name,
          name === 'href' && takesImage
            ? value.replace(/\s/g, '').replace(/^[^;]*/, 'data:')
            : value,
        );
      else if (value !== '')
        external.push(
          noteOn(element, `it refers to ${JSON.stringify(value.slice(0, 60))}, outside the file`),
        );
    }
    return [{ ...element, attributes, children: element.children.flatMap(visit) }];
  };

  const root = visit(source)[0] as SvgElement;
  checkExpansion(root);
  return { root, text, external, dropped: [...foreign, ...text, ...external] };
}

/** Counts what `<use>` would expand to, without expanding it. */
function checkExpansion(root: SvgElement): void {
  const byId = indexById(root);
  const counts = new Map<SvgElement, number>();
  const count = (element: SvgElement, depth: number): number => {
    const known = counts.get(element);
    if (known === 0)
      throw new ArtstackError('unreadable', `line ${element.line}: a <use> refers back to itself`);
    if (known) return known;
    if (depth > LIMITS.svgDepth)
      throw new ArtstackError(
        'limit',
        `its <use> elements nest deeper than the limit of ${LIMITS.svgDepth}`,
      );
    counts.set(element, 0);
    const target = element.name === 'use' ? linkedElement(element, byId) : undefined;
    const total = (target ? [target] : element.children).reduce(
      (sum, child) => sum + count(child, depth + 1),
      1,
    );
    if (total > LIMITS.svgElements)
      throw new ArtstackError(
        'limit',
        `its <use> elements expand past the limit of ${LIMITS.svgElements} elements`,
      );
    counts.set(element, total);
    return total;
  };
  count(root, 0);
}
