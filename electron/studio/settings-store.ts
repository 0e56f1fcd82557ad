import { describeError, errorCode } from '../../shared/errors';
import { parseJson, refuseNewerFormat, validate, writeJson } from '../../shared/json';
import { SETTINGS_VERSION, type Settings, settingsSchema } from '../../shared/settings';
import { decodeUnicode } from '../../shared/text';
import { DEFAULT_TARGET, type Platform } from '../../shared/wx/target';
import { move, uniqueSuffix } from '../files/durable';
import { exists, targetAt } from '../files/probe';
import { readLimited } from '../files/read';
import { writeAtomically } from '../files/write';

async function setAside(path: string): Promise<string> {
  const copy = `${path}.broken${(await exists(`${path}.broken`)) ? `-${uniqueSuffix()}` : ''}`;
  await move(path, copy);
  return copy;
}

const OWN_PORTS: Partial<Record<NodeJS.Platform, Platform>> = { win32: 'msw', darwin: 'mac' };

/** With no theme open, the window starts on this machine's port, unless another was ever chosen. */
export function withOwnPort(
  settings: Settings,
  system: NodeJS.Platform = process.platform,
): Settings {
  const { view } = settings;
  const chosen = view.platform === DEFAULT_TARGET.platform ? undefined : view.platform;
  const stackPlatform = view.stackPlatform ?? chosen ?? OWN_PORTS[system] ?? 'gtk';
  return { ...settings, view: { ...view, stackPlatform } };
}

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
    const defaults = withOwnPort(settingsSchema.parse({}));
    const leftAlone = (cause: string): SettingsStore =>
      new SettingsStore(
        undefined,
        defaults,
        `${cause.replace(/\.$/, '')}. Settings will not be saved.`,
      );
    let bytes: Uint8Array;
    try {
      if (!(await targetAt(path))) return new SettingsStore(path, defaults);
      bytes = await readLimited(path);
    } catch (error) {
      return leftAlone(describeError(error));
    }
    try {
      const value = parseJson(decodeUnicode(bytes));
      refuseNewerFormat(value, SETTINGS_VERSION);
      return new SettingsStore(path, withOwnPort(validate(settingsSchema, value)));
    } catch (error) {
      const cause = `${path}: ${describeError(error)}`;
      if (errorCode(error) === 'too-new') return leftAlone(cause);
      return setAside(path).then(
        (copy) =>
          new SettingsStore(
            path,
            defaults,
            `${cause}. It was kept as ${copy}, and the default settings are in use.`,
          ),
        () => leftAlone(cause),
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
