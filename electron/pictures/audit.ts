import { fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import type { SvgAudit } from '../../shared/svg/audit';
import type { Source } from '../../shared/wx/picture';
import { runRasterJob } from '../raster/pool';
import type { ArtFile } from './art-file';
import { artInput } from './pictures';

const audits: Lru<string, Promise<SvgAudit>> = new Lru(32 * 2 ** 20);

/** How an SVG fares in wx, with its repair, in the colours given. */
export function auditSvg(
  file: ArtFile,
  style: Pick<Source, 'recolor' | 'liftForDark'> = {},
): Promise<SvgAudit> {
  const key = JSON.stringify([file.hash, style.recolor, style.liftForDark ?? false]);
  const audit = (): Promise<SvgAudit> => runRasterJob('auditSvg', artInput(file, style));
  return remember(audits, key, audit, file.bytes.length * 3 + 1024).catch((error: unknown) => {
    throw fileError(file.path, error);
  });
}
