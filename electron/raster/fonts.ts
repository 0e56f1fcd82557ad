import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as OpenType from 'opentype.js';
import { describeError } from '../../shared/errors';
import type { Face } from '../../shared/svg/text/faces';
import { shippedPath } from '../paths';

/** Reads a bundled font. It blocks, as every SVG pass does, so it is for the raster process alone. */
export function loadFace(name: string): Face {
  const path = shippedPath('dist', 'fonts', `${name}.ttf`);
  let bytes: Uint8Array;
  try {
    bytes = new Uint8Array(readFileSync(path));
  } catch (error) {
    throw new Error(`Artstack’s font ${path} cannot be read: ${describeError(error)}`);
  }
  // Few icons have text, and this is half of all the code that a raster process would load.
  const { parse } = createRequire(import.meta.url)(
    shippedPath('dist', 'opentype.cjs'),
  ) as typeof OpenType;
  const font = parse(bytes.buffer, { lowMemory: true });
  const em = font.unitsPerEm;
  return {
    glyph(letter) {
      const index = font.charToGlyphIndex(letter);
      if (!index) return undefined;
      const glyph = font.glyphs.get(index);
      const steps = glyph.getPath(0, 0, 1).commands.map((step) => {
        if (step.type === 'Z') return 'Z';
        const first = 'x1' in step ? [step.x1, step.y1] : [];
        const second = 'x2' in step ? [step.x2, step.y2] : [];
        return step.type + [...first, ...second, step.x, step.y].join(' ');
      });
      // A stroke needs each contour closed, which the parser does not always say.
      const path = steps.join('').replace(/([^Z])(?=M|$)/g, '$1Z');
      return { path, advance: (glyph.advanceWidth ?? 0) / em };
    },
    kerning: (left, right) =>
      (font.kerningPairs[`${font.charToGlyphIndex(left)},${font.charToGlyphIndex(right)}`] ?? 0) /
      em,
  };
}
