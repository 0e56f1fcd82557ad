// One icon as a file, for the clipboard or a drag.
import { join } from 'node:path';
import type { IconFile, IconFormat } from '../../shared/channels/gallery';
import { ArtstackError, fileError } from '../../shared/errors';
import { encodeText } from '../../shared/text';
import { selectDrawing } from '../../shared/theme/select';
import type { Source } from '../../shared/wx/picture';
import type { DrawnRecipe } from '../../shared/wx/recipe';
import type { ArtRequest } from '../../shared/wx/request';
import { longerSide } from '../../shared/wx/size';
import { encodePng } from '../formats/png';
import { artInput } from '../pictures/pictures';
import { pixelsOf } from '../pictures/pixel-cache';
import { isLoadedByApp } from '../providers/app-bundle';
import type { Resolver } from '../providers/resolver';
import { drawingsFor, ThemeProvider } from '../providers/theme-provider';
import { runRasterJob } from '../raster/pool';

/** Where a bitmap answers, the theme may still have the SVG that it was made from. */
async function vectorBehind(
  { theme, target, reader }: Resolver,
  { request, layer, size }: DrawnRecipe,
): Promise<Source | undefined> {
  if (!theme || layer.kind !== 'theme') return undefined;
  const { id, appearance, scale } = request;
  const vectors = drawingsFor(theme, id).filter(({ format }) => format === 'svg');
  const suited = vectors.filter(({ dark }) => dark === (appearance === 'dark'));
  const drawing = selectDrawing([suited.length > 0 ? suited : vectors], longerSide(size) / scale);
  if (!drawing) return undefined;
  const path = join(theme.folder, drawing.path);
  if (isLoadedByApp(vectors)) return { path, name: drawing.path, format: 'svg', choice: '' };
  const provider = new ThemeProvider(theme, { target, appearance, reader });
  return (await provider.pictureOf(drawing, size)).origin.source;
}

async function svgOf({ reader }: Resolver, source: Source): Promise<Uint8Array> {
  const input = artInput(await reader.read(source.path), source);
  const text = await runRasterJob('writeSvg', input).catch((error: unknown) => {
    throw fileError(source.path, error);
  });
  return encodeText(text);
}

/** A PNG holds the previewed pixels. An SVG holds the design, in the theme's look. */
export async function iconFile(
  resolver: Resolver,
  request: ArtRequest,
  format: IconFormat,
): Promise<IconFile> {
  const { recipe, display } = await resolver.resolve(request);
  if (!display) throw new ArtstackError('usage', recipe.error ?? `${request.id} has no picture.`);
  if (format !== 'png') {
    const { source } = display.shown.origin;
    const vector = source?.format === 'svg' ? source : await vectorBehind(resolver, recipe);
    if (vector) return { format: 'svg', bytes: await svgOf(resolver, vector) };
    if (format === 'svg')
      throw new ArtstackError('usage', `${request.id} has only bitmaps. Copy it as PNG.`);
  }
  return { format: 'png', bytes: encodePng(await pixelsOf(display.shown)) };
}
