import { applyEdits, findNodeAtLocation, modify, type Node, parseTree } from 'jsonc-parser';
import { parseJson, refuseNewerFormat, validate } from '../json';
import {
  FORMAT_2_KEYS,
  FORMAT_VERSION,
  ownValue,
  type ThemeDocument,
  themeSchema,
} from './document';

/** Sets one value in theme.json, or removes it when `value` is `undefined`. */
export interface Patch {
  path: string[];
  value: unknown;
}

export function parseDocument(text: string): ThemeDocument {
  const value = parseJson(text);
  refuseNewerFormat(value, FORMAT_VERSION);
  const isFirst = (value as { formatVersion?: unknown } | null)?.formatVersion === 1;
  const known = isFirst
    ? Object.fromEntries(
        Object.entries(value as object).filter(([key]) => !FORMAT_2_KEYS.includes(key)),
      )
    : value;
  return validate(themeSchema, known, text);
}

/** What the text itself has at a path, before defaults. */
export function valueAt(text: string, path: readonly string[]): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      value && typeof value === 'object'
        ? ownValue(value as Record<string, unknown>, key)
        : undefined,
    JSON.parse(text),
  );
}

/** Changes only the text of the patched value, so that unknown keys, order and layout survive. */
export function applyPatch(text: string, { path, value }: Patch): string {
  if (JSON.stringify(valueAt(text, path)) === JSON.stringify(value)) return text;
  const formattingOptions = {
    insertSpaces: !/^\t/m.test(text),
    tabSize: /^ +/m.exec(text)?.[0].length ?? 2,
    eol: text.includes('\r\n') ? '\r\n' : '\n',
  };
  const setting = (to: unknown): string =>
    applyEdits(text, modify(text, path, to, { formattingOptions }));
  if (!value || typeof value !== 'object') return setting(value);
  // jsonc-parser takes quadratic time to lay out a value, so it is only asked to make room for one.
  const roomy = setting(0);
  const { offset, length } = findNodeAtLocation(parseTree(roomy) as Node, path) as Node;
  const { insertSpaces, tabSize, eol } = formattingOptions;
  const indent = /^[ \t]*/.exec(roomy.slice(roomy.lastIndexOf('\n', offset) + 1, offset))?.[0];
  const written = JSON.stringify(value, null, insertSpaces ? tabSize : '\t');
  return applyEdits(roomy, [{ offset, length, content: written.replaceAll('\n', eol + indent) }]);
}
