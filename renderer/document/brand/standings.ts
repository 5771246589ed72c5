import type { MemberPublish } from '../../../shared/bridge/brand-api';
import { call } from '../../platform/bridge';
import { Store } from '../../platform/store';
import type { BrandDocument } from './brand-document';
import type { BrandMember } from './members';

/** Finding them out packs every member, which a Publish all right after an Apply should not wait for. */
const PAUSE_MS = 800;

/** Each member's publish state. A member that changes is another object, and so has none until it is read again. */
export class Standings extends Store<{ known: ReadonlyMap<BrandMember, MemberPublish> }> {
  constructor(private readonly doc: BrandDocument) {
    super({ known: new Map() });
  }

  /** Keeps up with the members until the signal ends it. */
  follow(signal: AbortSignal): void {
    if (signal.aborted) return;
    let timer = 0;
    const readMissing = (): void => {
      const { members, busy } = this.doc.state;
      if (busy === undefined && members.some((member) => !this.state.known.has(member))) void this.read();
    };
    this.doc.subscribe(({ members, busy }, before) => {
      if (members === before.members && busy === before.busy) return;
      clearTimeout(timer);
      timer = window.setTimeout(readMissing, PAUSE_MS);
    }, signal);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
    });
    // A member may have been published from its own tab.
    void this.read();
  }

  /** Of the members as they are now. One that is left out is read again. */
  take(states: readonly MemberPublish[]): void {
    const byPath = new Map(states.map((state) => [state.path, state]));
    const known = this.doc.state.members.flatMap((member) => {
      const state = byPath.get(member.path);
      return state ? [[member, state] as const] : [];
    });
    this.set({ known: new Map(known) });
  }

  private async read(): Promise<void> {
    const [{ members }, { known }] = [this.doc.state, this.state];
    // Where it fails, the tiles say no state, and Publish all names the cause.
    const states = await call('planBrandPublish', { brand: this.doc.handle }).catch(() => []);
    if (members === this.doc.state.members && known === this.state.known) this.take(states);
  }
}
