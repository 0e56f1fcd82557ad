import { isAbsolute, join } from 'node:path';
import { areAlike, gatherByCause } from '../../shared/checks/causes';
import { type CheckResult, type Finding, groupFindings, RULES } from '../../shared/checks/finding';
import { PASS_REASONS } from '../../shared/layout/layout';
import { countOf } from '../../shared/text';
import { formatOfPath } from '../../shared/theme/drawing';
import { mapWork, type Work } from '../../shared/work';
import type { Bitmap } from '../../shared/wx/bitmap';
import { idLabel } from '../../shared/wx/ids';
import { formatScale } from '../../shared/wx/request';
import { longerSide, square } from '../../shared/wx/size';
import { holderOf } from '../files/archives';
import { checkStaysIn } from '../files/contain';
import { ArtReader } from '../pictures/art-file';
import { unlessBroken } from '../pictures/faults';
import { rasterPicture, svgPicture } from '../pictures/pictures';
import type { Resolver } from '../providers/resolver';
import { sharedDetail, shortName, subjectOf, summarise } from './check-text';
import { figure, type Html, html, page } from './html';
import { type JUnitCase, writeJUnit } from './junit';

/** More pictures than this to one cause add weight to the file, and nothing else. */
const PICTURED = 200;
const IN_A_ROW = 7;

export function checkJUnit(
  { name, findings, waived, accepted = [] }: CheckResult,
  fails: (finding: Finding) => boolean,
): string {
  const caseOf = (finding: Finding, outcome: JUnitCase['outcome'], message: string): JUnitCase => ({
    group: finding.rule,
    name: subjectOf(finding),
    outcome,
    message,
  });
  const lineOf = (item: Finding): string => `${subjectOf(item)}: ${item.message}`;
  const cases = [
    ...findings.map((finding) =>
      caseOf(
        finding,
        fails(finding) ? 'failed' : 'passed',
        [`${finding.severity}: ${finding.message}`, ...(finding.items ?? []).map(lineOf)].join(
          '\n',
        ),
      ),
    ),
    ...waived.map((finding) => caseOf(finding, 'skipped', `Waived: ${finding.waiver.reason}`)),
    ...accepted.map((finding) => caseOf(finding, 'skipped', `Accepted: ${finding.message}`)),
  ];
  return writeJUnit(`artstack check ${name}`, cases, 'no findings');
}

/** A file as designed, if it is an image that can be drawn. */
async function filePicture(
  folder: string,
  file: string | undefined,
  reader: ArtReader,
  side = 48,
): Promise<Bitmap | undefined> {
  if (!file || isAbsolute(file) || !formatOfPath(file)) return undefined;
  try {
    await checkStaysIn(folder, await holderOf(join(folder, file)));
    const art = await reader.read(join(folder, file));
    const telling = { name: file, choice: '' };
    const picture =
      art.format === 'svg'
        ? svgPicture(art, square(side), telling)
        : await rasterPicture(art, telling);
    return longerSide(picture) <= 512 ? await picture.origin.draw() : undefined;
  } catch (error) {
    // The finding says what is wrong with the file, and stands without its picture.
    return unlessBroken(error);
  }
}

/** The picture that a finding is about, and the one that it was compared with. */
async function figuresOf(
  folder: string,
  { example, file, against }: Finding,
  resolver: Resolver | undefined,
  name?: string,
): Promise<Html> {
  const reader = resolver?.reader ?? new ArtReader();
  const bitmap =
    example && resolver
      ? (await resolver.draw(example)).bitmap
      : await filePicture(folder, file, reader);
  const other = await filePicture(folder, against, reader, bitmap?.width);
  const ground = example?.appearance ?? 'light';
  const caption = example
    ? `${formatScale(example.scale)}, ${ground}`
    : `${bitmap?.width}×${bitmap?.height}`;
  return html`${(bitmap || name) && figure(bitmap, ground, name ?? caption)}${other && figure(other, ground, against === file ? 'As designed' : 'Compared with')}`;
}

/** An icon in a row with those that it was compared with, all drawn alike. */
async function lineUp(
  { id, example, neighbours }: Finding,
  resolver: Resolver | undefined,
): Promise<Html | undefined> {
  if (!id || !example || !neighbours || !resolver) return undefined;
  const tiles = [id, ...neighbours]
    .slice(0, IN_A_ROW)
    .map(async (one) =>
      figure(
        (await resolver.draw({ ...example, id: one })).bitmap,
        example.appearance,
        idLabel(one),
      ),
    );
  return html`<div class="tiles line-up">${await Promise.all(tiles)}</div>`;
}

function foldedList(title: string, lines: readonly string[]): Html | false {
  return (
    lines.length > 0 &&
    html`<details><summary>${title}</summary><ul>${lines.map((line) => html`<li>${line}</li>`)}</ul></details>`
  );
}

export async function checkHtml(
  result: CheckResult,
  resolver: Resolver | undefined,
  work: Work = {},
): Promise<string> {
  const { folder, kind, passedOver = [], accepted = [] } = result;
  const each = (
    items: readonly Finding[],
    write: (item: Finding) => Promise<Html>,
  ): Promise<Html[]> => mapWork(items, { ...work, label: 'Writing the report' }, write);
  const article = async (finding: Finding): Promise<Html> => {
    const { message, files = [] } = finding;
    const list = files.length > 1 && foldedList(`All ${files.length} files`, files);
    const row = await lineUp(finding, resolver);
    if (row)
      return html`<article><section><h3>${subjectOf(finding)}</h3><p>${message}</p>${row}</section></article>`;
    return html`<article>${await figuresOf(folder, finding, resolver)}<section><h3>${subjectOf(finding)}</h3><p>${message}</p>${list}</section></article>`;
  };
  const group = async (finding: Finding): Promise<Html> => {
    const { message, items, files = [] } = finding;
    if (!items) return article(finding);
    const pictured = items.slice(0, PICTURED);
    const rest = items.slice(PICTURED).map((item) => `${subjectOf(item)}: ${item.message}`);
    const more = foldedList(`${rest.length} more`, rest);
    if (!areAlike(items) || items[0]?.neighbours)
      return html`<p class="cause">${message}</p>${await each(pictured, article)}${more}`;
    const tiles = await each(pictured, (item) =>
      figuresOf(folder, item, resolver, shortName(item)),
    );
    return html`<p class="cause">${message}${sharedDetail(finding)}</p><div class="tiles">${tiles}</div>${more}${foldedList(`All ${countOf(files.length, 'file')}`, files)}`;
  };
  const body: Html[] = [];
  for (const { rule, severity, findings } of groupFindings(gatherByCause(result.findings, kind))) {
    body.push(
      html`<h2>${RULES[rule]} <span class="${severity}">${severity}</span> <code>${rule}</code></h2>`,
    );
    for (const finding of findings) body.push(await group(finding));
  }
  const asides = {
    Waived: result.waived.map(
      (finding) =>
        html`<li><code>${finding.rule}</code> ${subjectOf(finding)}: ${finding.waiver.reason}</li>`,
    ),
    Accepted: gatherByCause(accepted, kind).map(
      (finding) =>
        html`<li><code>${finding.rule}</code> ${subjectOf(finding)}: ${finding.message}</li>`,
    ),
    'Passed over': passedOver.map(
      ({ path, reason }) => html`<li>${path}: ${PASS_REASONS[reason]}</li>`,
    ),
  };
  for (const [title, rows] of Object.entries(asides))
    if (rows.length > 0) body.push(html`<h2>${title}</h2><ul>${rows}</ul>`);
  return page(`Checks of ${result.name}`, summarise(result), body);
}
