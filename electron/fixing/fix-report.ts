import { RULES } from '../../shared/checks/finding';
import { countFixes, describeFixedFile } from '../../shared/checks/fix-plan';
import { groupBy } from '../../shared/layout/reading';
import { mapWork, type Work } from '../../shared/work';
import { idLabel } from '../../shared/wx/ids';
import { figure, html, page } from '../reports/html';
import { picturesOf } from './fix-pictures';
import type { FixPlan } from './plan-fixes';

const PICTURE_SIDE = 96;

/** One self-contained page, with each fix's picture before and after. */
export async function fixHtml(
  name: string,
  plan: FixPlan,
  isDryRun: boolean,
  work: Work,
): Promise<string> {
  const rows = await mapWork(plan.fixes, { ...work, label: 'Writing the report' }, async (fix) => {
    const { before, after, appearance } = await picturesOf(plan, fix, PICTURE_SIDE);
    const files = fix.files.map((file) => html`<p>${describeFixedFile(file)}</p>`);
    const title = fix.id === undefined ? fix.label : idLabel(fix.id);
    return {
      rule: fix.rule,
      article: html`<article>${figure(before, appearance, 'Before')}${figure(after, appearance, 'After')}<section><h3>${title}</h3>${files}</section></article>\n`,
    };
  });
  const sections = [...groupBy(rows, ({ rule }) => rule).values()].map(
    (own) => html`<h2>${own[0] && RULES[own[0].rule]}</h2>\n${own.map(({ article }) => article)}`,
  );
  const left = plan.problems.map(({ message }) => html`<li>${message}</li>`);
  return page(
    `Fixes for ${name}`,
    `${countFixes(plan.fixes)}.${isDryRun ? ' This is a dry run: nothing was changed.' : ''}`,
    [...sections, ...(left.length > 0 ? [html`<h2>Could not be fixed</h2><ul>${left}</ul>`] : [])],
  );
}
