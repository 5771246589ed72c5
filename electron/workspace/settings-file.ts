import { readFile, rename } from 'node:fs/promises';
import * as v from 'valibot';
import { decodeText } from '../../shared/document/encoding';
import { parseJson } from '../../shared/document/json-document';
import { numberAt } from '../../shared/document/json-value';
import { DEFAULT_SETTINGS, SETTINGS_VERSION, SettingsSchema, type Settings } from '../../shared/settings';
import { fileFailure, ifMissing } from './file-errors';
import { writeAtomically } from './write';

/** The stored settings. Trouble with them never keeps the studio from starting, and never costs the file. */
export class SettingsFile {
  private writing = Promise.resolve();

  private constructor(
    /** Absent when the file must be left as it is. */
    private readonly path: string | undefined,
    public current: Settings,
    readonly notice?: string,
  ) {}

  static async open(path: string): Promise<SettingsFile> {
    try {
      const bytes = await readFile(path).catch(ifMissing);
      if (!bytes) return new SettingsFile(path, DEFAULT_SETTINGS);
      const { value, fault } = parseJson(decodeText(bytes).text);
      if ((numberAt(value, '/version') ?? 0) > SETTINGS_VERSION) {
        const notice = `${path} is from a newer Theme Studio. It is left alone, and changes to settings will not be kept.`;
        return new SettingsFile(undefined, DEFAULT_SETTINGS, notice);
      }
      const parsed = v.safeParse(SettingsSchema, value);
      if (parsed.success && !fault) return new SettingsFile(path, parsed.output);
      const aside = `${path}.damaged-${Date.now()}`;
      await rename(path, aside);
      return new SettingsFile(
        path,
        DEFAULT_SETTINGS,
        `The settings were damaged, and have been set aside as ${aside}.`,
      );
    } catch (error) {
      return new SettingsFile(undefined, DEFAULT_SETTINGS, fileFailure('read', path, error).message);
    }
  }

  /** Takes effect at once. The promise tells when it is on disk; writes keep their order. */
  update(change: Partial<Omit<Settings, 'version'>>): Promise<void> {
    this.current = { ...this.current, ...change };
    const { path } = this;
    if (path === undefined) return Promise.resolve();
    const written = this.writing.then(() =>
      writeAtomically(path, `${JSON.stringify(this.current, null, 2)}\n`),
    );
    this.writing = written.catch(() => undefined);
    return written;
  }

  flush(): Promise<void> {
    return this.writing;
  }
}
