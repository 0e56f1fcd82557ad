// The findings that a project has taken note of, so that only new ones fail its build.
import { ArtstackError } from '../errors';
import { compareText } from '../text';
import { filesOf, gatherByCause, isAboutIcon } from './causes';
import { type CheckResult, type Finding, itemsOf, narrowedTo } from './finding';

/** Hidden, so that the names in it are never taken for uses of the icons. */
export const ACCEPTED_FILE = '.artstack-accepted';

/** The subjects under each heading, such as "warning enlarged". */
export type Accepted = Map<string, Set<string>>;

const INTRODUCTION =
  '# Findings that `artstack check` does not fail on. `artstack check --accept` writes this anew.';
const HEADING = /^(error|warning|info)\s+([\w-]+)$/;

/** A finding that grows worse is a new one. */
const headingOf = ({ severity, rule }: Finding): string => `${severity} ${rule}`;

/** No subject has a line number, so an edit elsewhere in a file changes nothing. */
function subjectsOf(finding: Finding): string[] {
  const { rule, id, file, message } = finding;
  // Its file is only an example, and is another one once the app has more icons or a theme.json.
  if (rule === 'soft-edges') return ['the whole set'];
  if (rule === 'missing-icon') return [`${id} in ${file}`];
  const files = isAboutIcon(finding) ? [] : filesOf(finding);
  // An index.theme can break one rule in many ways.
  if (file === 'index.theme' && files.length === 1) return [message.replace(/^Line \d+: /, '')];
  return files.length > 0 ? files : [id ?? message];
}

/** All of these findings but those that say that something was not checked. */
export function acceptedOf(findings: readonly Finding[]): Accepted {
  const accepted: Accepted = new Map();
  for (const finding of itemsOf(findings).filter(({ rule }) => rule !== 'not-checked')) {
    const subjects = accepted.get(headingOf(finding)) ?? new Set();
    for (const subject of subjectsOf(finding)) subjects.add(subject);
    accepted.set(headingOf(finding), subjects);
  }
  return accepted;
}

/** Sorted, with one subject to a line, so that branches merge. */
export function writeAccepted(accepted: Accepted): string {
  const spell = (subject: string): string =>
    /^$|^[\s"#]|\s$|\p{Cc}/u.test(subject) ? JSON.stringify(subject) : subject;
  const blocks = [...accepted]
    .sort(([a], [b]) => compareText(a, b))
    .map(([heading, subjects]) =>
      [heading, ...[...subjects].sort(compareText).map((one) => `  ${spell(one)}`)].join('\n'),
    );
  return `${[INTRODUCTION, ...blocks].join('\n\n')}\n`;
}

export function parseAccepted(text: string): Accepted {
  const accepted: Accepted = new Map();
  let subjects: Set<string> | undefined;
  for (const [at, whole] of text.split(/\r\n?|\n/).entries()) {
    const line = whole.trim();
    const refuse = (expected: string): never => {
      const found = JSON.stringify(line.slice(0, 80));
      throw new ArtstackError('unreadable', `line ${at + 1}: expected ${expected}, found ${found}`);
    };
    if (line === '' || line.startsWith('#')) continue;
    if (subjects && /^\s/.test(whole)) {
      const isQuoted = /^"([^"\\\p{Cc}]|[\x7f-\x9f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"$/u.test(line);
      if (line.startsWith('"') && !isQuoted) refuse('a name in quotes, as JSON writes it');
      subjects.add(isQuoted ? JSON.parse(line) : line);
      continue;
    }
    const [, severity, rule] = HEADING.exec(line) ?? refuse('a heading such as "warning enlarged"');
    subjects = accepted.get(`${severity} ${rule}`) ?? new Set();
    accepted.set(`${severity} ${rule}`, subjects);
  }
  return accepted;
}

/** Moves what is accepted out of a result's findings, an icon or a file at a time. */
export function applyAccepted(result: CheckResult, list: Accepted): CheckResult {
  const [fresh, known]: [Finding[], Finding[]] = [[], []];
  for (const finding of itemsOf([...result.findings, ...(result.accepted ?? [])])) {
    const listed = finding.rule === 'not-checked' ? undefined : list.get(headingOf(finding));
    const subjects = subjectsOf(finding);
    // An older list names the example file of `soft-edges`.
    const old = subjects.filter(
      (subject) => listed?.has(subject) || (finding.rule === 'soft-edges' && listed),
    );
    if (old.length === 0) fresh.push(finding);
    else if (old.length === subjects.length) known.push(finding);
    else {
      const added = subjects.filter((subject) => !listed?.has(subject));
      fresh.push(narrowedTo(finding, added));
      known.push(narrowedTo(finding, old));
    }
  }
  const shaped = (items: Finding[]): Finding[] =>
    result.passedOver ? gatherByCause(items, result.kind) : items;
  return { ...result, findings: shaped(fresh), accepted: shaped(known) };
}
