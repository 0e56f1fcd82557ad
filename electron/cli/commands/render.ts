import type { Command } from 'commander';
import { ArtstackError } from '../../../shared/errors';
import { wxART_OTHER } from '../../../shared/wx/constants';
import { explainRecipe } from '../../../shared/wx/recipe';
import { MAX_LOGICAL_SIZE } from '../../../shared/wx/request';
import { encodePng } from '../../formats/png';
import { describeCaveats } from '../../pictures/svg-notes';
import { writeOutput } from '../../storage/own-files';
import { addThemeOptions, type ThemeOptions } from '../open';
import { openThemeOrPack } from '../open-pack';
import { addCommand, clientArgument, scaleArgument, wholeNumberUpTo } from '../options';
import { EXIT, printProblems, printResult, printWarning, visible } from '../output';

interface RenderOptions extends ThemeOptions {
  out: string;
  client: string;
  size?: number;
  scale: number;
  dark?: boolean;
}

export function register(program: Command): void {
  addThemeOptions(
    addCommand(program, 'render', 'write the device pixels that an app would draw, and say why')
      .argument('<theme>', 'the theme’s folder, or a pack')
      .argument('<id>', 'an art ID such as wxART_COPY')
      .requiredOption('--out <file>', 'the PNG to write')
      .option('--client <client>', 'such as toolbar or wxART_MENU', clientArgument, wxART_OTHER)
      .option(
        '--size <dip>',
        'the size to ask for (default: the client’s)',
        wholeNumberUpTo(MAX_LOGICAL_SIZE),
      )
      .option('--scale <scale>', 'the monitor’s scale, such as 1.5 or 150%', scaleArgument, 1)
      .option('--dark', 'draw for the dark appearance'),
  ).action(async (path: string, id: string, options: RenderOptions) => {
    const { resolver, isPack } = await openThemeOrPack(path, options);
    const { client, size, scale } = options;
    const { recipe, bitmap } = await resolver.draw({
      id,
      client,
      size,
      scale,
      appearance: options.dark ? 'dark' : 'light',
    });
    printProblems(resolver.problems());
    if (recipe.status === 'broken') throw new ArtstackError('unreadable', recipe.error ?? id);
    const source = recipe.status === 'drawn' && !isPack ? recipe.source : undefined;
    const caveats =
      source && (await describeCaveats(await resolver.reader.read(source.path), source.drawnByWx));
    const warnings = caveats ? [`${source.name}: ${caveats}`] : [];
    for (const warning of warnings) printWarning(warning);
    if (bitmap) await writeOutput(options.out, encodePng(bitmap), resolver.theme);
    else process.exitCode = EXIT.found;
    const explanation = explainRecipe(recipe).join(' ');
    const result = {
      out: bitmap ? options.out : null,
      width: bitmap?.width,
      height: bitmap?.height,
      fallback: recipe.status === 'drawn' ? undefined : (recipe.fallback ?? null),
      explanation,
      recipe,
      warnings,
    };
    printResult(options, result, visible(`${id}: ${explanation}`));
  });
}
