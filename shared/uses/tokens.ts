// Cuts C, C++ and Python into the few kinds of token that finding names needs.
import { HOLE } from './mention';

export interface Token {
  /** A `word` runs on through `.`, `::` and `->`. An `end` closes a statement that has no `;`. */
  type: 'word' | 'string' | 'sign' | 'directive' | 'end';
  text: string;
  offset: number;
  /** The variable in each hole of one of Python's f-strings. */
  fields?: string[] | undefined;
}

export const END: Token = { type: 'end', text: '', offset: 0 };

const WORD = '[A-Za-z_]\\w*(?:(?:::|\\.|->)[A-Za-z_]\\w*)*';
const SIGN = "\\d[\\w.]*(?:'\\w+)*|[=!<>+]=|<<|->|::|[^\\s\\\\]";
/** Compiled-in images and fonts are megabytes of numbers. */
const NUMBERS = '\\d[\\da-fA-Fx, \\t]{64,4096},';
/** The groups are: a comment, a string's opening, a word, a directive, a sign. */
const C = `(//|/\\*)|((?:u8|[LuU])?(?:R"[^\\s()]{0,16}\\(|["']))|(${WORD})|(#[ \\t]*[a-z]+)|\\\\\\n|\\n|(${NUMBERS}|${SIGN})`;
const PYTHON = `(#)|([rRbBuUfF]{0,2}(?:"""|'''|["']))|(${WORD})|(\\b\\B)|\\\\\\n|\\n|(${SIGN})`;
const FORMAT_FIELD = /%(?:\(\w+\))?[-+0#]?\d*(?:\.\d+)?l{0,2}[sdiuxfg]|\{[^{}]*\}/g;
const LONGEST_STRING = 2000;

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** Where a string's closing quote is. One that is never closed ends with its line. */
function endOfString(text: string, from: number, quote: string): number {
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '\n' ? quote.length === 1 : char === quote[0] && text.startsWith(quote, at))
      return at;
  }
  return text.length;
}

/** Where the branch that `#if 0` turns off ends. */
function endOfDeadCode(text: string, from: number): number {
  const directive = /^[ \t]*#[ \t]*(if|el|endif)/gm;
  directive.lastIndex = from;
  let depth = 0;
  for (let found = directive.exec(text); found; found = directive.exec(text)) {
    if (found[1] === 'if') depth++;
    else if (depth === 0) return found.index;
    else if (found[1] === 'endif') depth--;
  }
  return text.length;
}

/** Comments are left out, and a format's fields become holes. */
export function* tokensOf(text: string, language: 'c' | 'python'): Generator<Token> {
  const next = new RegExp(language === 'c' ? C : PYTHON, 'g');
  let [isInDirective, depth] = [false, 0];
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const [whole, comment, opening, word, directive, sign] = found;
    const [offset, from] = [found.index, next.lastIndex];
    if (word) yield { type: 'word', text: word, offset };
    else if (sign) {
      if ('([{'.includes(sign)) depth++;
      else if (')]}'.includes(sign) && depth > 0) depth--;
      yield { type: 'sign', text: sign, offset };
    } else if (comment === '/*') next.lastIndex = text.indexOf('*/', from) + 1 || text.length;
    else if (comment) next.lastIndex = endOfLine(text, from);
    else if (opening) {
      const isRaw = opening.endsWith('(');
      const quote = isRaw ? opening.replace(/^\w+"(.*)\($/, ')$1"') : opening.replace(/^\w+/, '');
      const close = isRaw ? text.indexOf(quote, from) : endOfString(text, from, quote);
      const end = close < 0 ? text.length : close;
      next.lastIndex = end + (text[end] === '\n' ? 0 : quote.length);
      const body = end - from > LONGEST_STRING ? '\n' : text.slice(from, end);
      // A docstring is a comment.
      const isProse = language === 'python' && quote.length === 3 && depth === 0 && /\s/.test(body);
      const fields = /f/i.test(opening)
        ? body.match(FORMAT_FIELD)?.map((field) => /\w+/.exec(field)?.[0] ?? '')
        : undefined;
      yield {
        type: 'string',
        text: isProse ? '\n' : body.replace(FORMAT_FIELD, HOLE),
        offset,
        fields,
      };
    } else if (directive) {
      const name = directive.replace(/^#\s*/, '');
      const rest = text.slice(from, Math.min(from + 200, endOfLine(text, from)));
      if (name === 'if' && /^\s+0\s*($|\/)/.test(rest)) next.lastIndex = endOfDeadCode(text, from);
      else if (name === 'define' || name === 'include') {
        isInDirective = true;
        yield { type: 'directive', text: name, offset };
        const path = name === 'include' && /^\s*<([^>]*)>/.exec(rest);
        if (path) {
          next.lastIndex = from + path[0].length;
          yield { type: 'string', text: `/${path[1]}`, offset };
        }
      } else if (!isInDirective) next.lastIndex = endOfLine(text, from);
    } else if (whole === '\n' && (language === 'c' ? isInDirective : depth === 0)) {
      isInDirective = false;
      yield { type: 'end', text: '', offset };
    }
    if (comment === '/*') next.lastIndex++;
  }
}
