// A stage is a folder of numbered files and a journal that says where each goes. Every change to the
// user's files is a rename into or out of it. So whoever renames the stage itself has taken it over,
// and its last owner, should it wake, can change nothing more.
import { constants, copyFile, link, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { ArtstackError, fileError } from '../../shared/errors';
import { parseJson, validate } from '../../shared/json';
import { decodeText } from '../../shared/text';
import { mapWork } from '../../shared/work';
import { WriteGuard } from './contain';
import {
  discard,
  makeFolders,
  move,
  pruneEmptyFolders,
  syncFolder,
  syncFoldersOf,
  writeDurably,
} from './durable';
import { hashOf } from './hash';
import { exists } from './probe';
import { readLimited } from './read';

/** While the journal has the first name its steps are to be made; with the second, taken back. */
export const JOURNAL = 'journal.json';
export const UNDO_JOURNAL = 'undo.json';
export const MAX_OUTPUT_BYTES: number = 2 ** 30;

const stepSchema = z.object({
  path: z.string(),
  /** The hash of what is there, or null for no file. */
  before: z.nullable(z.string()),
  writes: z.boolean(),
  /** Version 0.1.0 did not record this, nor keep what it replaced: its steps only go forward. */
  after: z.optional(z.nullable(z.string())),
});
export type Step = z.output<typeof stepSchema>;

export function changedMeanwhile(path: string): ArtstackError {
  return new ArtstackError(
    'conflict',
    `${path} was changed by something else in the meantime, so it was left as it is.`,
  );
}

async function hashAt(path: string): Promise<string | null> {
  return (await exists(path)) ? hashOf(await readLimited(path, MAX_OUTPUT_BYTES)) : null;
}

export class Stage {
  private readonly guard: WriteGuard;
  private readonly madeFolders = new Map<string, Promise<unknown>>();

  constructor(
    private readonly root: string,
    readonly folder: string,
  ) {
    this.guard = new WriteGuard(root);
  }

  /** Where the new content of a step waits. */
  incoming(index: number): string {
    return join(this.folder, String(index));
  }

  has(journal: string): Promise<boolean> {
    return exists(join(this.folder, journal));
  }

  async readJournal(name: string): Promise<Step[]> {
    const path = join(this.folder, name);
    try {
      const text = decodeText(await readLimited(path, MAX_OUTPUT_BYTES));
      return validate(z.array(stepSchema), parseJson(text));
    } catch (error) {
      throw fileError(path, error);
    }
  }

  /** Once this has put the journal in place, the steps will be made even if the process dies. */
  async writeJournal(steps: readonly Step[]): Promise<void> {
    const draft = join(this.folder, 'draft.json');
    await writeDurably(draft, JSON.stringify(steps));
    for (const folder of [this.folder, dirname(this.folder), this.root]) await syncFolder(folder);
    await move(draft, join(this.folder, JOURNAL));
    await syncFolder(this.folder);
  }

  /** Makes the steps. On resuming, those that are done, or overtaken from outside, are passed over. */
  async apply(steps: readonly Step[], isResuming: boolean): Promise<void> {
    const makeStep = async ({ path, before, writes }: Step, index: number): Promise<void> => {
      const [target, outgoing] = [await this.guard.resolve(path), this.outgoing(index)];
      if (isResuming && (await this.isMade(writes, index))) return;
      const current = await hashAt(target);
      if (current !== null && current !== before) {
        if (isResuming) return;
        throw changedMeanwhile(target);
      }
      if (!writes) return current === null ? undefined : move(target, outgoing);
      if (current === null) await this.makeFolderFor(target);
      else await this.keepCopy(target, outgoing, isResuming);
      await move(this.incoming(index), target);
    };
    // Removals go first, since on some disks a name that differs only in case is the same file. The
    // last step, which is the file that describes the others, goes last.
    const last = steps.length - 1;
    await this.each(steps, ({ writes }) => !writes, makeStep);
    await this.each(steps, ({ writes }, index) => writes && index < last, makeStep);
    await this.each(steps, ({ writes }, index) => writes && index === last, makeStep);
    await this.settle(steps, ({ writes }) => !writes);
  }

  /** Takes back the steps that were made, but for files that have been changed from outside since. */
  async undo(steps: readonly Step[]): Promise<void> {
    if (!(await this.has(UNDO_JOURNAL))) {
      await move(join(this.folder, JOURNAL), join(this.folder, UNDO_JOURNAL));
      await syncFolder(this.folder);
    }
    const undoStep = async ({ path, writes, after }: Step, index: number): Promise<void> => {
      const [incoming, outgoing] = [this.incoming(index), this.outgoing(index)];
      if (!(await this.isMade(writes, index))) return;
      const target = await this.guard.resolve(path);
      if ((await hashAt(target)) !== after) return;
      if (!(await exists(outgoing))) return move(target, incoming);
      await makeFolders(dirname(target));
      await move(outgoing, target);
    };
    await this.each(steps, ({ writes }) => writes, undoStep);
    await this.each(steps, ({ writes }) => !writes, undoStep);
    await this.settle(steps, ({ before }) => before === null);
  }

  /** Removes the stage. The journal goes first: it must never describe files that have gone. */
  async clear(): Promise<void> {
    for (const name of [JOURNAL, UNDO_JOURNAL]) await rm(join(this.folder, name), { force: true });
    await syncFolder(this.folder);
    await discard(this.folder);
  }

  private outgoing(index: number): string {
    return `${this.incoming(index)}.old`;
  }

  private async isMade(writes: boolean, index: number): Promise<boolean> {
    return writes ? !(await exists(this.incoming(index))) : exists(this.outgoing(index));
  }

  /** The file stays in place meanwhile, so that no reader finds it missing. */
  private async keepCopy(file: string, copy: string, isResuming: boolean): Promise<void> {
    if (isResuming) await rm(copy, { force: true });
    // Not every disk has hard links.
    await link(file, copy).catch(() => copyFile(file, copy, constants.COPYFILE_EXCL));
  }

  private makeFolderFor(file: string): Promise<unknown> {
    const folder = dirname(file);
    const made = this.madeFolders.get(folder) ?? makeFolders(folder);
    this.madeFolders.set(folder, made);
    return made;
  }

  private async each(
    steps: readonly Step[],
    isChosen: (step: Step, index: number) => boolean,
    run: (step: Step, index: number) => Promise<void>,
  ): Promise<void> {
    await mapWork(steps, { label: 'Saving' }, async (step, index) => {
      if (!isChosen(step, index)) return;
      await run(step, index).catch((error: unknown) => {
        throw fileError(join(this.root, step.path), error, 'unwritable');
      });
    });
  }

  private async settle(steps: readonly Step[], isGone: (step: Step) => boolean): Promise<void> {
    for (const { path } of steps.filter(isGone)) await pruneEmptyFolders(this.root, path);
    await syncFoldersOf(
      this.root,
      steps.map(({ path }) => path),
    );
  }
}
