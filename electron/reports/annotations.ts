// Findings at their files and lines, for a code host: SARIF, and GitHub's workflow commands.
import { realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { gatherByCause } from '../../shared/checks/causes';
import { type CheckResult, type Finding, itemsOf, RULES } from '../../shared/checks/finding';
import { THEME_FILE } from '../../shared/theme/document';
import { isArchiveName } from '../files/archives';
import { isWithin } from '../files/contain';
import { exists } from '../files/probe';
import { nameList, subjectOf } from './check-text';

/** Where a finding is, by a path from the top of the repository with forward slashes. */
export type Locate = (finding: Finding) => { path: string; line: number };

async function repositoryOf(folder: string): Promise<string | undefined> {
  if (await exists(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** Outside a repository, paths start at the current folder if the art is in it. */
export async function locator(result: CheckResult): Promise<Locate> {
  const [folder, current] = await Promise.all([realpath(result.folder), realpath('.')]);
  const root = (await repositoryOf(folder)) ?? (isWithin(current, folder) ? current : folder);
  const index = result.kind === 'theme' ? THEME_FILE : 'index.theme';
  return ({ file, line = 1 }) => {
    // A layer's file may lie outside the repository, and then the theme that names it stands in.
    const parts = (file === undefined || isAbsolute(file) ? index : file).split('/');
    const zip = parts.slice(0, -1).findIndex(isArchiveName);
    const whole = join(folder, ...(zip < 0 ? parts : parts.slice(0, zip + 1)));
    const path = relative(root, whole).replaceAll(sep, '/') || '.';
    return { path, line: zip < 0 ? Math.max(1, line) : 1 };
  };
}

const SARIF_LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** One result for each icon, file or line, since a code host shows a result in one place only. */
export function checkSarif({ findings }: CheckResult, locate: Locate): string {
  const items = itemsOf(findings);
  const rules = [...new Set(items.map(({ rule }) => rule))];
  const results = items.map((finding) => {
    const { path, line } = locate(finding);
    // In a SARIF message, brackets make a link and braces a placeholder.
    const text = `${subjectOf(finding)}: ${finding.message}`
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&');
    const uri = path.split('/').map(encodeURIComponent).join('/');
    return {
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: SARIF_LEVELS[finding.severity],
      message: { text },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    };
  });
  const driver = {
    name: 'Artstack',
    rules: rules.map((id) => ({
      id,
      shortDescription: { text: RULES[id] },
      fullDescription: { text: `${RULES[id]}.` },
      help: { text: `${RULES[id]}. See “${id}” in Artstack’s docs/checks.md.` },
    })),
  };
  const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return JSON.stringify(
    { $schema, version: '2.1.0', runs: [{ tool: { driver }, results }] },
    null,
    2,
  );
}

const GITHUB_LEVELS = { error: 'error', warning: 'warning', info: 'notice' } as const;

function escapeFor(signs: RegExp, text: string): string {
  return text.replace(signs, (sign) => encodeURIComponent(sign));
}

/** GitHub shows ten annotations of a level, so only what has a line gets one of its own. */
export function checkGitHub({ findings, kind }: CheckResult, locate: Locate): string {
  const hasLines = ({ items = [] }: Finding): boolean => items.some(({ line }) => line);
  return gatherByCause(findings, kind)
    .flatMap((finding) => (hasLines(finding) ? itemsOf([finding]) : finding))
    .map((finding) => {
      const { rule, severity, message, items } = finding;
      const { path, line } = locate(finding);
      const properties = Object.entries({ file: path, line, title: `${RULES[rule]} (${rule})` })
        .map(([name, value]) => `${name}=${escapeFor(/[%\r\n:,]/g, String(value))}`)
        .join(',');
      const text = items
        ? `${message}\n${nameList(items, 50)}`
        : `${subjectOf(finding)}: ${message}`;
      return `::${GITHUB_LEVELS[severity]} ${properties}::${escapeFor(/[%\r\n]/g, text)}`;
    })
    .join('\n');
}
