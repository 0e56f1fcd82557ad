import { ArtstackError } from '../errors';
import { LIMITS } from '../limits';
import { checkImageSize, headerSize, sniffFormat } from '../pixels/sniff';
import { unescapeName } from '../theme/file-names';
import { decodeDataUri, encodeDataUri } from './data-uri';
import { indexById, linkedElement, noteOn, type SvgElement, type SvgNote } from './element';
import { OWN_PROPERTY } from './inline-styles';
import { elementLoss, propertyLoss } from './omissions';

/** Everything that can affect a still picture. Scripts, animation and foreign markup go. */
const DRAWN: ReadonlySet<string> = new Set(
  `svg g a switch defs symbol use path rect circle ellipse line polyline polygon image
  linearGradient radialGradient stop pattern clipPath mask marker filter`.split(/\s+/),
);
const FILTER_PRIMITIVE = /^fe[A-Z][A-Za-z]+$/;
const KEPT_ATTRIBUTE = /^(?!on|xmlns)[A-Za-z][\w-]*$/;

/** Where a pass reports what it takes out. */
export interface Removals {
  /** References to other files or addresses. */
  external: SvgNote[];
  /** Everything else. */
  dropped: SvgNote[];
}

/** Gives the elements that stand for an `<image>` of an SVG, already clean. */
type Embed = (image: SvgElement, svg: Uint8Array) => SvgElement[];

/** A link to an ID is an address, so Inkscape percent-encodes one that is not ASCII. */
function decodeLink(value: string, byId: ReadonlyMap<string, SvgElement>): string {
  return value.replace(/(?<=^#|^url\(#)[^)]*%[^)]*/, (id) =>
    !byId.has(id) && byId.has(unescapeName(id)) ? unescapeName(id) : id,
  );
}

/**
 * Removes all that could run, or reach outside the file. Styles must be inlined and text outlined
 * first. Of images, only embedded rasters reach the renderer.
 */
export function sanitise(source: SvgElement, removals: Removals, embed: Embed): SvgElement {
  const byId = indexById(source);

  const visit = (
    element: SvgElement,
    parent?: SvgElement,
    isInHidden = false,
    outerStroke = 'none',
  ): SvgElement[] => {
    // What is in <defs> may take a stroke from its <use>.
    const stroke =
      element.attributes.get('stroke') ??
      (/^(defs|symbol)$/.test(element.name) ? 'inherit' : outerStroke);
    const isHidden = isInHidden || element.attributes.get('display') === 'none';
    const drop = (cause: string | undefined): void => {
      if (cause && !isHidden) removals.dropped.push(noteOn(element, cause));
    };
    const refuse = (link: string): void => {
      const cause = `${JSON.stringify(link.slice(0, 60))} lies outside the file, and is not drawn`;
      if (link !== '') removals.external.push(noteOn(element, cause));
    };
    if (element.name === 'link' || (element.name === 'style' && /@import/i.test(element.text)))
      removals.external.push(
        noteOn(element, 'it imports another style sheet, which is not applied'),
      );
    if (!DRAWN.has(element.name) && !FILTER_PRIMITIVE.test(element.name)) {
      drop(elementLoss(element, parent));
      return [];
    }

    const takesImage = element.name === 'image' || element.name === 'feImage';
    const attributes = new Map<string, string>();
    let svg: Uint8Array | undefined;
    for (const [name, written] of element.attributes) {
      if (!KEPT_ATTRIBUTE.test(name) || (name === 'href' && element.name === 'a')) continue;
      const value = decodeLink(written.trim(), byId);
      if (name !== 'vector-effect' || stroke !== 'none')
        drop(propertyLoss(element, name, value, byId));
      if (OWN_PROPERTY.test(name)) continue;
      if (name !== 'href') {
        if (/url\(data:/i.test(value)) drop(`its ${name}, a data: address, is not drawn`);
        else if (/url\((?!#)/i.test(value)) refuse(value);
        else attributes.set(name, value);
      } else if (value.startsWith('#')) {
        // On <image>, the renderer would take even "#name" for a file.
        if (takesImage) drop('an image of another element is not drawn');
        else attributes.set(name, value);
      } else if (/^data:/i.test(value)) {
        const bytes = (takesImage && decodeDataUri(value)) || new Uint8Array();
        const size = headerSize(bytes);
        if (size) {
          checkImageSize(size);
          attributes.set(name, encodeDataUri(bytes));
        } else if (element.name === 'image' && sniffFormat(bytes)?.startsWith('svg')) svg = bytes;
        else drop('its embedded data is damaged, or of a kind that is not drawn here');
      } else refuse(value);
    }
    const children = element.children.flatMap((child) => visit(child, element, isHidden, stroke));
    const clean = { ...element, attributes, children };
    return svg ? embed(clean, svg) : [clean];
  };

  const root = visit(source)[0] as SvgElement;
  checkExpansion(root);
  return root;
}

/** Counts what `<use>` would expand to, without expanding it. */
export function checkExpansion(root: SvgElement): void {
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
