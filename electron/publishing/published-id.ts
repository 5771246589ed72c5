// The id that a theme's folder goes by: distinct from other folders', and kept once it is published.
import { existsSync } from 'node:fs';
import { LOCAL_CATALOG } from '../../shared/catalog';
import { encodeText } from '../../shared/document/encoding';
import { messageOf } from '../../shared/errors';
import type { DerivedId } from '../../shared/formats/contract/ids';
import { writeAtomically } from '../../shared/node/write';
import { withEdits } from '../../shared/theme/edit';
import { textFileAt } from '../../shared/theme/files';
import { derivedId, idEdits } from '../../shared/theme/id';
import { ID_NOTE } from '../../shared/theme/id-note';
import { tagged } from '../../shared/theme/id-spelling';
import { planChecked, type Bundle } from '../packaging/bundle';
import { FolderStore } from '../workspace/folder-store';
import type { Home } from '../workspace/locations';
import { readTheme, type Theme } from '../workspace/theme';
import type { CatalogClient } from './catalog-client';
import { catalogUrl } from './destination';
import { earlierPublishes } from './earlier-publishes';
import { fingerprintOf } from './fingerprint';
import { idsOf, readRecord, readRecords, writeRecord, type IdRecord, type Sent } from './id-records';
import { withVersion } from './with-version';

/** Enough to know any version that a catalog is likely to be rolled back to. */
const MOST_SENT = 200;

/** The theme under another id, in memory only. */
export function withId<Same extends Theme>(theme: Same, id: string): Same {
  return { ...theme, files: withEdits(theme.files, idEdits(theme.format, theme.files, id, theme.entry)) };
}

/** One catalog has one key, however it is named. */
function keyOf(destination: string): string {
  try {
    return destination === LOCAL_CATALOG ? destination : catalogUrl(destination);
  } catch {
    // It is an app's folder, or a name that has no address now.
    return destination;
  }
}

/** What this computer knows of where a theme's folder, and the other folders of its format, have published. */
export class PublishedId {
  private constructor(
    private readonly theme: Theme<FolderStore>,
    private readonly home: Home,
    readonly record: IdRecord,
    private readonly others: readonly IdRecord[],
    private readonly part: string | undefined,
  ) {}

  /** @param folder The one whose record counts. */
  static async of(theme: Theme<FolderStore>, home: Home, folder = theme.store.root): Promise<PublishedId> {
    const { format, files, entry } = theme;
    const part = format.ids.kind === 'noted' ? format.ids.derive(files, entry).part : undefined;
    const stored = await readRecord(home, folder);
    const earlier = stored ? [] : await earlierPublishes(home, format, folder, entry);
    const sent = earlier.map(({ id, destination }) => ({ id, part, destination: keyOf(destination) }));
    const record = stored?.format === format.id ? stored : { folder, format: format.id, sent };
    const others = (await readRecords(home, format.id)).filter((each) => each.folder !== folder);
    return new PublishedId(theme, home, record, others, part);
  }

  /** The id for a theme whose files state none. */
  settle({ id, isNamed }: Pick<DerivedId, 'id' | 'isNamed'>): string {
    const { format, files, entry } = this.theme;
    const { name } = format.identify(files, entry);
    // With its note gone and another name, what the folder holds now may be another theme.
    const last = this.sent().find((each) => (each.name ?? name) === name && format.ids.pattern.test(each.id));
    return last?.id ?? (isNamed && !this.isOthers(id) ? id : tagged(id, this.record.folder));
  }

  /** The theme as it is sent. @param found An id that a catalog has shown to be the theme's. */
  settled(found?: string): Theme<FolderStore> {
    const derived = this.derived();
    return derived ? withId(this.theme, found ?? this.settle(derived)) : this.theme;
  }

  /**
   * Asks a catalog for what release 0.1 may have published of this theme from another computer or checkout.
   * @returns Its id, and whether its name shows it to be this theme.
   */
  async findEarlier(
    connect: () => Promise<CatalogClient>,
  ): Promise<{ id: string; isSame: boolean } | undefined> {
    const [{ format, files, entry }, derived] = [this.theme, this.derived()];
    if (!derived || this.sent().length > 0) return undefined;
    const { plain: id, isNamed } = derived;
    if (this.settle(derived) === id || this.isOthers(id)) return undefined;
    // A theme with errors reaches no catalog.
    planChecked(this.theme);
    const client = await connect();
    if (!(await client.review(format.id, id))) return undefined;
    const row = await client.find(format.id, id, 'beta');
    const isSameName = row?.name === format.identify(files, entry).name;
    return isNamed && !isSameName ? undefined : { id, isSame: isNamed };
  }

  /** The id that it last had there. */
  formerId(destination: string): string | undefined {
    return this.sent().find((each) => each.destination === keyOf(destination))?.id;
  }

  /** What it sent there under this id, the newest first. */
  sentTo(destination: string, id: string): Sent[] {
    return this.sent().filter(sentAs(destination, id));
  }

  /** The SHA-256 of what it last sent there under this id. */
  lastHash(destination: string, id: string): string | undefined {
    return this.sentTo(destination, id)[0]?.sha256;
  }

  /** Whether what a catalog holds under `id`, known by these hashes, came from this folder. */
  isSource(destination: string, id: string, hashes: readonly string[]): boolean {
    const isHeld = ({ sha256 }: Sent): boolean => sha256 !== undefined && hashes.includes(sha256);
    const own = this.sentTo(destination, id);
    if (own.some(isHeld)) return true;
    const isOthers = this.others.some(({ sent }) => sent.filter(sentAs(destination, id)).some(isHeld));
    return !isOthers && own.some(({ sha256 }) => sha256 === undefined);
  }

  /** Another folder that is still there and has published this id, where this one never has. */
  rival(destination: string, id: string): { folder: string; name?: string } | undefined {
    if (this.sent().some(sentAs(destination, id))) return undefined;
    for (const { folder, sent } of this.others) {
      const last = sent.find(sentAs(destination, id));
      if (last && existsSync(folder)) return { folder, name: last.name };
    }
    return undefined;
  }

  /**
   * Notes a publish, and writes the id into the theme's note if no file states it yet.
   * @returns A warning where that failed, since the publish itself stands.
   */
  async keep(
    destination: string,
    {
      id,
      sha256,
      version,
      status,
      list,
    }: Pick<Bundle, 'id' | 'sha256' | 'version'> & Pick<Sent, 'status' | 'list'>,
  ): Promise<string | undefined> {
    const { format, files, entry } = this.theme;
    const { name } = format.identify(files, entry);
    const latest = {
      destination: keyOf(destination),
      id,
      part: this.part,
      sha256,
      name,
      version: version || undefined,
      status,
      list,
      fingerprint: await fingerprintOf(withVersion(this.theme, version)).catch(() => undefined),
    };
    const isOutdated = (each: Sent): boolean =>
      sentAs(destination, id)(each) && (each.sha256 ?? sha256) === sha256;
    const older = this.record.sent
      .filter((each) => !isOutdated(each))
      .map((each) => (sentAs(destination, id)(each) ? { ...each, list: undefined } : each));
    const sent = [latest, ...older].slice(0, MOST_SENT);
    const outcomes = await Promise.allSettled([
      writeRecord(this.home, { ...this.record, sent }),
      // An app's own folder would ship the note.
      destination === this.record.folder ? undefined : this.writeNote(id),
    ]);
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    return failure && `The id ${id} could not be noted for the next publish. ${messageOf(failure.reason)}`;
  }

  private async writeNote(id: string): Promise<void> {
    if (!this.derived()) return;
    const { format, store, files, entry } = this.theme;
    // The note may have been written while the upload ran.
    const now = { ...(await readTheme(format, store, files)), entry };
    const note = derivedId(format, now.files, entry) && textFileAt(withId(now, id).files, ID_NOTE);
    if (note) await writeAtomically(await store.locate(ID_NOTE), encodeText(note));
  }

  private derived(): DerivedId | undefined {
    return derivedId(this.theme.format, this.theme.files, this.theme.entry);
  }

  private sent(): Sent[] {
    return this.record.sent.filter(({ part }) => part === this.part);
  }

  private isOthers(id: string): boolean {
    return (
      this.record.madeAs !== id &&
      this.others.some((other) => idsOf(other).includes(id) && existsSync(other.folder))
    );
  }
}

function sentAs(destination: string, id: string): (sent: Sent) => boolean {
  const key = keyOf(destination);
  return (sent) => sent.destination === key && sent.id === id;
}

/** Lets a copy stand for the theme in a folder that is gone or cannot be written. */
export async function passRecord(home: Home, original: string, copy: Theme<FolderStore>): Promise<void> {
  const { record } = await PublishedId.of(copy, home, original);
  await writeRecord(home, { ...record, folder: copy.store.root });
}

/** Undefined for a bundle or a download, which has no folder to know it by. */
export async function publishedIdOf(theme: Theme, home: Home): Promise<PublishedId | undefined> {
  const { store } = theme;
  return store instanceof FolderStore ? PublishedId.of({ ...theme, store }, home) : undefined;
}

/** The theme under the id that it would be published by. */
export async function withSettledId(theme: Theme, home: Home): Promise<Theme> {
  if (!derivedId(theme.format, theme.files, theme.entry)) return theme;
  return (await publishedIdOf(theme, home))?.settled() ?? theme;
}
