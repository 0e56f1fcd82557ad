import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** Slanted and condensed sans and mono are made from these, as DejaVu's own nearly are. */
const FACES = [
  'DejaVuSans',
  'DejaVuSans-Bold',
  'DejaVuSansMono',
  'DejaVuSansMono-Bold',
  'DejaVuSerif',
  'DejaVuSerif-Bold',
  'DejaVuSerif-Italic',
  'DejaVuSerif-BoldItalic',
];

/** Copies the fonts that SVG text is drawn in, with their licence. */
export function writeFonts(folder) {
  const source = dirname(require.resolve('dejavu-fonts-ttf/package.json'));
  mkdirSync(folder, { recursive: true });
  for (const face of FACES)
    copyFileSync(join(source, 'ttf', `${face}.ttf`), join(folder, `${face}.ttf`));
  copyFileSync(join(source, 'LICENSE'), join(folder, 'LICENSE.txt'));
}
