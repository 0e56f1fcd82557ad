import { ArtstackError } from '../../shared/errors';
import { type Edit, type Reversal, saveEdit } from './edit';

const MAX_STEPS = 500;
const MAX_BYTES = 128 * 2 ** 20;

/** Saves edits to a theme and can undo and redo them. Each call returns the paths that it touched. */
export class History {
  private readonly past: Reversal[] = [];
  private future: Reversal[] = [];

  constructor(private readonly folder: string) {}

  get undoLabel(): string | undefined {
    return this.past.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.future.at(-1)?.label;
  }

  async save(edit: Edit): Promise<string[]> {
    const reversal = await saveEdit(this.folder, edit);
    if (!reversal) return [];
    this.future = [];
    this.past.push(reversal);
    const bytes = (): number =>
      this.past
        .flatMap(({ files }) => files)
        .reduce((sum, file) => sum + (file.bytes?.length ?? 0), 0);
    while (this.past.length > MAX_STEPS || (this.past.length > 1 && bytes() > MAX_BYTES))
      this.past.shift();
    return pathsOf(reversal);
  }

  undo(): Promise<string[]> {
    return this.step(this.past, this.future);
  }

  redo(): Promise<string[]> {
    return this.step(this.future, this.past);
  }

  private async step(from: Reversal[], to: Reversal[]): Promise<string[]> {
    const edit = from.at(-1);
    if (!edit) return [];
    try {
      const reversal = await saveEdit(this.folder, edit);
      from.pop();
      if (reversal) to.push(reversal);
      return pathsOf(edit);
    } catch (error) {
      // A step that an outside change has overtaken can never be made; it must not block the rest.
      if (error instanceof ArtstackError && error.code === 'conflict') from.pop();
      throw error;
    }
  }
}

function pathsOf({ files }: Reversal): string[] {
  return files.map(({ path }) => path);
}
