// Rules about what a theme and its layers hold that no drawing comes from.
import type { Finding } from '../../shared/checks/finding';
import { exists } from '../files/probe';
import type { Resolver } from '../providers/resolver';
import type { Theme } from '../storage/theme';
import { notChecked, orNotChecked } from './not-checked';
import { themePath } from './resolved-rules';

/** Call it last: an icon theme learns which folders it cannot read only as it is searched. */
export async function checkLayers(theme: Theme, { entries }: Resolver): Promise<Finding[]> {
  const unreadable = new Set(theme.unreadable?.map(({ file }) => file));
  const findings = theme.problems.map(
    ({ file, message }): Finding =>
      unreadable.has(file)
        ? notChecked(themePath(theme, file), message, file)
        : { rule: 'unused-file', severity: 'warning', file: themePath(theme, file), message },
  );
  for (const { name, folder, layer, unavailable } of entries.filter(({ enabled }) => enabled)) {
    for (const problem of layer?.problems ?? []) {
      if ('hidesIcons' in problem)
        findings.push(notChecked(themePath(theme, problem.file), problem.message, problem.file));
    }
    if (!unavailable) continue;
    const message = `The layer ${name} is left out. ${unavailable}.`;
    findings.push({ rule: 'missing-layer', severity: 'warning', message });
    if (!folder) continue;
    // An app would draw from a folder that is there, whether or not it can be read from here.
    const file = themePath(theme, folder);
    const ifThere = async (): Promise<Finding[]> =>
      (await exists(folder)) ? [notChecked(file, unavailable, folder)] : [];
    findings.push(...(await orNotChecked(file, folder, ifThere)));
  }
  return findings;
}
