import { type Recolor, SEMANTIC_ROLES } from '../../shared/color/recolor';
import { Lru, remember } from '../../shared/lru';
import { unpackSvg } from '../../shared/svg/parse';
import { decodeText } from '../../shared/text';
import type { Bitmap } from '../../shared/wx/bitmap';
import { square } from '../../shared/wx/size';
import type { ArtFile } from '../pictures/art-file';
import { runRasterJob } from '../raster/pool';

/** What GTK's recolouring does to a symbolic SVG that was not drawn for it. */
export type SymbolicFault = 'filled' | 'unpainted';

const EFFECTS: Record<SymbolicFault, string> = {
  filled: 'GTK fills the unfilled shapes of a symbolic icon, so hollow parts go solid.',
  unpainted: 'GTK recolours only the fills of a symbolic icon, so strokes keep their own colour.',
};

export function describeSymbolic(faults: readonly SymbolicFault[]): string {
  const advice = 'Convert strokes to outlines, and delete invisible shapes.';
  return [...faults.map((fault) => EFFECTS[fault]), advice].join(' ');
}

/** Without one of these there is no need to draw it. */
const UNFILLED_OR_STROKED = /fill\s*[:=][\s"']*(none|transparent)|stroke\s*[:=](?![\s"']*none)/;
const SIDE = 32;
/** One whole pixel of a 16 px icon. */
const NOTICEABLE_PIXELS = 4;
const NOTICEABLE_ALPHA = 96;

const known: Lru<string, Promise<SymbolicFault[]>> = new Lru(20_000);

function allIn(color: string): Recolor {
  const roles = Object.fromEntries(SEMANTIC_ROLES.map((role) => [role, color]));
  return { colors: {}, roles, symbolic: true };
}

async function judge(bytes: Uint8Array): Promise<SymbolicFault[]> {
  if (!UNFILLED_OR_STROKED.test(decodeText(unpackSvg(bytes)))) return [];
  const draw = async (recolor?: Recolor): Promise<Uint8Array> =>
    ((await runRasterJob('drawSvg', { bytes, recolor, sizes: [square(SIDE)] }))[0] as Bitmap).data;
  const [designed, black, white] = await Promise.all([
    draw(),
    draw(allIn('#000000')),
    draw(allIn('#ffffff')),
  ]);
  const pixels = { filled: 0, unpainted: 0 };
  for (let at = 0; at < designed.length; at += 4) {
    const alpha = black[at + 3] as number;
    if (alpha - (designed[at + 3] as number) > NOTICEABLE_ALPHA) pixels.filled++;
    if (alpha > NOTICEABLE_ALPHA && (white[at] as number) - (black[at] as number) < 64)
      pixels.unpainted++;
  }
  return (['filled', 'unpainted'] as const).filter((fault) => pixels[fault] >= NOTICEABLE_PIXELS);
}

/** Judged by the picture, so a stroke of no width or an unfilled shape out of sight is no fault. */
export function symbolicFaults({ bytes, hash }: ArtFile): Promise<SymbolicFault[]> {
  return remember(known, hash, () => judge(bytes));
}
