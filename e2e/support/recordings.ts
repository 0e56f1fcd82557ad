import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RECORDED = fileURLToPath(new URL('../../shared/wx/fixtures', import.meta.url));

/** The modelled version that stands for a release such as 3.2.10. */
export function versionOf(release) {
  const [, minor, patch] = release.split('.').map(Number);
  return minor >= 3 ? '3.3' : patch <= 2 ? '3.2.2' : '3.2';
}

/**
 * Every recording of one kind, `answers` or `fallback`. The port, version and display come from its
 * `about`, or from its name where it has none, so a new recording needs only to be put in the folder.
 */
export function recordings(kind) {
  const found = readdirSync(RECORDED)
    .filter((name) => name.endsWith('.json') && name.includes('fallback') === (kind === 'fallback'))
    .map((name) => {
      const data = JSON.parse(readFileSync(join(RECORDED, name), 'utf8'));
      const { library = name, port = name, display_scale: primaryScale = 1 } = data.about ?? {};
      const platform = /^wx(msw|gtk|osx|mac)/i.exec(port)[1].toLowerCase().replace('osx', 'mac');
      const target = { platform, wx: versionOf(/\d+\.\d+\.\d+/.exec(library)[0]) };
      return { name, data, target, primaryScale };
    });
  if (found.length === 0) throw new Error(`${RECORDED} has no recording of ${kind}`);
  return found;
}
