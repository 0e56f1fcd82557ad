import { darkLift, ENOUGH_CONTRAST, measureContrast } from '../../shared/color/contrast';
import type { Hex } from '../../shared/color/recolor';
import { ArtstackError } from '../../shared/errors';
import { groupBy } from '../../shared/layout/reading';
import { designedScene, readDesign } from '../../shared/svg/design';
import { recolorSource } from '../../shared/svg/mend/recolor-source';
import { bytesOfText, readSource, sourceText } from '../../shared/svg/mend/source';
import { sceneColors } from '../../shared/svg/scene';
import type { Bitmap } from '../../shared/wx/bitmap';
import { square } from '../../shared/wx/size';
import { drawDesign } from './designs';

function colorsIn(bytes: Uint8Array): Hex[] {
  return sceneColors(designedScene(readDesign(bytes))).map(({ hex }) => hex);
}

async function look(bytes: Uint8Array): Promise<Bitmap> {
  return (await drawDesign(readDesign(bytes), [square(32)]))[0] as Bitmap;
}

/** What each colour most often becomes, in pairs of a light SVG and a dark one with the same shapes. */
async function learnDarkColors(pairs: Uint8Array[][]): Promise<Record<Hex, Hex>> {
  const votes = pairs.flatMap((pair) => {
    try {
      const [light = [], dark = []] = pair.map(colorsIn);
      if (light.length !== dark.length) return [];
      return [...new Set(light.map((color, at) => `${color} ${dark[at]}`))];
    } catch (error) {
      // A pair that cannot be drawn teaches nothing, and a check reports it.
      if (error instanceof ArtstackError) return [];
      throw error;
    }
  });
  const rarestFirst = [...groupBy(votes, String)].sort((a, b) => a[1].length - b[1].length);
  return Object.fromEntries(rarestFirst.map(([vote]) => vote.split(' ')));
}

/** The same source in colours for dark: the `known` ones if they cover it and show, else lightened. */
async function darkenSvg({
  bytes,
  known,
}: {
  bytes: Uint8Array;
  known: Record<Hex, Hex>;
}): Promise<Uint8Array> {
  const source = readSource(sourceText(bytes));
  if (colorsIn(bytes).every((color) => known[color])) {
    const twin = bytesOfText(recolorSource(source, (color) => known[color] ?? color));
    if ((measureContrast(await look(twin), 'dark')?.ratio ?? 0) >= ENOUGH_CONTRAST) return twin;
  }
  const lift = darkLift(await look(bytes));
  return bytesOfText(lift ? recolorSource(source, lift) : source.text);
}

export const twinJobs = { learnDarkColors, darkenSvg };
