// The one way to change several files of a folder, for edits and exports alike. Under a lock, new
// contents are staged; then a journal is put in place in one step, and the files are moved. If a move
// is refused the others are taken back. If the process dies, the next holder of the lock carries on.
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ArtstackError, describeError } from '../../shared/errors';
import { isContainedPath } from '../../shared/theme/file-names';
import { throwIfCancelled, type Work } from '../../shared/work';
import { WriteGuard } from './contain';
import { move, uniqueSuffix, writeDurably } from './durable';
import { hashOf } from './hash';
import { withLock } from './lock';
import { passPointOfNoReturn } from './no-return';
import { exists, listFolder, targetAt } from './probe';
import { JOURNAL, Stage, type Step, UNDO_JOURNAL } from './stage';

/** A folder whose files are changed together. */
export interface Site {
  root: string;
  /** The folder in `root` that holds the lock and the stage. */
  workFolder: string;
  /** Whether a path may be changed. A journal can come with a download, so it is held to this too. */
  accepts(path: string): boolean;
}

const STAGE_NAME = /^stage(-[\da-f]{12})?$/;

function newStage({ root, workFolder }: Site): Stage {
  return new Stage(root, join(root, workFolder, `stage-${uniqueSuffix()}`));
}

async function stagesOf({ root, workFolder }: Site): Promise<Stage[]> {
  return (await listFolder(join(root, workFolder)))
    .filter((entry) => entry.isDirectory() && STAGE_NAME.test(entry.name))
    .map(({ name }) => new Stage(root, join(root, workFolder, name)));
}

async function journalOf(stage: Stage): Promise<string | undefined> {
  for (const name of [JOURNAL, UNDO_JOURNAL]) if (await stage.has(name)) return name;
  return undefined;
}

function checkAccepted(site: Site, path: string): void {
  if (!isContainedPath(path) || !site.accepts(path))
    throw new ArtstackError(
      'usage',
      `${JSON.stringify(path)} is not a file that Artstack may change in ${site.root}`,
    );
}

/** Whether a transaction is part of the way through changing files, or was cut off there. */
export async function isUnsettled(site: Site): Promise<boolean> {
  return (await Promise.all((await stagesOf(site)).map(journalOf))).some(Boolean);
}

/** Finishes or drops, whole, what a process that lost the lock had begun. */
async function recover(site: Site, left: Stage): Promise<void> {
  const stage = newStage(site);
  await move(left.folder, stage.folder);
  const journal = await journalOf(stage);
  const steps = journal ? await stage.readJournal(journal) : [];
  for (const { path } of steps) checkAccepted(site, path);
  if (journal === UNDO_JOURNAL) await stage.undo(steps);
  if (journal === JOURNAL)
    await stage.apply(steps, true).catch((error: unknown) => {
      if (steps.some(({ after }) => after === undefined)) throw error;
      // No one was told that it was saved, so it may as well be dropped whole as finished.
      return stage.undo(steps);
    });
  await stage.clear();
}

/** Changes that are made all together by `commit`, or not at all. `before` is a hash, or null for no file. */
export class Transaction {
  private readonly steps: Step[] = [];
  private readonly guard: WriteGuard;

  constructor(
    private readonly site: Site,
    private readonly stage: Stage,
    private readonly work: Work,
  ) {
    this.guard = new WriteGuard(site.root);
  }

  /** Stages a file's new content, or with null its removal. The last one staged is moved last. */
  async change(path: string, before: string | null, content: Uint8Array | null): Promise<void> {
    checkAccepted(this.site, path);
    const after = content && hashOf(content);
    if (after === before) return;
    const index = this.steps.push({ path, before, writes: content !== null, after }) - 1;
    const target = await this.guard.resolve(path);
    if (content)
      await writeDurably(
        this.stage.incoming(index),
        content,
        before ? await targetAt(target) : null,
      );
  }

  /** Returns whether there was anything to change. A cancel is heeded up to here, and no further. */
  async commit(): Promise<boolean> {
    const { stage, steps } = this;
    throwIfCancelled(this.work);
    if (steps.length === 0) return false;
    passPointOfNoReturn();
    try {
      await stage.writeJournal(steps);
      await stage.apply(steps, false);
    } catch (error) {
      if (await stage.has(JOURNAL))
        await stage.undo(steps).catch((second: unknown) => {
          throw new HalfDone(
            'unwritable',
            `${describeError(error)}. Some files had changed by then, and could not be put back (${describeError(second)}). Artstack will put that right when it next uses ${this.site.root}.`,
          );
        });
      throw error;
    }
    return true;
  }
}

/** A failure that leaves the journal for the next holder of the lock. */
class HalfDone extends ArtstackError {}

/** Runs with a folder locked, after settling whatever a killed process left half done in it. */
export async function withTransaction<Result>(
  site: Site,
  work: Work,
  run: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const lock = await new WriteGuard(site.root).resolve(`${site.workFolder}/lock`);
  return withLock(lock, work, async () => {
    for (const left of await stagesOf(site)) await recover(site, left);
    const stage = newStage(site);
    await mkdir(stage.folder);
    // The files are as they should be by now, and a stage that stays is cleared by the next holder.
    const clear = (): Promise<void> => stage.clear().catch(() => undefined);
    try {
      const result = await run(new Transaction(site, stage, work));
      await clear();
      return result;
    } catch (error) {
      if (!(await exists(stage.folder)))
        throw new ArtstackError(
          'unwritable',
          `${dirname(lock)}: something removed the files being saved, or an Artstack on another machine took them over. Try again.`,
        );
      if (!(error instanceof HalfDone)) await clear();
      throw error;
    }
  });
}
