import { sameSource, sourceKey } from '../../shared/document/pointer';
import type { Use } from '../../shared/legibility/audit';
import type { Finding } from '../../shared/legibility/findings';
import type { Sighting } from '../../shared/legibility/fit/audit';
import { shallow } from 'zustand/shallow';
import { connection } from '../platform/bridge/connection';
import { raiseIfFails } from '../platform/notices/notices';
import { Store } from '../platform/store';
import { chosenScreens, onScreensChosen } from './screens';
import type { ThemeDocument } from './theme-document';

interface LegibilityState {
  findings: readonly Finding[];
  /** By the `sourceKey` of each colour that is an ink, or bears one of the target's own. */
  uses: ReadonlyMap<string, readonly Use[]>;
  /** The place that a finding has led to. */
  spot?: Use | Sighting;
}

/** Long enough that no audit starts during a drag or a word. */
const AUDIT_DELAY_MS = 600;

/** What the audit has found in a document. */
export class Legibility extends Store<LegibilityState> {
  /** What the findings were measured from. */
  private measured: readonly unknown[] = [];
  /** The finding that the spot stands for. */
  private spotted: Finding | undefined;
  private readonly sightings = new Map<string, readonly Sighting[]>();

  constructor(private readonly doc: ThemeDocument) {
    super({ findings: [], uses: new Map() });
    doc.selection.subscribe(({ selection, isOutlined }) => {
      if (this.state.spot && (selection?.origin !== 'problems' || !isOutlined)) this.set({ spot: undefined });
    });
    doc.display.subscribe(({ viewing }, { viewing: before }) => {
      const showsOther = (['language', 'data', 'entry'] as const).some((key) => viewing[key] !== before[key]);
      if (this.state.spot && showsOther) this.set({ spot: undefined });
    });
  }

  /** Measures again once things have been still for a moment. A change ends the audit under way. */
  follow(signal: AbortSignal): void {
    let wanted = this.measured;
    let timer = 0;
    let running: AbortController | undefined;
    const stop = (): void => {
      clearTimeout(timer);
      running?.abort();
    };
    const schedule = (): void => {
      const inputs = this.inputs();
      if (shallow(inputs, wanted)) return;
      stop();
      const audit = (running = new AbortController());
      wanted = inputs;
      timer = window.setTimeout(() => {
        void raiseIfFails(this.doc, 'audit', this.measure(inputs, audit.signal));
      }, AUDIT_DELAY_MS);
    };
    const { buffers, display, fonts } = this.doc;
    for (const store of [buffers, display, fonts]) store.subscribe(schedule, signal);
    onScreensChosen(schedule, signal);
    signal.addEventListener('abort', stop);
    schedule();
  }

  /** Rings the worst place of a finding, for as long as the finding lasts. */
  ring(finding: Finding | undefined): void {
    this.spotted = finding;
    this.set({ spot: finding && spotOf(finding) });
  }

  /** Where the ringed finding is now. Undefined once it is mended there, or accepted. */
  private spotAmong(findings: readonly Finding[]): LegibilityState['spot'] {
    const [{ spotted }, { spot }] = [this, this.state];
    if (!spotted || !spot) return undefined;
    const isSame = (finding: Finding): boolean =>
      finding.code === spotted.code &&
      sameSource(finding, spotted) &&
      finding.isAccepted === spotted.isAccepted;
    return findings
      .filter(isSame)
      .map(spotOf)
      .find((now) => now?.job.view.id === spot.job.view.id);
  }

  private inputs(): unknown[] {
    const { doc } = this;
    const screens = chosenScreens(doc).map(({ id }) => id);
    return [doc.files, doc.layoutOptions(), doc.design.gallery && doc.display.state.view, screens.join()];
  }

  private async measure(inputs: readonly unknown[], signal: AbortSignal): Promise<void> {
    // Half-typed text would be measured as fallbacks.
    if (this.doc.analysis.isHalfTyped()) return;
    try {
      const { auditBeside } = await import('./audit');
      let uses: LegibilityState['uses'] | undefined;
      await auditBeside(this.doc, signal, this.sightings, ({ audit, findings }) => {
        uses ??= byToken(audit.uses);
        this.set({ uses, findings, spot: this.spotAmong(findings) });
      });
      this.measured = inputs;
    } catch (error) {
      // Without a host the audit's code cannot be loaded, and the banner already says so.
      if (!signal.aborted && connection.state.isUp) throw error;
    }
  }
}

export function spotOf({ use, misfit }: Finding): LegibilityState['spot'] {
  return use ?? misfit?.shown;
}

function byToken(all: readonly Use[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const use of all) {
    const token = use.fixedInk === undefined || use.isAdvisory ? use.inkToken : use.groundToken;
    const key = token && sourceKey(token.control.source);
    if (key && !uses.get(key)?.push(use)) uses.set(key, [use]);
  }
  return uses;
}
