import { expect, test } from 'vitest';
import { blockSvg, pngOf, RED } from '../../e2e/support/art';
import { tempFolder } from '../../e2e/support/files';
import { requestFor, resolverFor } from '../../e2e/support/themes';
import { decodeText } from '../../shared/text';
import { listIconFacts } from './icon-facts';
import { iconFile } from './icon-files';

const layout = {
  groups: [
    {
      loader: 'sources',
      patterns: [
        'res/{folder}/{size}x{size}/{id}{dark:_dark}.png',
        'src/{folder}/{appearance}/{id}.svg',
      ],
    },
  ],
};
const app = () =>
  resolverFor(
    tempFolder({
      'theme.json': JSON.stringify({ formatVersion: 2, name: 'App', layers: [], layout }),
      'res/tools/24x24/pen.png': pngOf(24, RED),
      'res/tools/24x24/pen_dark.png': pngOf(24, RED),
      'res/tools/48x48/pen.png': pngOf(48, RED),
      'src/tools/light/pen.svg': blockSvg('#102030'),
      'src/tools/dark/pen.svg': blockSvg('#e0d0c0'),
    }),
  );

test('where an app ships bitmaps, its SVG is their source for that appearance', async () => {
  const resolver = await app();
  const svgOn = async (appearance) =>
    decodeText((await iconFile(resolver, requestFor('pen', { appearance }), 'best')).bytes);
  expect(await svgOn('light')).toContain('#102030');
  expect(await svgOn('dark')).toContain('#e0d0c0');
  await expect(iconFile(resolver, requestFor('nib'), 'png')).rejects.toThrow('nib has no picture');
});

test('an icon’s folder leaves out its size, and its side is the smallest that it has', async () => {
  expect(await listIconFacts((await app()).theme, false)).toEqual([
    { id: 'pen', folder: 'res/tools', side: 24 },
  ]);
});
