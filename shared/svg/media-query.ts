import type { Appearance } from '../wx/request';

/** A screen with no accessibility setting switched on. */
const SCREEN: ReadonlyMap<string, string> = new Map([
  ['forced-colors', 'none'],
  ['inverted-colors', 'none'],
  ['prefers-contrast', 'no-preference'],
  ['prefers-reduced-motion', 'no-preference'],
  ['prefers-reduced-transparency', 'no-preference'],
]);

/** `undefined` is "cannot be known". */
type Truth = boolean | undefined;

function either(truths: readonly Truth[]): Truth {
  return truths.includes(true) || (truths.includes(undefined) ? undefined : false);
}

function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function holds(condition: string, scheme: Appearance): Truth {
  if (condition.startsWith('not ')) return negate(holds(condition.slice(4).trim(), scheme));
  if (/^[a-z]+$/.test(condition)) return condition === 'all' || condition === 'screen';
  const [, feature = '', wanted] =
    /^[(\s]+([a-z-]+)\s*(?::\s*([a-z-]+))?[)\s]+$/.exec(condition) ?? [];
  if (feature === 'prefers-color-scheme') return (wanted ?? scheme) === scheme;
  return SCREEN.has(feature) ? wanted === SCREEN.get(feature) : undefined;
}

/** Whether a media query list applies; `undefined` if that depends on more than the scheme, such as the size. */
export function matchesMedia(list: string, scheme: Appearance): Truth {
  const queries = list
    .toLowerCase()
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .split(',');
  return either(
    queries.map((written) => {
      const [, prefix, query = ''] = /^(not |only )?(.*)$/.exec(written.trim() || 'all') ?? [];
      const allOf = (terms: string): Truth =>
        negate(either(terms.split(/\band\b/).map((term) => negate(holds(term.trim(), scheme)))));
      const truth = either(query.split(' or ').map(allOf));
      return prefix === 'not ' ? negate(truth) : truth;
    }),
  );
}
