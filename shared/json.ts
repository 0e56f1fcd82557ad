import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { ArtstackError } from './errors';

z.config(en());

const SYNTAX_CAUSES: Record<string, string> = {
  InvalidSymbol: 'unexpected text; names and strings need double quotes',
  PropertyNameExpected: 'expected a name in double quotes; is there a comma too many?',
  ValueExpected: 'expected a value; is there a comma too many?',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'expected the end of the file',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a string has no closing quote',
};

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** `JSON.parse` with the line and the cause of a mistake. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === '') throw new ArtstackError('unreadable', 'the file is empty');
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0)
      throw new ArtstackError(
        'unreadable',
        `line ${lineAt(text, conflict)}: an unresolved merge conflict`,
      );
    const errors: ParseError[] = [];
    locate(() => parseTree(text, errors, { disallowComments: true }));
    const code = errors[0] ? printParseErrorCode(errors[0].error) : '';
    throw new ArtstackError(
      'unreadable',
      `line ${lineAt(text, errors[0]?.offset ?? 0)}: ${SYNTAX_CAUSES[code] ?? 'not valid JSON'}`,
    );
  }
}

/** The position finder recurses, so very deep nesting overflows it. The line is then unknown. */
function locate<Found>(find: () => Found): Found | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}

/** Checks a value against a schema. `text` is the JSON it came from, for the line of a mistake. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: unknown,
  text?: string,
): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const path = (issue?.path ?? []) as (string | number)[];
  const tree = text === undefined ? undefined : locate(() => parseTree(text));
  const node = tree && findNodeAtLocation(tree, path);
  const line = text === undefined ? '' : `line ${lineAt(text, node?.offset ?? 0)}: `;
  const found =
    node && node.value !== undefined ? `, found ${JSON.stringify(node.value).slice(0, 60)}` : '';
  const cause = issue?.message.replace(/^Invalid input: |, received \w+$/g, '');
  throw new ArtstackError(
    'unreadable',
    `${line}${path.length > 0 ? `${path.join('.')}: ` : ''}${cause}${found}`,
  );
}

/** Refuses a file that a later release wrote, before its content can be misread. */
export function refuseNewerFormat(value: unknown, newest: number): void {
  const version = (value as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version === 'number' && version > newest) {
    throw new ArtstackError(
      'too-new',
      `it has format version ${version}, newer than this Artstack reads (up to ${newest}). Update Artstack to open it.`,
    );
  }
}

export function writeJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
