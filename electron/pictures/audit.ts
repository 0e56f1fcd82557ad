import { ArtstackError, fileError } from '../../shared/errors';
import { Lru, remember } from '../../shared/lru';
import type { SvgAudit, SvgDamage, SvgRepair } from '../../shared/svg/audit';
import { describeNote } from '../../shared/svg/element';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import { encodeText } from '../../shared/text';
import { runRasterJob } from '../raster/pool';
import type { ArtFile } from './art-file';
import { narrowPalette } from './narrow-palette';
import { artInput, type Styling } from './pictures';
import { svgNotes } from './svg-notes';

const repairs: Lru<string, Promise<SvgRepair>> = new Lru(32 * 2 ** 20);
const damages: Lru<string, Promise<SvgDamage>> = new Lru(20_000);

function naming({ path }: ArtFile): (error: unknown) => never {
  return (error) => {
    throw fileError(path, error);
  };
}

/** An SVG rewritten for wx, in the colours and the look given. */
export function repairOf(file: ArtFile, style: Styling = {}): Promise<SvgRepair> {
  const key = JSON.stringify([file.hash, style.recolor, style.liftForDark ?? false, style.restyle]);
  const repair = async (): Promise<SvgRepair> =>
    runRasterJob('svgRepair', await narrowPalette(artInput(file, style)));
  return remember(repairs, key, repair, file.bytes.length * 3 + 1024).catch(naming(file));
}

/** How one version of wx draws the file as it is. */
export function damageOf(file: ArtFile, version: NanoSvg = '3.2'): Promise<SvgDamage> {
  const judge = (): Promise<SvgDamage> => runRasterJob('svgDamage', { bytes: file.bytes, version });
  return remember(damages, `${file.hash} ${version}`, judge).catch(naming(file));
}

export async function auditSvg(file: ArtFile, version: NanoSvg = '3.2'): Promise<SvgAudit> {
  return { ...(await damageOf(file, version)), ...(await repairOf(file)) };
}

/** The repair, to be saved over the file. It refuses if the repair would lose anything. */
export async function rewriteForWx(file: ArtFile): Promise<Uint8Array> {
  const { repaired, isLossless, losses } = await repairOf(file);
  if (isLossless) return encodeText(repaired);
  const { dropped, text } = await svgNotes(file);
  const [loss] = [...losses, ...dropped, ...text];
  const cause = loss ? describeNote(loss) : 'wx would not draw the result as designed';
  throw new ArtstackError('usage', `it was not rewritten, as part of it would be lost. ${cause}`);
}
