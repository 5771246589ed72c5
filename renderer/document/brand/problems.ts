import { shallow } from 'zustand/shallow';
import { Queue } from '../../../shared/queue';
import { raiseIfFails } from '../../platform/notices/notices';
import { Store } from '../../platform/store';
import { Checker } from '../checker';
import type { Problem } from '../navigation';
import { chosenScreens } from '../screens';
import type { BrandDocument } from './brand-document';
import type { Examinee } from './member-audit';

interface Examined {
  /** What the problems were found from. */
  inputs: readonly unknown[];
  problems: readonly Problem[];
  /** False while the check is done and the audit is not. */
  isWhole: boolean;
}

/** The tiles paint first. Every new reading of a member waits this long, so a run of changes is examined once. */
const DELAY_MS = 400;

/** What Problems would list for each member, by the member's path: the check's diagnostics and the audit's findings. */
export class MemberProblems extends Store<{ examined: ReadonlyMap<string, Examined> }> {
  /** All members share one worker, and take turns. No check waits for an audit, which is slower. */
  private readonly checker = new Checker();
  private readonly checks = new Queue();
  private readonly audits = new Queue();

  constructor(private readonly doc: BrandDocument) {
    super({ examined: new Map() });
  }

  /** Brings a member's problems up to date, unless the signal ends it first. */
  examine(examinee: Examinee, signal: AbortSignal): void {
    const {
      member: { path },
      theme,
      tab,
    } = examinee;
    const screens = chosenScreens(theme).map(({ id }) => id);
    const { view, viewing } = tab?.display.state ?? {};
    const inputs = [tab?.files ?? theme.files, view, viewing, screens.join()];
    const known = this.state.examined.get(path);
    if (!shallow(inputs, known?.inputs))
      // A count of what was there before would be wrong.
      this.set({ examined: new Map([...this.state.examined].filter(([other]) => other !== path)) });
    else if (known?.isWhole) return;
    const show = (problems: readonly Problem[], isWhole: boolean): void => {
      if (!signal.aborted)
        this.set({ examined: new Map(this.state.examined).set(path, { inputs, problems, isWhole }) });
    };
    const run = async (): Promise<void> => {
      const { auditMember, checkMember } = await import('./member-audit');
      const diagnostics = await this.checks.run(async () =>
        signal.aborted ? undefined : checkMember(examinee, this.checker),
      );
      if (!diagnostics) return;
      show(diagnostics, false);
      const findings = await this.audits.run(() => auditMember(examinee, signal));
      if (findings) show([...diagnostics, ...findings], true);
    };
    const timer = setTimeout(() => void raiseIfFails(this.doc, `problems of ${path}`, run()), DELAY_MS);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
    });
  }

  /** Frees the worker. The next examination starts another. */
  stop(): void {
    this.checker.stop();
  }
}
