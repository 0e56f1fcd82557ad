// Rules about the theme's own files.

import { join } from 'node:path';
import type { Finding, RuleName } from '../../shared/checks/finding';
import { Lru, remember } from '../../shared/lru';
import { OFF_GRID_SHARE } from '../../shared/pixels/edges';
import { gistsDiffer } from '../../shared/pixels/likeness';
import { describeOutcome } from '../../shared/svg/audit';
import type { DesignNotes } from '../../shared/svg/design';
import { describeNote } from '../../shared/svg/element';
import { summariseNotes } from '../../shared/svg/summary';
import type { NanoSvg } from '../../shared/svg/wx-versions';
import type { Drawing } from '../../shared/theme/drawing';
import type { OperationOf } from '../../shared/theme/operations';
import type { ArtId } from '../../shared/wx/ids';
import { pngChunkTypes } from '../formats/png';
import type { ArtFile, ArtReader } from '../pictures/art-file';
import { auditSvg, damageOf } from '../pictures/audit';
import { svgNotes } from '../pictures/svg-notes';
import type { Inspection } from '../raster/inspect-jobs';
import { runRasterJob } from '../raster/pool';
import type { Theme } from '../storage/theme';
import { exampleOf } from './checked-icon';
import { brokenFile, orNotChecked } from './not-checked';

/** Rules whose message names a cause in one file, and cannot stand for another's. */
const PER_FILE: ReadonlySet<RuleName> = new Set([
  'broken-file',
  'not-checked',
  'svg-not-drawn',
  'svg-external-reference',
]);

type Fault = Pick<Finding, 'rule' | 'severity' | 'message' | 'fix'>;

const inspections: Lru<string, Promise<Inspection>> = new Lru(20_000);

function inspect({ bytes, hash, format }: ArtFile, { size, dark }: Drawing): Promise<Inspection> {
  return remember(inspections, `${hash} ${size} ${dark}`, () =>
    format === 'svg'
      ? runRasterJob('inspectSvg', { bytes, size, dark })
      : runRasterJob('inspectRaster', bytes),
  );
}

/** What wx gets wrong about an SVG, if it draws another picture for a reason other than anti-aliasing. */
export async function describeDamage(file: ArtFile, version: NanoSvg): Promise<string | undefined> {
  const { isDamaged, faults, text } = await damageOf(file, version);
  if (!isDamaged) return undefined;
  // A style sheet is the cause only when nothing closer to a shape is.
  const fault = text[0] ?? faults.find(({ element }) => !element.startsWith('<style')) ?? faults[0];
  return `wx draws this file differently from its design.${fault ? ` ${describeNote(fault)}.` : ''}`;
}

function mendFix(label: string, path: string, fault: OperationOf<'mend'>['fault']): Finding['fix'] {
  return { label, operation: { type: 'mend', path, fault } };
}

/** What the pictures of an SVG leave out or replace. */
function noteFaults({ text, standIns, external, dropped }: DesignNotes, isEmpty: boolean): Fault[] {
  const outside = new Set(external.map(describeNote));
  const inside = dropped.filter((note) => !outside.has(describeNote(note)));
  const faults: (Fault | false)[] = [
    isEmpty && dropped.length > 0
      ? {
          rule: 'svg-not-drawn',
          severity: 'error',
          message: `Nothing of it can be drawn. ${summariseNotes(dropped)}`,
        }
      : inside.length > 0 && {
          rule: 'svg-not-drawn',
          severity: 'warning',
          message: summariseNotes(inside),
        },
    external.length > 0 && {
      rule: 'svg-external-reference',
      severity: 'warning',
      message: summariseNotes(external),
    },
    text.length > 0 && {
      rule: 'svg-text',
      severity: standIns.length > 0 ? 'warning' : 'info',
      message:
        `${summariseNotes(text)} Exports hold it as outlines. ${summariseNotes(standIns)}`.trim(),
    },
  ];
  return faults.filter((fault) => fault !== false);
}

async function damageFaults(
  file: ArtFile,
  { path, symbolic }: Drawing,
  version: NanoSvg,
): Promise<Fault[]> {
  const damage = await describeDamage(file, version);
  if (!damage) return [];
  const audit = await auditSvg(file, version);
  const { dropped, text } = await svgNotes(file);
  // Rewriting would fix colours that follow the palette or the scheme, and lose what is not drawn.
  const mayRewrite =
    audit.isLossless &&
    dropped.length + text.length === 0 &&
    !(file.mayFollowRoles || file.mayFollowScheme || symbolic);
  return [
    {
      rule: 'nanosvg-damage',
      severity: !audit.isRepairable && audit.losses.length > 0 ? 'warning' : 'info',
      message: `${damage} ${describeOutcome(audit)}`,
      fix: mayRewrite ? mendFix('Rewrite the file for wx', path, 'svg') : undefined,
    },
  ];
}

function pixelFaults(
  file: ArtFile,
  { path, size, scale, placed }: Drawing,
  seen: Inspection,
  isWhole: boolean,
): Fault[] {
  const faults: (Fault | false | undefined)[] = [
    seen.isEmpty &&
      isWhole && {
        rule: 'empty-art',
        severity: 'error',
        message: 'It draws nothing.',
        fix:
          seen.isBlank && !placed
            ? { label: 'Delete the drawing', operation: { type: 'delete-drawings', paths: [path] } }
            : undefined,
      },
    seen.isClipped && {
      rule: 'clipped-art',
      severity: 'warning',
      message: 'Part of it lies outside its viewBox and is cut off.',
    },
    seen.offGrid >= OFF_GRID_SHARE && {
      rule: 'off-grid',
      severity: 'warning',
      message: `At ${seen.side} px, ${Math.round(seen.offGrid * 100)}% of its straight edges fall between pixels, so it looks soft.`,
    },
    seen.halo && {
      rule: 'edge-halo',
      severity: 'warning',
      message: `Its edges have a ${seen.halo} fringe, which shows on a ${seen.halo === 'light' ? 'dark' : 'light'} background.`,
      fix: mendFix('Remove the fringe', path, 'halo'),
    },
    pngChunkTypes(file.bytes).includes('iCCP') && {
      rule: 'color-profile',
      severity: 'warning',
      message:
        'It has a colour profile. wx ignores it, and opens a warning box if libpng dislikes it.',
      fix: mendFix('Convert to sRGB', path, 'profile'),
    },
    // Under a layout, and with a scale, sizes are judged in size-rules.ts.
    file.format === 'raster' &&
      !(placed || scale) &&
      seen.side !== size && {
        rule: 'wrong-size',
        severity: 'warning',
        message: `It is named for ${size} px but measures ${seen.side}.`,
      },
  ];
  return faults.filter((fault) => typeof fault === 'object');
}

/** Compares each size with the next larger of the same client and appearance. */
function differingSizes(inspected: readonly { drawing: Drawing; seen: Inspection }[]): Finding[] {
  for (const [at, { drawing, seen }] of inspected.entries()) {
    const next = inspected[at + 1];
    if (!next || next.drawing.client !== drawing.client || next.drawing.dark !== drawing.dark)
      continue;
    const cause = gistsDiffer(seen.gist, next.seen.gist);
    if (!cause || (cause === 'colour' && drawing.symbolic !== next.drawing.symbolic)) continue;
    const message = `It differs in ${cause} from ${next.drawing.path}, so the icon changes from one monitor to the next.`;
    return [
      {
        rule: 'sizes-differ',
        severity: 'warning',
        id: drawing.id,
        file: drawing.path,
        against: next.drawing.path,
        message,
        example: exampleOf(drawing),
      },
    ];
  }
  return [];
}

/** One finding for each rule that an ID's drawings break, listing all the files that do. */
function mergeRepeats(findings: readonly Finding[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of findings) {
    // A fix mends one file, so findings that have one stay apart.
    const key = `${finding.rule} ${finding.severity} ${finding.fix || PER_FILE.has(finding.rule) ? finding.file : ''}`;
    const first = merged.get(key);
    merged.set(
      key,
      first
        ? { ...first, files: [...(first.files ?? [first.file as string]), finding.file as string] }
        : finding,
    );
  }
  return [...merged.values()];
}

export async function checkDrawings(
  theme: Theme,
  reader: ArtReader,
  id: ArtId,
  version: NanoSvg = '3.2',
): Promise<Finding[]> {
  const inspected: { drawing: Drawing; seen: Inspection }[] = [];
  const findings: Finding[] = [];
  for (const drawing of theme.drawings.get(id) ?? []) {
    const place = { id, file: drawing.path, example: exampleOf(drawing) };
    const path = join(theme.folder, drawing.path);
    try {
      const file = await reader.read(path);
      const seen = await inspect(file, drawing);
      const notes = file.format === 'svg' ? await svgNotes(file) : undefined;
      const faults = [
        ...pixelFaults(file, drawing, seen, !notes?.dropped.length),
        ...(notes ? noteFaults(notes, seen.isEmpty) : []),
        // The file can be drawn, so a failure from here on does not make it a broken one.
        ...(notes
          ? await orNotChecked(drawing.path, path, () => damageFaults(file, drawing, version))
          : []),
      ];
      inspected.push({ drawing, seen });
      findings.push(...faults.map((fault) => ({ ...fault, ...place })));
    } catch (error) {
      findings.push({ ...brokenFile(path, error), ...place });
    }
  }
  return [...mergeRepeats(findings), ...differingSizes(inspected)];
}
