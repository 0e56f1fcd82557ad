import { expect, test } from 'vitest';
import { withStep } from '../../shared/wx/picture';
import { square } from '../../shared/wx/size';
import { artFileOf } from './art-file';
import { svgPicture } from './pictures';
import { pixelsOf } from './pixel-cache';
import { softnessOfSvg } from './softness';

test.each([pixelsOf, softnessOfSvg])(
  'broken files of equal content each fail under their own name, in %o',
  async (ask) => {
    const paths = ['copy.svg', 'cut.svg'];
    const failures = paths.map((path) => {
      const file = artFileOf(path, Buffer.from('<svg <'));
      const picture = svgPicture(file, square(16), { name: path, choice: '' });
      return ask(withStep(picture, { op: 'pad' }, square(20))).catch(
        ({ message }) => message.split(':')[0],
      );
    });
    expect(await Promise.all(failures)).toEqual(paths);
  },
);
