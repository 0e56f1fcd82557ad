// Rules about each of the files that an app loads.

import type { Finding } from '../../shared/checks/finding';
import { OFF_GRID_SHARE } from '../../shared/pixels/edges';
import { describeNote } from '../../shared/svg/element';
import { summariseNotes } from '../../shared/svg/summary';
import type { Drawing } from '../../shared/theme/drawing';
import { longerSide } from '../../shared/wx/size';
import { wordsOf } from './appearance-rules';
import { type CheckedIcon, exampleOf, hasSvg, placeOf, type SeenSvg } from './checked-icon';
import { profileFault } from './color-profile';

type Fault = Omit<Finding, 'id' | 'file'> | false | undefined;

/** In a PNG it is far more often a frame, or the greyed copy of an icon, than a key. */
const SILVER = /^#[bc].[bc].[bc].$/;
/** From this `pictureDistance`, anyone sees that it is not the design. */
const PLAINLY_WRONG = 20;
const MEANT_EMPTY =
  /(^|[^a-z])(blank|empty|none|null|nothing|no ?icon|space|spacer|transparent|clear|dummy|placeholder|invisible|unchecked|off)([^a-z]|$)/;

function placed(drawing: Drawing, faults: readonly Fault[]): Finding[] {
  return faults.flatMap((fault) => (fault ? [{ ...placeOf(drawing), ...fault }] : []));
}

function emptyArt({ path }: Drawing): Fault {
  // The code names the file, so deleting it is no cure.
  const fault: Fault = { rule: 'empty-art', severity: 'error', message: 'It draws nothing.' };
  return !MEANT_EMPTY.test(wordsOf(path)) && fault;
}

function offGrid(share: number, side: number): Fault {
  return (
    share >= OFF_GRID_SHARE && {
      rule: 'off-grid',
      severity: 'warning',
      message: `At ${side} px, ${Math.round(share * 100)}% of its straight edges fall between pixels, so it looks soft.`,
    }
  );
}

export function bitmapFaults(icon: CheckedIcon): Finding[] {
  return icon.bitmaps.flatMap(
    ({ drawing, file, size, isEmpty, halo, colorKey, offGrid: share }) => {
      const { path, format } = drawing;
      const isPng = format === 'png';
      const profile = profileFault(file.bytes);
      return placed(drawing, [
        isEmpty && emptyArt(drawing),
        offGrid(share, longerSide(size)),
        // A dark fringe passes for an outline, and what comes from an SVG was drawn on purpose.
        halo === 'light' &&
          !hasSvg(icon, drawing) && {
            rule: 'edge-halo',
            severity: 'warning',
            message: 'Its edges have a light fringe, which shows on a dark background.',
            example: { ...exampleOf(drawing), appearance: 'dark' },
            fix: isPng
              ? { label: 'Remove the fringe', operation: { type: 'mend', path, fault: 'halo' } }
              : undefined,
          },
        // A BMP has no other way to be clear, so the code that loads one sets a mask.
        isPng &&
          colorKey !== undefined &&
          !SILVER.test(colorKey) && {
            rule: 'color-key',
            severity: 'warning',
            message: `Its background is opaque ${colorKey}, so it is drawn as a box unless the code sets a mask.`,
            fix: {
              label: 'Make it transparent',
              operation: { type: 'clear-color-key', paths: [path], color: colorKey },
            },
          },
        profile !== undefined && {
          rule: 'color-profile',
          severity: 'warning',
          message: `Its colour profile ${profile}, so loading it can make wx open a warning box.`,
          fix: { label: 'Convert to sRGB', operation: { type: 'mend', path, fault: 'profile' } },
        },
      ]);
    },
  );
}

function damage({ drawing, verdict, notes, isLost, isEmpty }: SeenSvg): Fault {
  const { isDamaged, faults, distance } = verdict;
  if (!isDamaged) return undefined;
  // A style sheet is the cause only when nothing closer to a shape is.
  const fault =
    notes.text[0] ?? faults.find(({ element }) => !element.startsWith('<style')) ?? faults[0];
  const isWrong = isLost || notes.text.length > 0 || distance > PLAINLY_WRONG;
  const effect =
    isLost && !isEmpty ? 'nothing of it' : isWrong ? 'it wrongly' : 'part of it wrongly';
  return {
    rule: 'nanosvg-damage',
    severity: isWrong ? 'error' : 'warning',
    message: `wx draws ${effect}.${fault ? ` ${describeNote(fault)}.` : ''}`,
    cause: fault && `are drawn wrongly by wx: ${fault.cause}`,
    line: fault?.line,
    against: drawing.path,
    fix: { label: 'Mend it for wx', operation: { type: 'mend-svgs', paths: [drawing.path] } },
  };
}

export function wxSvgFaults({ wxSvgs }: CheckedIcon): Finding[] {
  return wxSvgs.flatMap((seen) => {
    const { drawing, notes, isEmpty } = seen;
    const [lost] = notes.dropped;
    return placed(drawing, [
      damage(seen) ?? offGrid(seen.offGrid, seen.side),
      isEmpty && !lost && emptyArt(drawing),
      lost && {
        rule: 'svg-not-drawn',
        severity: isEmpty ? 'error' : 'warning',
        message: `${isEmpty ? 'Nothing of it can be drawn. ' : ''}${summariseNotes(notes.dropped)}`,
        line: lost.line,
      },
    ]);
  });
}
