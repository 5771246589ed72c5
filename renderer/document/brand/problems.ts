import { shallow } from 'zustand/shallow';
import { Queue } from '../../../shared/queue';
import { raiseIfFails } from '../../platform/notices/notices';
import { Store } from '../../platform/store';
import { Checker } from '../checker';
import type { Problem } from '../navigation';
import { chosenScreens } from '../screens';
import type { ThemeDocument } from '../theme-document';
import type { BrandDocument } from './brand-document';
import type { BrandMember, MemberTheme } from './members';

interface Examined {
  /** What the problems were found from. */
  inputs: readonly unknown[];
  problems: readonly Problem[];
}

/** The tiles paint first. Every new reading of a member waits this long, so a run of changes is examined once. */
const DELAY_MS = 400;

/** What Problems would list for each member, by the member's path: the check's diagnostics and the audit's findings. */
export class MemberProblems extends Store<{ examined: ReadonlyMap<string, Examined> }> {
  /** All members share one worker, and take turns. */
  private readonly checker = new Checker();
  private readonly turns = new Queue();

  constructor(private readonly doc: BrandDocument) {
    super({ examined: new Map() });
  }

  /**
   * Brings a member's problems up to date, unless the signal ends it first.
   * @param tab The member's own, whose edits and viewing then count.
   */
  examine(
    member: BrandMember,
    theme: MemberTheme,
    tab: ThemeDocument | undefined,
    signal: AbortSignal,
  ): void {
    const { path } = member;
    const screens = chosenScreens(theme).map(({ id }) => id);
    const { view, viewing } = tab?.display.state ?? {};
    const inputs = [tab?.files ?? theme.files, view, viewing, screens.join()];
    if (shallow(inputs, this.state.examined.get(path)?.inputs)) return;
    // A count of what was there before would be wrong.
    this.set({ examined: new Map([...this.state.examined].filter(([other]) => other !== path)) });
    const run = async (): Promise<void> => {
      const { problemsOfMember } = await import('./member-audit');
      const problems = await problemsOfMember(member, theme, tab, this.checker, signal);
      if (problems) this.set({ examined: new Map(this.state.examined).set(path, { inputs, problems }) });
    };
    const timer = setTimeout(
      () => void raiseIfFails(this.doc, `problems of ${path}`, this.turns.run(run)),
      DELAY_MS,
    );
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
    });
  }

  /** Frees the worker. The next examination starts another. */
  stop(): void {
    this.checker.stop();
  }
}
