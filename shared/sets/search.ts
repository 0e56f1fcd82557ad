// Scores an icon against a search, by its name, its aliases and its keywords.
import { synonymsOf } from './synonyms';

export interface Searchable {
  label: string;
  aliases?: readonly string[];
  /** In lower case, the most telling first, with commas between them. */
  keywords?: string;
}

/** What one word of a search earns, by where it is found. */
const POINTS = {
  name: 100,
  alias: 80,
  synonym: 76,
  nameStart: 62,
  keyword: 52,
  inKeyword: 34,
  inName: 26,
  keywordStart: 20,
};
/** What a name earns if the search accounts for all its words: `trash` beats `trash-off`. */
const WHOLE_NAME = 90;
const SAME_TEXT = 40;

/** `zoomIn`, `ZOOM_IN` and `zoom-in` have the same words. */
export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

interface Term {
  /** As typed, then without a plural's ending. */
  forms: string[];
  synonyms: readonly string[];
  /** Rules most icons out at once. */
  anywhere: RegExp;
}

function termOf(word: string): Term {
  const singular = word.replace(/(?<=...)ies$/, 'y').replace(/(?<=..[^s])s$/, '');
  const forms = [...new Set([word, singular])];
  const synonyms = [...new Set(forms.flatMap(synonymsOf))];
  // Words hold only letters and digits, so none needs escaping.
  const parts = [
    ...forms,
    ...synonyms.map((synonym) => `(?<![a-z])${synonym.split('-')[0]}(?![a-z])`),
  ];
  return { forms, synonyms, anywhere: new RegExp(parts.join('|'), 'i') };
}

/** Points, and how many of the name's words they account for. */
type Match = [points: number, words: number];

function matchName({ forms, synonyms }: Term, words: readonly string[]): Match {
  if (forms.some((form) => words.includes(form))) return [POINTS.name, 1];
  const spaced = `-${words.join('-')}-`;
  const at = synonyms.findIndex((synonym) => spaced.includes(`-${synonym}-`));
  if (at >= 0)
    return [POINTS.synonym - Math.min(at, 8) * 2, (synonyms[at] as string).split('-').length];
  const [typed = ''] = forms;
  const longer = words.find((word) => word.startsWith(typed));
  if (longer) return [POINTS.nameStart, typed.length / longer.length];
  const joined = words.join('');
  if (joined === typed) return [POINTS.name, words.length];
  return [typed.length > 2 && joined.includes(typed) ? POINTS.inName : 0, 0];
}

function matchKeywords({ forms }: Term, keywords: string): number {
  const listed = `,${keywords},`;
  for (const form of forms) {
    const at = listed.indexOf(`,${form},`);
    if (at >= 0) return POINTS.keyword - Math.min(12, at / 12);
  }
  const spaced = listed.replace(/[ -]/g, ',');
  if (forms.some((form) => spaced.includes(`,${form},`))) return POINTS.inKeyword;
  const [typed = ''] = forms;
  return typed.length > 2 && spaced.includes(`,${typed}`) ? POINTS.keywordStart : 0;
}

/**
 * Gives the function that scores an icon; 0 is no match. An icon must match every word, unless `loosely`,
 * when it earns a share for each that it matches.
 */
export function scorerFor(search: string, loosely = false): (icon: Searchable) => number {
  const typed = wordsOf(search).slice(0, 12);
  const terms = typed.map(termOf);
  const whole = typed.join('');

  const scoreAs = (name: string, keywords: string, isAlias: boolean): number => {
    const words = wordsOf(name);
    let [points, covered] = [0, 0];
    for (const term of terms) {
      const [inName, count] = matchName(term, words);
      const named = isAlias ? (inName * POINTS.alias) / POINTS.name : inName;
      const tagged = matchKeywords(term, keywords);
      if (named + tagged === 0 && !loosely) return 0;
      points += Math.max(named, tagged) + Math.min(named, tagged) / 10;
      covered += count;
    }
    if (points === 0) return 0;
    const share = Math.min(1, covered / words.length) * (isAlias ? 0.8 : 1);
    const same = words.join('') === whole ? SAME_TEXT : 0;
    return points / terms.length + share * WHOLE_NAME + same + 1 / (1 + words.length);
  };

  return ({ label, aliases = [], keywords = '' }) => {
    const text = `${label} ${label.replaceAll('-', '')} ${aliases.join(' ')} ${keywords}`;
    const isIn = ({ anywhere }: Term): boolean => anywhere.test(text);
    if (terms.length === 0 || !(loosely ? terms.some(isIn) : terms.every(isIn))) return 0;
    return Math.max(
      scoreAs(label, keywords, false),
      ...aliases.map((alias) => scoreAs(alias, keywords, true)),
    );
  };
}
