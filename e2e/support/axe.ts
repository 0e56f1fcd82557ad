import axe from 'axe-core';

/** What axe finds serious or critical in the open dialog, or else in the window. */
export async function seriousFaults(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run(document.querySelector('dialog') ?? document, { resultTypes: ['violations'] }),
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
}
