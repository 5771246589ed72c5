import { Queue } from '../../../shared/queue';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { inBackground } from '../../platform/notices/notices';
import { Store } from '../../platform/store';
import { Checker } from '../checker';
import type { BrandDocument } from './brand-document';
import type { MemberTheme } from './members';

interface Checked {
  theme: MemberTheme;
  diagnostics: readonly Diagnostic[];
}

/** What the check finds in each member as it is saved, by the member's path. All share one worker. */
export class MemberProblems extends Store<{ checked: ReadonlyMap<string, Checked> }> {
  private readonly checker = new Checker();
  private readonly checks = new Queue();

  constructor(private readonly doc: BrandDocument) {
    super({ checked: new Map() });
  }

  /** Keeps up with the members until the signal ends it. */
  follow(signal: AbortSignal): void {
    const check = (): void => {
      inBackground(this.checks.run(() => this.checkChanged(signal)));
    };
    this.doc.subscribe(({ members }, before) => {
      if (members !== before.members) check();
    }, signal);
    signal.addEventListener('abort', () => {
      this.checker.stop();
    });
    check();
  }

  private async checkChanged(signal: AbortSignal): Promise<void> {
    for (const { path, folder, theme } of this.doc.state.members) {
      if (signal.aborted || !theme || this.state.checked.get(path)?.theme === theme) continue;
      const viewing = { folder: folder.replaceAll('\\', '/') };
      const diagnostics = await this.checker.check(theme.format.id, theme.files, viewing);
      if (diagnostics) this.set({ checked: new Map(this.state.checked).set(path, { theme, diagnostics }) });
    }
  }
}
