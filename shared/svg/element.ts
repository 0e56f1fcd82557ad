/** One element of a parsed SVG. Passes never change one; they return a new tree. */
export interface SvgElement {
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: readonly SvgElement[];
  text: string;
  line: number;
  /** How much of its parent's `text` comes before it. */
  textOffset?: number;
}

/** Something about one element that is worth telling its designer. */
export interface SvgNote {
  /** Such as `<path id="lid">`. */
  element: string;
  line: number;
  cause: string;
}

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

export function noteOn(
  element: Pick<SvgElement, 'name' | 'attributes' | 'line'>,
  cause: string,
): SvgNote {
  const id = element.attributes.get('id');
  return {
    element: id ? `<${element.name} id="${id}">` : `<${element.name}>`,
    line: element.line,
    cause,
  };
}

/** "Line 4, <path>: …". */
export function describeNote({ element, line, cause }: SvgNote): string {
  return `Line ${line}, ${element}: ${cause}`;
}

export function allElements(root: SvgElement, into: SvgElement[] = []): SvgElement[] {
  into.push(root);
  for (const child of root.children) allElements(child, into);
  return into;
}

/** Elements by id. Of two with one id, the first counts. */
export function indexById(root: SvgElement): Map<string, SvgElement> {
  const byId = new Map<string, SvgElement>();
  for (const element of allElements(root).reverse()) {
    const id = element.attributes.get('id');
    if (id) byId.set(id, element);
  }
  return byId;
}

export function linkedElement(
  element: SvgElement,
  byId: ReadonlyMap<string, SvgElement>,
): SvgElement | undefined {
  const link = element.attributes.get('href');
  return link?.startsWith('#') ? byId.get(link.slice(1)) : undefined;
}

export function withAttributes(
  element: SvgElement,
  changes: Record<string, string | undefined>,
): SvgElement {
  const attributes = new Map(element.attributes);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) attributes.delete(name);
    else attributes.set(name, value);
  }
  return { ...element, attributes };
}

/** Escapes text for XML or HTML, in content or a quoted attribute. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, '\ufffd');
}

export function writeElement({ name, attributes, children }: SvgElement): string {
  const written = [...attributes]
    .map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`)
    .join('');
  return children.length > 0
    ? `<${name}${written}>${children.map(writeElement).join('')}</${name}>`
    : `<${name}${written}/>`;
}
