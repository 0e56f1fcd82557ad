// Rules about how an app's icon fares on light and on dark.

import type { Finding } from '../../shared/checks/finding';
import { type Faintness, faintnessOn } from '../../shared/color/visibility';
import { isOpaque } from '../../shared/pixels/drift';
import type { Drawing } from '../../shared/theme/drawing';
import type { Bitmap } from '../../shared/wx/bitmap';
import { APPEARANCES, type Appearance } from '../../shared/wx/request';
import { longerSide } from '../../shared/wx/size';
import { loadedDrawings } from '../providers/app-bundle';
import { type CheckedIcon, exampleOf, placeOf } from './checked-icon';
import { pixelSides } from './icon-sets';

/** Words in a path that say that the art is meant to be faint, or is not shown as it is. */
const MEANT_FAINT =
  /(^|[^a-z])(disabled?|inactive|off|gr[ae]y(ed)?|dim(med)?|mask|shadow|white|black|bg|background|cursors?|blank|empty)([^a-z]|$)/;

/** A path in lower case, with the words of its camel case apart. */
export function wordsOf(path: string): string {
  return path.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}

export function lowContrast(
  { ratio, isGone }: Faintness,
  appearance: Appearance,
): Pick<Finding, 'rule' | 'severity' | 'message' | 'cause'> {
  // Many apps have no dark mode, but all have a light one.
  const isError = isGone && appearance === 'light';
  return {
    rule: 'low-contrast',
    severity: isError ? 'error' : 'warning',
    message: `It ${isGone ? 'cannot be seen' : 'is hard to see'} on a ${appearance} background: its contrast is ${ratio.toFixed(1)}:1, and graphics need 3:1.`,
    cause: `${isError ? 'cannot be seen' : 'are hard to see'} on a ${appearance} background`,
  };
}

function twinFix({ id }: CheckedIcon): Finding['fix'] {
  return { label: 'Write a dark twin', operation: { type: 'write-dark-twins', ids: [id] } };
}

/** What an appearance shows of an icon: its SVG, or its largest bitmap of an icon's size. */
function shownOn(
  { drawings, bitmaps, wxSvgs }: CheckedIcon,
  appearance: Appearance,
): { drawing: Drawing; picture: Bitmap } | undefined {
  const loaded = loadedDrawings(drawings, appearance === 'dark');
  const own = bitmaps.filter(({ drawing }) => loaded.includes(drawing));
  // What wx makes of a damaged SVG is another rule's finding.
  const svg = wxSvgs.find(({ drawing, verdict }) => loaded.includes(drawing) && !verdict.isDamaged);
  const bitmap = own.findLast(({ size }) => longerSide(size) <= 48) ?? own[0];
  // A picture with no clear part brings its own background.
  const hasGround = bitmap && isOpaque(bitmap.picture);
  return svg ?? (hasGround || bitmap?.isEmpty ? undefined : bitmap);
}

export function faintIcons(icon: CheckedIcon): Finding[] {
  const isTwinned = icon.drawings.some(({ dark }) => dark);
  return APPEARANCES.flatMap((appearance): Finding[] => {
    const shown = shownOn(icon, appearance);
    const lacksTwin = appearance === 'dark' && !isTwinned;
    if (!shown || (lacksTwin && icon.set.expectsDark)) return [];
    const { drawing, picture } = shown;
    if (drawing.dark && appearance === 'light') return [];
    const faintness = faintnessOn(picture, appearance);
    if (!faintness || MEANT_FAINT.test(wordsOf(drawing.path))) return [];
    return [
      {
        ...lowContrast(faintness, appearance),
        ...placeOf(drawing),
        example: { ...exampleOf(drawing), appearance },
        // An app with no dark art has no name for it, and no code to load it.
        fix: lacksTwin && icon.set.hasDark ? twinFix(icon) : undefined,
      },
    ];
  });
}

/** Where most icons are drawn twice, one that is not was probably forgotten. */
export function missingTwins(icon: CheckedIcon): Finding[] {
  const [light, dark] = [false, true].map((isDark) => loadedDrawings(icon.drawings, isDark)) as [
    Drawing[],
    Drawing[],
  ];
  const [first] = light;
  if (!icon.set.expectsDark || !first || first.dark) return [];
  const darkSides = pixelSides(dark.filter((drawing) => drawing.dark));
  const lacking = pixelSides(light).filter((side) => !darkSides.includes(side));
  const hasNone = !dark.some((drawing) => drawing.dark);
  if (!hasNone && lacking.length === 0) return [];
  return [
    {
      ...placeOf(first),
      rule: 'missing-dark',
      severity: 'warning',
      files: light.map(({ path }) => path),
      message: hasNone
        ? 'The icons beside it have a dark twin, but it has none.'
        : `It has no dark twin at ${lacking.join(', ')} px.`,
      cause: hasNone ? undefined : 'lack a dark twin at some of their sizes',
      example: { ...exampleOf(first), appearance: 'dark' },
      fix: twinFix(icon),
    },
  ];
}
