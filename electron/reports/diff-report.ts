import {
  type Change,
  type ChangedId,
  describeOwnSize,
  groupChanges,
} from '../../shared/diff/change';
import { describeCauses } from '../../shared/diff/corrections';
import type { Problem } from '../../shared/errors';
import { differenceOf } from '../../shared/pixels/difference';
import { countOf, listOf } from '../../shared/text';
import { sortedScales } from '../../shared/theme/document';
import { mapWork, type Work } from '../../shared/work';
import { wxART_OTHER } from '../../shared/wx/constants';
import { clientLabel } from '../../shared/wx/ids';
import { formatScale } from '../../shared/wx/request';
import { formatSize } from '../../shared/wx/size';
import { type Side, unreadOf } from '../diff/side';
import { figure, html, page } from './html';
import { writeJUnit } from './junit';

function describeCells({ worst, changes }: ChangedId): string {
  const distinct = (read: (change: Change) => string): string[] => [...new Set(changes.map(read))];
  const clients = distinct(({ client }) => clientLabel(client));
  const scales = sortedScales(changes.flatMap(({ size, scale }) => (size ? [] : scale))).map(
    formatScale,
  );
  const sizes = distinct(describeOwnSize)
    .filter(Boolean)
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10));
  const isForAll = changes.every(({ client }) => client === wxART_OTHER);
  const whose = isForAll
    ? ''
    : `${clients.length > 4 ? `${clients.length} clients` : listOf(clients)} `;
  const where = `${whose}at ${listOf([...scales, ...sizes])}, on ${listOf(distinct(({ appearance }) => appearance))}`;
  const { before, after, pixels } = worst;
  const resized =
    before &&
    after &&
    formatSize(before) !== formatSize(after) &&
    `${formatSize(before)} became ${formatSize(after)}`;
  return `${listOf(distinct(({ kind }) => kind))}: ${where}${before && after ? `; at worst ${resized || `${countOf(pixels, 'pixel')} of ${before.width * before.height}`}` : ''}`;
}

function describe(group: ChangedId): string {
  const causes = describeCauses(group.changes).slice(0, -1);
  return causes ? `${describeCells(group)}. ${causes}` : describeCells(group);
}

function summarise(groups: readonly ChangedId[]): string {
  if (groups.length === 0) return 'No differences.';
  const corrected = groups.filter(({ changes }) => changes.every(({ correction }) => correction));
  const advice =
    corrected.length > 0
      ? ` For ${corrected.length}, the only cause is a correction to Artstack’s model of wx: apps draw what they drew before, so approve the new pictures.`
      : '';
  return `${countOf(groups.length, 'ID draws', 'IDs draw')} differently.${advice}`;
}

/** Empty when nothing differs, as with `diff`. */
export function diffText(changes: readonly Change[]): string {
  const groups = groupChanges(changes);
  return groups.length === 0
    ? ''
    : [...groups.map((group) => `${group.id} ${describe(group)}`), summarise(groups)].join('\n');
}

export function diffJUnit(
  title: string,
  changes: readonly Change[],
  fails: (change: Change) => boolean,
  unread: readonly Problem[],
): string {
  const cases = groupChanges(changes).map((group) => ({
    group: 'diff',
    name: group.id,
    outcome: group.changes.some(fails) ? ('failed' as const) : ('passed' as const),
    message: describe(group),
  }));
  const uncompared = unread.map(({ file, message }) => ({
    group: 'not compared',
    name: file,
    outcome: 'failed' as const,
    message,
  }));
  return writeJUnit(`artstack diff ${title}`, [...cases, ...uncompared], 'no differences');
}

export async function diffHtml(
  title: string,
  changes: readonly Change[],
  sides: readonly [Side, Side],
  work: Work = {},
): Promise<string> {
  const groups = groupChanges(changes);
  const articles = await mapWork(
    groups,
    { ...work, label: 'Writing the report' },
    async (group) => {
      const { id, client, size, scale, appearance } = group.worst;
      const [before, after] = await Promise.all(
        sides.map(async (side) =>
          (await side.cell({ id, client, size, scale, appearance }))?.draw(),
        ),
      );
      const figures = [
        figure(before, appearance, 'Before'),
        figure(after, appearance, 'After'),
        figure(differenceOf(before, after).map, appearance, 'Difference'),
      ];
      return html`<article>${figures}<section><h3>${id}</h3><p>${describe(group)}.</p><p>Shown: ${describeOwnSize(group.worst) || `${clientLabel(client)} at ${formatScale(scale)}`}, on ${appearance}.</p></section></article>`;
    },
  );
  const unread = sides
    .flatMap(unreadOf)
    .map(({ file, message }) => html`<li>${file}: ${message}</li>`);
  if (unread.length > 0) articles.unshift(html`<h2>Could not be read</h2><ul>${unread}</ul>`);
  return page(title, summarise(groups), articles);
}
