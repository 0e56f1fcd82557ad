import { applyEdits, modify } from 'jsonc-parser';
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
  return applyEdits(text, modify(text, path, value, { formattingOptions }));
}
