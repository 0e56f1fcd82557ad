// Rules about which sizes an icon has, and whether each is what it claims to be.
import type { Finding } from '../../shared/checks/finding';
import { Pattern } from '../../shared/layout/pattern';
import { isEnlargement } from '../../shared/pixels/enlargement';
import { gistOf, gistsDiffer } from '../../shared/pixels/likeness';
import { listOf } from '../../shared/text';
import { sortedScales } from '../../shared/theme/document';
import type { Drawing } from '../../shared/theme/drawing';
import { formatScale } from '../../shared/wx/request';
import { formatSize, longerSide, sameSize, scaleSize } from '../../shared/wx/size';
import { loadedDrawings } from '../providers/app-bundle';
import {
  type CheckedIcon,
  exampleOf,
  hasSvg,
  isForDesktop,
  placeOf,
  type SeenBitmap,
} from './checked-icon';
import { pixelSides } from './icon-sets';

/** Outside these, a bitmap is a texture or a picture rather than an icon. */
const ICON_SIDES = { least: 8, most: 96 };

function redrawFix(icon: CheckedIcon, drawing: Drawing): Finding['fix'] {
  return hasSvg(icon, drawing)
    ? { label: 'Redraw from the SVG', operation: { type: 'redraw-bitmaps', paths: [drawing.path] } }
    : undefined;
}

/** Drawings that stand in for each other as the size changes. */
function areOneLine({ drawing: a }: SeenBitmap, { drawing: b }: SeenBitmap): boolean {
  return a.dark === b.dark && a.client === b.client && a.format === b.format;
}

/** An icon whose bitmaps stop short of 200 %, or that lacks a size which its set has. */
export function missingSizes(icon: CheckedIcon): Finding[] {
  const { id, drawings, set, theme, bitmaps } = icon;
  if (set.isMasters) return [];
  const loaded = loadedDrawings(drawings, false);
  const sides = pixelSides(loaded);
  const [least, most] = [sides[0], sides.at(-1)];
  const first = bitmaps.find(({ drawing }) => loaded.includes(drawing));
  if (!first || !least || !most || first.isEmpty || isForDesktop(first.drawing)) return [];
  const own = Math.round(least / (first.drawing.scale ?? 1));
  if (Math.min(first.size.width, first.size.height) < ICON_SIDES.least || own > ICON_SIDES.most)
    return [];

  const scales = sortedScales(theme.document.scales);
  const short = scales.filter((scale) => own * scale > most);
  const lacking = set.usualSides.filter((side) => side > least && !sides.includes(side));
  const common = { id, file: first.drawing.path, files: loaded.map(({ path }) => path) };
  const canWrite = hasSvg(icon, first.drawing);
  const fixFor = (wanted: number[]): Finding['fix'] => ({
    label: 'Write the missing sizes',
    operation: { type: 'write-sizes', ids: [id], scales: sortedScales(wanted) },
  });
  const usual = (some: number[]): number[] =>
    some.map((side) => side / own).filter((scale) => scale <= 4);

  if (short.some((scale) => scale <= 2)) {
    const what =
      sides.length === 1 ? `only a ${most} px drawing` : `nothing larger than ${most} px`;
    const effect = `too small or enlarged above ${formatScale(Math.floor((most / own) * 20) / 20)}`;
    const wanted = [...usual(lacking), Math.min(2, Math.max(...scales))];
    return [
      {
        ...common,
        rule: 'enlarged',
        severity: 'warning',
        message: `It has ${what}, so it is ${effect}.`,
        cause: `have ${what}, so they are ${effect}`,
        scales: short,
        example: { ...exampleOf(first.drawing), scale: 2 },
        fix: canWrite ? fixFor(wanted) : undefined,
      },
    ];
  }
  const gaps = lacking.filter((side) => side <= own * 2);
  if (gaps.length === 0) return [];
  const what = `the ${listOf(gaps)} px drawing${gaps.length > 1 ? 's' : ''} that the icons beside`;
  return [
    {
      ...common,
      rule: 'undersized',
      severity: 'warning',
      message: `It lacks ${what} it have.`,
      cause: `lack ${what} them have`,
      scales: usual(gaps),
      example: { ...exampleOf(first.drawing), scale: usual(gaps)[0] ?? 1 },
      fix: canWrite || gaps.every((side) => side < most) ? fixFor(usual(gaps)) : undefined,
    },
  ];
}

/** A bitmap that is not the size in its path, or not its scale times the plain one. */
export function wrongSizes({ bitmaps }: CheckedIcon): Finding[] {
  return bitmaps.flatMap((seen): Finding[] => {
    const { drawing, size } = seen;
    const { scale, placed } = drawing;
    const place = { ...placeOf(drawing), severity: 'warning' } as const;
    const named = placed ? new Pattern(placed.pattern).match(drawing.path)?.size : drawing.size;
    // Either side may be the named one: a strip of icons is named for its height.
    const fits = (side: number): boolean =>
      [size.width, size.height].some((own) => Math.abs(own - side) < 1);
    if (drawing.format === 'ico') return [];
    if (!scale) {
      if (!placed || !named || named !== drawing.size || fits(named)) return [];
      const message = `It is named for ${named} px but measures ${formatSize(size)}.`;
      return [{ ...place, rule: 'wrong-size', message }];
    }
    const plain = bitmaps.find(
      (other) =>
        areOneLine(other, seen) && !other.drawing.scale && other.drawing.size === drawing.size,
    );
    const isRight = plain
      ? (['width', 'height'] as const).every(
          (side) => Math.abs(size[side] - plain.size[side] * scale) < 1,
        )
      : !named || fits(named * scale);
    if (isRight) return [];
    const wanted = plain ? formatSize(scaleSize(plain.size, scale)) : `${(named ?? 0) * scale} px`;
    const message = `It measures ${formatSize(size)}, but ${formatScale(scale)} calls for ${wanted}.`;
    return [{ ...place, rule: 'scale-mismatch', message, against: plain?.drawing.path }];
  });
}

/** A larger bitmap that was made from a smaller one. */
export function upscaledBitmaps(icon: CheckedIcon): Finding[] {
  const whole = icon.bitmaps.filter(({ size, picture }) => sameSize(size, picture));
  return whole.flatMap((large): Finding[] => {
    if (!large.drawing.placed && !large.drawing.scale) return [];
    const small = whole.find(
      (other) => areOneLine(other, large) && isEnlargement(other.picture, large.picture),
    );
    if (!small) return [];
    return [
      {
        ...placeOf(large.drawing),
        rule: 'upscaled-bitmap',
        severity: 'warning',
        message: `It is only the ${formatSize(small.size)} drawing enlarged, so it is no sharper.`,
        against: small.drawing.path,
        fix: redrawFix(icon, large.drawing),
      },
    ];
  });
}

/** Compares each size with the next larger. */
export function differingBitmaps({ bitmaps }: CheckedIcon): Finding[] {
  for (const small of bitmaps) {
    const large = bitmaps.find(
      (other) => areOneLine(other, small) && longerSide(other.size) > longerSide(small.size),
    );
    if (!large) continue;
    const how = gistsDiffer(gistOf(small.picture), gistOf(large.picture));
    if (!how) continue;
    return [
      {
        ...placeOf(small.drawing),
        rule: 'sizes-differ',
        severity: 'warning',
        message: `It differs in ${how} from ${large.drawing.path}, so the icon changes from one monitor to the next.`,
        against: large.drawing.path,
      },
    ];
  }
  return [];
}
