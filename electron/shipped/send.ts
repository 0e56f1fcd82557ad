// Keeps a pack file up to date for a running app that watches it.
import { ArtstackError } from '../../shared/errors';
import type { ExportOptions } from '../../shared/export/options';
import type { Sent } from '../../shared/export/sending';
import { throwIfCancelled, type Work } from '../../shared/work';
import { openExport } from '../export/open-export';
import { Shortfall } from '../export/shortfall';
import { targetAt } from '../files/probe';
import { asBuffer } from '../formats/bytes';
import { makePack } from '../packs/make-pack';
import type { Resolver } from '../providers/resolver';
import { writeOutput } from '../storage/own-files';
import type { Theme } from '../storage/theme';
import { isPackZip, readPackFile } from './pack-file';

/** Writes are made in turn, so that an earlier pack never lands on a later one. */
let writing: Promise<unknown> = Promise.resolve();

async function replacePack(file: string, pack: Uint8Array, theme: Theme): Promise<void> {
  const old = (await targetAt(file)) && (await readPackFile(file));
  if (old && asBuffer(old).equals(pack)) return;
  if (old?.length && !(await isPackZip(old)))
    throw new ArtstackError(
      'conflict',
      `${file} is not an Artstack pack, so it was left as it is. Choose another file.`,
    );
  await writeOutput(file, pack, theme);
}

/** Replaces the pack at `file` in one step, if it has changed. Broken icons are left out. */
export async function sendPack(
  theme: Theme,
  preview: Resolver,
  file: string,
  options: Omit<ExportOptions, 'format'>,
  work: Work = {},
): Promise<Sent> {
  const { context } = await openExport(theme, preview, { ...options, format: 'wx-pack' }, work);
  const pack = await makePack(context);
  const written = writing.then(() => {
    throwIfCancelled(work);
    return replacePack(file, pack, theme);
  });
  writing = written.catch(() => undefined);
  await written;
  const { problems } = new Shortfall(context, true);
  return { icons: context.ids.length - context.brokenIds.size, bytes: pack.length, problems };
}
