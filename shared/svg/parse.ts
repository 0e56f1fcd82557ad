import { Gunzip } from 'fflate';
import { SaxesParser } from 'saxes';
import { ArtstackError, describeError } from '../errors';
import { LIMITS } from '../limits';
import { sniffFormat } from '../pixels/sniff';
import { decodeText } from '../text';
import { SVG_NAMESPACE, type SvgElement, type SvgNote } from './element';

const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')?/g;
const REFERENCE = /&([A-Za-z_][\w.:-]*);/g;

/** The SVG inside an SVGZ; any other bytes as they are. */
export function unpackSvg(bytes: Uint8Array): Uint8Array {
  if (sniffFormat(bytes) !== 'svgz') return bytes;
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((part) => {
    length += part.length;
    if (length > LIMITS.fileBytes) {
      throw new ArtstackError(
        'limit',
        `it unpacks to more than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`,
      );
    }
    parts.push(part);
  });
  try {
    // Small pushes, because deflate can expand a thousandfold.
    for (let at = 0; at < bytes.length; at += 4096)
      stream.push(bytes.subarray(at, at + 4096), at + 4096 >= bytes.length);
  } catch (error) {
    throw error instanceof ArtstackError
      ? error
      : new ArtstackError('unreadable', `its gzip data is damaged: ${describeError(error)}`);
  }
  const whole = new Uint8Array(length);
  for (const part of parts.reverse()) {
    length -= part.length;
    whole.set(part, length);
  }
  return whole;
}

/** Expands the DOCTYPE's own entities. One that names a file or URL becomes nothing. */
function expandEntities(text: string, external: SvgNote[]): string {
  const start = text.indexOf('<!DOCTYPE');
  if (start < 0 || !text.includes('<!ENTITY', start)) return text;
  const subsetEnd = /\]\s*>/.exec(text.slice(start));
  if (!subsetEnd) return text;
  const doctype = text.slice(start, start + subsetEnd.index + subsetEnd[0].length);
  const values = new Map(
    [...doctype.matchAll(ENTITY)].map(([, name, double, single]) => [
      name,
      double ?? single ?? null,
    ]),
  );
  const outside = new Set<string>();
  let budget: number = LIMITS.svgEntityChars;
  const expand = (source: string, depth: number): string =>
    source.replace(REFERENCE, (whole, name: string) => {
      const value = values.get(name);
      if (value === undefined) return whole;
      if (value === null) {
        if (!outside.has(name))
          external.push({
            element: '<!DOCTYPE>',
            line: text.slice(0, start).split('\n').length,
            cause: `its entity ${whole} lies outside the file, and is not read`,
          });
        outside.add(name);
        return '';
      }
      budget -= value.length + 1;
      if (budget < 0 || depth > 32) {
        throw new ArtstackError(
          'limit',
          `its entities expand past the limit of ${LIMITS.svgEntityChars} characters`,
        );
      }
      return expand(value, depth + 1);
    });
  return (
    text.slice(0, start) +
    doctype.replace(/[^\n]/g, '') +
    expand(text.slice(start + doctype.length), 0)
  );
}

/**
 * Reads SVG or SVGZ in any usual encoding. Names lose their SVG and XLink prefixes. What the
 * prolog asks for from other files is added to `external`.
 */
export function parseSvg(bytes: Uint8Array, external: SvgNote[] = []): SvgElement {
  // Editors and templates leave blank lines or a stale encoding in the declaration.
  const text = decodeText(unpackSvg(bytes)).replace(/^(\s*)<\?xml\s[^>]*>/, '$1');
  const parser = new SaxesParser({ xmlns: false });
  parser.ENTITIES.nbsp = '\u00a0';
  const open: (SvgElement & { children: SvgElement[] })[] = [];
  const known = new Set(['xlink']);
  /** The default namespace of each open element. */
  const namespaces: string[] = [];
  let root: SvgElement | undefined;
  let count = 0;
  let line = 1;

  const localName = (name: string): string => {
    const [prefix = '', local] = name.split(':');
    return local && known.has(prefix) ? local : name;
  };
  const addText = (more: string): void => {
    const current = open.at(-1);
    if (current) current.text += more;
  };
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may be a line break.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on('opentag', (tag) => {
    if (open.length >= LIMITS.svgDepth)
      throw new ArtstackError(
        'limit',
        `it nests deeper than the limit of ${LIMITS.svgDepth} elements`,
      );
    if (++count > LIMITS.svgElements)
      throw new ArtstackError(
        'limit',
        `it has more than the limit of ${LIMITS.svgElements} elements`,
      );
    const written = Object.entries(tag.attributes as Record<string, string>);
    for (const [name, value] of written) {
      if (name.startsWith('xmlns:') && [SVG_NAMESPACE, XLINK_NAMESPACE].includes(value))
        known.add(name.slice(6));
    }
    const attributes = new Map(written.map(([name, value]) => [localName(name), value]));
    const namespace = attributes.get('xmlns') ?? namespaces.at(-1) ?? '';
    namespaces.push(namespace);
    // Tools leave a namespace out or misspell the root's, so only a change to another one counts.
    const isForeign =
      !['', SVG_NAMESPACE, namespaces[0]].includes(namespace) && !/:|^(style|link)$/.test(tag.name);
    const element = {
      name: isForeign ? `foreign:${tag.name}` : localName(tag.name),
      attributes,
      children: [],
      text: '',
      line,
      textOffset: open.at(-1)?.text.length ?? 0,
    };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('processinginstruction', ({ target, body }) => {
    if (target === 'xml-stylesheet' && !/href\s*=\s*["']#/.test(body))
      external.push({
        element: '<?xml-stylesheet?>',
        line: parser.line,
        cause: 'its style sheet lies outside the file, and is not applied',
      });
  });
  parser.on('closetag', () => {
    open.pop();
    namespaces.pop();
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
    throw new ArtstackError('unreadable', `line ${parser.line}: not well-formed XML: ${cause}`);
  });
  parser.write(expandEntities(text, external)).close();
  if (root?.name !== 'svg')
    throw new ArtstackError('unreadable', `expected an <svg> element, found <${root?.name}>`);
  return root;
}
