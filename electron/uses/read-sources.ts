import { join } from 'node:path';
import { ArtstackError, type Problem } from '../../shared/errors';
import { Lru } from '../../shared/lru';
import { decodeText } from '../../shared/text';
import type { Language, Mention, Source } from '../../shared/uses/mention';
import { languageOf, readSource } from '../../shared/uses/read-source';
import { mapWork, type Work } from '../../shared/work';
import type { AppFiles } from '../apps/walk';
import { readThroughArchives } from '../files/archives';
import { targetAt } from '../files/probe';
import { giveWay, runSteps } from '../run-steps';

/** A page or a data file larger than this is not searched for names. */
const LARGEST_TEXT = 2 ** 20;

/** Weighed by the size of each file, which its mentions may keep in memory. */
const cache: Lru<string, { stamp: string; mentions: Mention[] }> = new Lru(192 * 2 ** 20);

/** A failure as a problem with one file. Anything unexpected, or a cancel, is thrown on. */
export function problemOf(file: string, error: unknown): Problem {
  if (!(error instanceof ArtstackError) || error.code === 'cancelled') throw error;
  return { file, message: error.message.replace(`${file}: `, '') };
}

async function mentionsIn(
  file: string,
  holder: string,
  language: Language,
  work: Work,
): Promise<Mention[]> {
  const stats = await targetAt(holder);
  const isSkipped = language === 'text' && holder === file && (stats?.size ?? 0) > LARGEST_TEXT;
  const stamp = `${stats?.ino} ${stats?.ctimeMs} ${stats?.mtimeMs} ${stats?.size}`;
  const known = cache.get(file);
  if (known?.stamp === stamp) return known.mentions;
  const bytes = isSkipped ? new Uint8Array() : await readThroughArchives(file);
  const mentions = await runSteps(readSource(decodeText(bytes), language), work);
  cache.set(file, { stamp, mentions }, 256 + (mentions.length > 0 ? bytes.length : 0));
  return mentions;
}

/** Reads what each of an app's files mentions. Only those that have changed are read again. */
export async function readSources(
  root: string,
  { others, images, archives }: AppFiles,
  work: Work,
): Promise<{ sources: Source[]; problems: Problem[] }> {
  await giveWay();
  const wanted = [...others, ...images].flatMap((path) => {
    const language = languageOf(path);
    return language ? [{ path, language }] : [];
  });
  const options = { ...work, label: 'Reading the code', concurrency: 8 };
  const results = await mapWork(wanted, options, async ({ path, language }) => {
    await giveWay();
    const file = join(root, path);
    const holder = join(root, archives.find((zip) => path.startsWith(`${zip}/`)) ?? path);
    return mentionsIn(file, holder, language, work).then(
      (mentions): Source => ({ path, language, mentions }),
      (error: unknown) => problemOf(file, error),
    );
  });
  return {
    sources: results.filter((result) => 'mentions' in result),
    problems: results.filter((result) => 'message' in result),
  };
}
