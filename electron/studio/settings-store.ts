import { rename } from 'node:fs/promises';
import { describeError, errorCode } from '../../shared/errors';
import { parseJson, refuseNewerFormat, validate, writeJson } from '../../shared/json';
import { SETTINGS_VERSION, type Settings, settingsSchema } from '../../shared/settings';
import { decodeUnicode } from '../../shared/text';
import { exists } from '../files/probe';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';

/** The user's settings file. One that cannot be read is set aside or left alone, never lost. */
export class SettingsStore {
  private saving: Promise<void> = Promise.resolve();
  private isDirty = false;

  private constructor(
    private readonly path: string | undefined,
    private current: Settings,
    /** What to tell the user about a file that could not be used. */
    readonly notice?: string,
  ) {}

  static async open(path: string): Promise<SettingsStore> {
    const defaults = settingsSchema.parse({});
    if (!(await exists(path))) return new SettingsStore(path, defaults);
    try {
      const value = parseJson(decodeUnicode(await readLimited(path)));
      refuseNewerFormat(value, SETTINGS_VERSION);
      return new SettingsStore(path, validate(settingsSchema, value));
    } catch (error) {
      const cause = `${path}: ${describeError(error)}`;
      if (errorCode(error) === 'too-new')
        return new SettingsStore(undefined, defaults, `${cause} Settings will not be saved.`);
      await rename(path, `${path}.broken`).catch(() => undefined);
      return new SettingsStore(
        path,
        defaults,
        `${cause}. It was kept as ${path}.broken, and the default settings are in use.`,
      );
    }
  }

  get value(): Settings {
    return this.current;
  }

  update(changes: Partial<Settings>): void {
    this.current = { ...this.current, ...changes };
    const { path } = this;
    if (!path || this.isDirty) return;
    this.isDirty = true;
    this.saving = this.saving.then(() => {
      this.isDirty = false;
      // Settings are a convenience: a full disk must not stop the work with a dialog.
      return writeAtomically(path, writeJson(this.current)).catch((error: unknown) =>
        console.error(describeError(error)),
      );
    });
  }

  /** Resolves once every update so far is on disk. */
  flush(): Promise<void> {
    return this.saving;
  }
}
