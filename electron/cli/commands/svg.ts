import { realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { type Command, Option } from 'commander';
import { ArtstackError, fileError, type Problem } from '../../../shared/errors';
import type { Fitted } from '../../../shared/fit/judge';
import { describeFit, type FitOutcome } from '../../../shared/fit/outcome';
import { LIMITS } from '../../../shared/limits';
import type { SvgNote } from '../../../shared/svg/element';
import { summariseNotes } from '../../../shared/svg/summary';
import { foldName } from '../../../shared/theme/file-names';
import { mapWork } from '../../../shared/work';
import { square } from '../../../shared/wx/size';
import { completeTarget, nanoSvgOf, type Target } from '../../../shared/wx/target';
import { unlessAbsent } from '../../files/probe';
import { readLimited } from '../../files/read';
import { writeAtomically } from '../../files/write';
import { encodePng } from '../../formats/png';
import { artFileOf } from '../../pictures/art-file';
import { auditSvg } from '../../pictures/audit';
import { svgPicture, wxSvgPicture } from '../../pictures/pictures';
import { describeCaveats } from '../../pictures/svg-notes';
import { runRasterJob } from '../../raster/pool';
import { OwnFiles } from '../../storage/own-files';
import { addCommand, addTargetOptions, wholeNumberUpTo } from '../options';
import { EXIT, printProblems, printResult, printWarning, withTerminalWork } from '../output';
import { expandWildcards } from '../typed-paths';

interface SvgOptions extends Partial<Target> {
  out: string;
  as: 'reference' | 'fitted' | 'wx' | 'repaired';
  size: number;
  json?: boolean;
}

interface Converted {
  file: string;
  out: string;
  /** What the result leaves out or replaces, as sentences. */
  warnings: string[];
  /** Only with `--as fitted`. */
  fit?: FitOutcome;
  /** The rest only with `--as repaired`. */
  repairable?: boolean;
  damaged?: boolean;
  faults?: SvgNote[];
  losses?: SvgNote[];
}

const ownFiles: OwnFiles = new OwnFiles();

export function register(program: Command): void {
  addTargetOptions(
    addCommand(
      program,
      'svg',
      'draw SVGs as designed, fitted to the grid or as wx does, or rewrite them for wx',
    )
      .argument('<file...>', 'SVG or SVGZ files')
      .requiredOption('--out <dir>', 'the folder to write NAME.png or NAME.svg into')
      .addOption(
        new Option('--as <what>', 'what to write')
          .choices(['reference', 'fitted', 'wx', 'repaired'])
          .makeOptionMandatory(),
      )
      .option('--size <px>', 'the side of a PNG', wholeNumberUpTo(LIMITS.renderSide), 32),
  ).action(convertAll);
}

async function convert(
  path: string,
  out: string,
  options: SvgOptions,
  inputs: ReadonlySet<string | null>,
): Promise<Converted> {
  await ownFiles.refuse([out]);
  const file = artFileOf(path, await readLimited(path));
  if (file.format !== 'svg')
    throw new ArtstackError(
      'unreadable',
      file.bytes.length === 0 ? 'the file is empty' : 'it is not an SVG',
    );
  const replaced = await unlessAbsent(out, realpath(out));
  if (replaced && inputs.has(replaced))
    throw new ArtstackError(
      'usage',
      `the result would overwrite ${replaced === (await realpath(path)) ? 'it' : out}; choose another --out`,
    );
  const caveats = await describeCaveats(file, options.as === 'wx');
  const warnings = caveats ? [`${path}: ${caveats}`] : [];
  let verdict: Partial<Converted> = {};
  if (options.as === 'repaired') {
    const { repaired, isRepairable, isDamaged, losses, faults } = await auditSvg(
      file,
      nanoSvgOf(completeTarget(options)),
    );
    await writeAtomically(out, repaired);
    if (!isRepairable)
      warnings.push(
        `${path}: wx will not draw even the repair as designed; ship it as PNG. ${summariseNotes(losses)}`.trim(),
      );
    verdict = { repairable: isRepairable, damaged: isDamaged, faults, losses };
  } else if (options.as === 'fitted') {
    const input = { bytes: file.bytes, sizes: [square(options.size)] };
    const { bitmap, fit } = (await runRasterJob('drawSvgFitted', input))[0] as Fitted;
    await writeAtomically(out, encodePng(bitmap));
    if (fit.status === 'left-alone') warnings.push(`${path}: ${describeFit(fit)}`);
    verdict = { fit };
  } else {
    const [size, telling] = [square(options.size), { name: path, choice: '' }];
    const picture =
      options.as === 'wx'
        ? wxSvgPicture(file, size, completeTarget(options), telling)
        : svgPicture(file, size, telling);
    await writeAtomically(out, encodePng(await picture.origin.draw()));
  }
  return { file: path, out, ...verdict, warnings };
}

async function convertAll(typed: string[], options: SvgOptions): Promise<void> {
  const paths = await expandWildcards(typed);
  // One that cannot be followed is reported when it is read.
  const inputs = new Set(await Promise.all(paths.map((path) => realpath(path).catch(() => null))));
  const writers = new Map<string, string>();
  const results = await withTerminalWork((work) =>
    mapWork(
      [...new Set(paths)],
      { ...work, label: 'Converting', concurrency: 16 },
      async (path): Promise<Converted | Problem> => {
        const name = `${basename(path).replace(/\.\w{3,4}$/, '')}.${options.as === 'repaired' ? 'svg' : 'png'}`;
        const rival = writers.get(foldName(name));
        if (rival)
          return { file: path, message: `left out, because ${rival} is also written as ${name}` };
        writers.set(foldName(name), path);
        return convert(path, join(options.out, name), options, inputs).catch((error: unknown) => ({
          file: path,
          message: fileError(path, error).message,
        }));
      },
    ),
  );
  const files = results.filter((result) => 'out' in result);
  const problems = results.filter((result) => 'message' in result);
  for (const warning of files.flatMap(({ warnings }) => warnings)) printWarning(warning);
  printProblems(problems);
  printResult(options, { files, problems }, files.map(({ out }) => out).join('\n'));
  if (problems.length > 0) process.exitCode = EXIT.badInput;
}
