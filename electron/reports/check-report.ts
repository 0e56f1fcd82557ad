import { join } from 'node:path';
import {
  type CheckResult,
  countBySeverity,
  type Finding,
  groupFindings,
  RULES,
} from '../../shared/checks/finding';
import { ArtstackError } from '../../shared/errors';
import { countOf } from '../../shared/text';
import { mapWork, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { formatScale } from '../../shared/wx/request';
import { square } from '../../shared/wx/size';
import { checkStaysIn } from '../files/contain';
import { ArtReader } from '../pictures/art-file';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import type { Resolver } from '../providers/resolver';
import { figure, type Html, html, page } from './html';
import { type JUnitCase, writeJUnit } from './junit';

const LISTED_IN_TEXT = 20;

function summarise({ findings, waived }: CheckResult): string {
  const { error, warning, info } = countBySeverity(findings);
  const counts =
    findings.length > 0
      ? `${countOf(error, 'error')}, ${countOf(warning, 'warning')}, ${countOf(info, 'note')}`
      : 'No findings';
  return `${counts}${waived.length > 0 ? `, ${waived.length} waived` : ''}.`;
}

function subjectOf({ id, file, files }: Finding): string {
  const where =
    file && `${file}${files && files.length > 1 ? ` and ${files.length - 1} more` : ''}`;
  return id && where ? `${id} (${where})` : (id ?? where ?? 'Theme');
}

/** Findings that say the same thing about several IDs are written once. */
export function checkText(result: CheckResult): string {
  const blocks = groupFindings(result.findings).map(({ rule, severity, findings }) => {
    const subjects = new Map<string, string[]>();
    for (const finding of findings)
      subjects.set(finding.message, [...(subjects.get(finding.message) ?? []), subjectOf(finding)]);
    const lines = [...subjects].map(([message, names]) => `  ${names.join(', ')}\n    ${message}`);
    const rest =
      lines.length > LISTED_IN_TEXT
        ? [`  … and ${lines.length - LISTED_IN_TEXT} more; --json and --report list them all`]
        : [];
    return [
      `${severity} ${rule}: ${RULES[rule]} (${findings.length})`,
      ...lines.slice(0, LISTED_IN_TEXT),
      ...rest,
    ].join('\n');
  });
  return [...blocks, `${result.name}: ${summarise(result)}`].join('\n\n');
}

export function checkJUnit(
  { name, findings, waived }: CheckResult,
  fails: (finding: Finding) => boolean,
): string {
  const caseOf = (finding: Finding, outcome: JUnitCase['outcome'], message: string): JUnitCase => ({
    group: finding.rule,
    name: subjectOf(finding),
    outcome,
    message,
  });
  const cases = [
    ...findings.map((finding) =>
      caseOf(
        finding,
        fails(finding) ? 'failed' : 'passed',
        `${finding.severity}: ${finding.message}`,
      ),
    ),
    ...waived.map((finding) => caseOf(finding, 'skipped', `Waived: ${finding.waiver.reason}`)),
  ];
  return writeJUnit(`artstack check ${name}`, cases, 'no findings');
}

/** The picture that a finding is about, if there is one and it can be drawn. */
export async function findingPicture(
  { folder }: Pick<CheckResult, 'folder'>,
  { example, file }: Finding,
  resolver: Resolver | undefined,
): Promise<Bitmap | undefined> {
  if (example && resolver) return (await resolver.draw(example)).bitmap;
  if (!file || !/\.(png|svg|xpm)$/.test(file)) return undefined;
  try {
    await checkStaysIn(folder, join(folder, file));
    const art = await new ArtReader().read(join(folder, file));
    const telling = { name: file, choice: '' };
    const picture =
      art.format === 'svg'
        ? svgPicture(art, square(48), telling)
        : await rasterPicture(art, telling);
    return Math.max(picture.width, picture.height) <= 512 ? await picture.origin.draw() : undefined;
  } catch (error) {
    // The finding says what is wrong with the file, and stands without its picture.
    if (error instanceof ArtstackError) return undefined;
    throw error;
  }
}

export async function checkHtml(
  result: CheckResult,
  resolver: Resolver | undefined,
  work: Work = {},
): Promise<string> {
  const article = async (finding: Finding): Promise<Html> => {
    const { example, message, files } = finding;
    const bitmap = await findingPicture(result, finding, resolver);
    const caption = example
      ? `${formatScale(example.scale)}, ${example.appearance}`
      : `${bitmap?.width}×${bitmap?.height}`;
    const list =
      files &&
      html`<details><summary>All ${files.length} files</summary><ul>${files.map((file) => html`<li>${file}</li>`)}</ul></details>`;
    return html`<article>${bitmap && figure(bitmap, example?.appearance ?? 'light', caption)}<section><h3>${subjectOf(finding)}</h3><p>${message}</p>${list}</section></article>`;
  };
  const body: Html[] = [];
  for (const { rule, severity, findings } of groupFindings(result.findings)) {
    body.push(
      html`<h2>${RULES[rule]} <span class="${severity}">${severity}</span> <code>${rule}</code></h2>`,
    );
    body.push(...(await mapWork(findings, { ...work, label: 'Writing the report' }, article)));
  }
  const waivers = result.waived.map(
    (finding) =>
      html`<li><code>${finding.rule}</code> ${subjectOf(finding)}: ${finding.waiver.reason}</li>`,
  );
  if (waivers.length > 0) body.push(html`<h2>Waived</h2><ul>${waivers}</ul>`);
  return page(`Checks of ${result.name}`, summarise(result), body);
}
