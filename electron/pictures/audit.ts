import { ArtstackError, fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import type { SvgAudit } from '../../shared/svg/audit';
import { describeNote } from '../../shared/svg/element';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import { encodeText } from '../../shared/text';
import type { Source } from '../../shared/wx/picture';
import { runRasterJob } from '../raster/pool';
import type { ArtFile } from './art-file';
import { artInput } from './pictures';
import { svgNotes } from './svg-notes';

const audits: Lru<string, Promise<SvgAudit>> = new Lru(32 * 2 ** 20);

/** How an SVG fares in one version of wx, with its repair for all, in the colours given. */
export function auditSvg(
  file: ArtFile,
  style: Pick<Source, 'recolor' | 'liftForDark' | 'restyle'> = {},
  version: NanoSvg = '3.2',
): Promise<SvgAudit> {
  const key = JSON.stringify([
    file.hash,
    style.recolor,
    style.liftForDark ?? false,
    style.restyle,
    version,
  ]);
  const audit = (): Promise<SvgAudit> =>
    runRasterJob('auditSvg', { ...artInput(file, style), version });
  return remember(audits, key, audit, file.bytes.length * 3 + 1024).catch((error: unknown) => {
    throw fileError(file.path, error);
  });
}

const damages: Lru<string, Promise<SvgAudit | undefined>> = new Lru(32 * 2 ** 20);

/** The audit, only if that version of wx draws the file wrongly. */
export function auditIfDamaged(
  { path, bytes, hash }: ArtFile,
  version: NanoSvg,
): Promise<SvgAudit | undefined> {
  const audit = (): Promise<SvgAudit | undefined> =>
    runRasterJob('auditIfDamaged', { bytes, version });
  return remember(damages, `${hash} ${version}`, audit, bytes.length + 1024).catch(
    (error: unknown) => {
      throw fileError(path, error);
    },
  );
}

/** The repair, to be saved over the file. It refuses if the repair would lose anything. */
export async function rewriteForWx(file: ArtFile): Promise<Uint8Array> {
  const { repaired, isLossless, losses } = await auditSvg(file);
  if (isLossless) return encodeText(repaired);
  const { dropped, text } = await svgNotes(file);
  const [loss] = [...losses, ...dropped, ...text];
  const cause = loss ? describeNote(loss) : 'wx would not draw the result as designed';
  throw new ArtstackError('usage', `it was not rewritten, as part of it would be lost. ${cause}`);
}
