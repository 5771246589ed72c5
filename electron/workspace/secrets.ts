import * as v from 'valibot';
import { Queue } from '../../shared/queue';
import { readStored, storedFormat, writeStored } from '../../shared/node/stored';

/** The system's keyring. */
export interface Cipher {
  /** Gives undefined where there is no keyring, or the user has refused it. */
  encrypt(text: string): Promise<Buffer | undefined>;
  decrypt(bytes: Buffer): Promise<string>;
}

const FORMAT = storedFormat(1, { secrets: v.record(v.string(), v.string()) });

/** The i99dash vendor's domain may have a new owner, so no secret for it is read from the disk or written there. */
const ABANDONED = /^https:\/\/([^/]+\.)?i99dash\.app(\/|$)/;

/** A secret for each destination's address. They reach the disk encrypted, or not at all. */
export class Secrets {
  private readonly inMemory = new Map<string, unknown>();
  private readonly queue = new Queue();

  constructor(
    private readonly path: string,
    private readonly cipher?: Cipher,
  ) {}

  async get<Secret>(url: string, schema: v.GenericSchema<unknown, Secret>): Promise<Secret | undefined> {
    const parsed = v.safeParse(schema, this.inMemory.get(url) ?? (await this.decrypted(url)));
    return parsed.success ? parsed.output : undefined;
  }

  /** @returns Whether it will outlast this run. */
  async set(url: string, secret: object): Promise<boolean> {
    this.inMemory.set(url, secret);
    if (ABANDONED.test(url)) return false;
    // The keyring may keep the user for long, and a sign-out meanwhile must come after this.
    return this.queue.run(async () => {
      // The address is sealed in too, so that an edited file cannot send a secret elsewhere.
      const sealed = await this.cipher?.encrypt(JSON.stringify({ url, secret }));
      if (sealed) await this.store(url, sealed.toString('base64'));
      return sealed !== undefined;
    });
  }

  async delete(url: string): Promise<void> {
    this.inMemory.delete(url);
    await this.queue.run(() => this.store(url, undefined));
  }

  private async stored(): Promise<Record<string, string>> {
    return (await readStored(this.path, FORMAT)).value?.secrets ?? {};
  }

  private async decrypted(url: string): Promise<unknown> {
    const sealed = (await this.stored())[url];
    if (sealed === undefined || !this.cipher || ABANDONED.test(url)) return undefined;
    try {
      const opened: unknown = JSON.parse(await this.cipher.decrypt(Buffer.from(sealed, 'base64')));
      return v.parse(v.object({ url: v.literal(url), secret: v.unknown() }), opened).secret;
    } catch {
      // The keyring is locked, or another machine's sealed it. Signing in again replaces it.
      return undefined;
    }
  }

  private async store(url: string, sealed: string | undefined): Promise<void> {
    const secrets = await this.stored();
    if (secrets[url] === sealed) return;
    const others = Object.entries(secrets).filter(([other]) => other !== url);
    const entries = sealed === undefined ? others : [...others, [url, sealed] as const];
    await writeStored(this.path, FORMAT, { secrets: Object.fromEntries(entries) });
  }
}
