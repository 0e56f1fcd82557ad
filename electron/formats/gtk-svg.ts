// What GdkPixbuf and librsvg ask of an SVG. They forgive less than Artstack's own reader does.
import { SaxesParser } from 'saxes';
import { SVG_NAMESPACE } from '../../shared/svg/element';
import { asBuffer, damaged } from './bytes';

/** GTK loads from a stream, so the format is told by the MIME database, which looks no further. */
const SNIFFED_BYTES = 256;
const ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')?/g;
const NOT_IN_URI = /[^!-~]|[<>"{}|\\^`]/;

function isRecognised(file: Buffer): boolean {
  const startsBy = (mark: string, last: number): boolean =>
    file.subarray(0, last + mark.length).includes(mark);
  return (
    startsBy('<svg', SNIFFED_BYTES) ||
    startsBy('<!DOCTYPE svg', SNIFFED_BYTES) ||
    startsBy('<!-- Created with Inkscape', 0)
  );
}

function decode(file: Buffer): string {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(file.toString('latin1', 0, 200));
  const encoding = declared?.[1] ?? 'UTF-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(file);
    if (text.includes('<')) return text;
  } catch (error) {
    if (error instanceof RangeError) throw damaged(`its encoding, ${encoding}, is not a known one`);
  }
  throw damaged(`its text is not ${encoding}`);
}

/** Throws the reason if GTK cannot load this SVG. Returns whether it has `<text>`. */
export function readSvgAsGtk(bytes: Uint8Array): { hasText: boolean } {
  const file = asBuffer(bytes);
  if (!isRecognised(file))
    throw damaged(`GTK finds no "<svg" in its first ${SNIFFED_BYTES} bytes, read as plain UTF-8`);
  const parser = new SaxesParser({ xmlns: true });
  const refuse = (cause: string): never => {
    throw damaged(`line ${parser.line}: ${cause}`);
  };
  let isRoot = true;
  let hasText = false;
  parser.on('xmldecl', ({ version }) => {
    if (version !== '1.0') refuse(`the XML version must be 1.0, found ${version}`);
  });
  parser.on('doctype', (doctype) => {
    for (const [, name = '', double, single] of doctype.matchAll(ENTITY))
      parser.ENTITIES[name] = double ?? single ?? '';
  });
  parser.on('opentag', ({ name, local, uri, ns }) => {
    if (isRoot && (local !== 'svg' || ![SVG_NAMESPACE, ''].includes(uri)))
      refuse(`expected SVG's <svg> element, found <${name}>${uri && ` of ${uri}`}`);
    const odd = Object.values(ns).find((namespace) => NOT_IN_URI.test(namespace));
    if (odd) refuse(`the namespace "${odd}" is not a URI`);
    isRoot = false;
    hasText ||= local === 'text' && uri === SVG_NAMESPACE;
  });
  parser.on('error', ({ message }) =>
    refuse(`not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`),
  );
  // libxml2 takes a NUL for the end of the file.
  parser.write(decode(file).split('\0', 1)[0] as string).close();
  return { hasText };
}
