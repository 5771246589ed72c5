import { messageOf } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, SettingsSchema, type Settings } from '../../shared/settings';
import { readStored } from '../../shared/node/stored';
import { writeAtomically } from '../../shared/node/write';

/** The stored settings. Trouble with them never keeps the studio from starting, and never costs the file. */
export class SettingsFile {
  private readonly queue = new Queue();

  private constructor(
    /** Absent when the file must be left as it is. */
    private readonly path: string | undefined,
    public current: Settings,
    readonly notice?: string,
  ) {}

  static async open(path: string): Promise<SettingsFile> {
    try {
      const { value, notice } = await readStored(path, { version: SETTINGS_VERSION, schema: SettingsSchema });
      return new SettingsFile(path, value ?? DEFAULT_SETTINGS, notice);
    } catch (error) {
      return new SettingsFile(
        undefined,
        DEFAULT_SETTINGS,
        `${messageOf(error)} Changes to settings will not be kept.`,
      );
    }
  }

  /** Takes effect at once. The promise tells when it is on disk; writes keep their order. */
  update(change: Partial<Omit<Settings, 'version'>>): Promise<void> {
    this.current = { ...this.current, ...change };
    const { path } = this;
    if (path === undefined) return Promise.resolve();
    return this.queue.run(() => writeAtomically(path, `${JSON.stringify(this.current, null, 2)}\n`));
  }

  flush(): Promise<void> {
    return this.queue.idle();
  }
}
