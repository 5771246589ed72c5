// A theme's side of its brand.
import { inStep, type InStep } from '../../../shared/brand/member';
import { MEMBER_NOTE } from '../../../shared/brand/note';
import type { Membership } from '../../../shared/bridge/brand-api';
import { call } from '../../platform/bridge';
import { raiseIfFails } from '../../platform/notices/notices';
import { changeFiles } from '../edit';
import { locksOf, unlock } from '../locks';
import type { ThemeDocument } from '../theme-document';

/** Undefined too where the brand cannot be read: its board says why, and the theme works alone. */
export async function membershipOf({ handle }: ThemeDocument): Promise<Membership | undefined> {
  return (await call('findBrand', { theme: handle }).catch(() => null)) ?? undefined;
}

function stepOf(doc: ThemeDocument, { brand, brightness }: Membership, reset?: string[]): InStep {
  return inStep(doc.design, doc.files, brand, { brightness, reset, locks: locksOf(doc) });
}

export async function followBrand(doc: ThemeDocument, signal: AbortSignal): Promise<void> {
  let membership: Membership | undefined;
  const update = (): void => {
    try {
      const overrides = membership ? stepOf(doc, membership).overrides : [];
      doc.overrides.set({
        brandName: membership?.brand.name,
        byKey: new Map(overrides.map((override) => [override.key, override])),
      });
    } catch {
      // While the text is half typed, the marks stay as the controls do.
    }
  };
  const read = async (): Promise<void> => {
    membership = await membershipOf(doc);
    if (!signal.aborted) update();
  };
  if (signal.aborted) return;
  // After the check, so that neither a key nor a drag waits for it.
  doc.analysis.subscribe(({ checked }, before) => {
    if (checked === before.checked) return;
    if (checked?.get(MEMBER_NOTE) === before.checked?.get(MEMBER_NOTE)) update();
    else void raiseIfFails(doc, 'membership', read());
  }, signal);
  await read();
}

export async function resetOverride(doc: ThemeDocument, key: string): Promise<void> {
  const membership = await membershipOf(doc);
  if (!membership) return;
  await unlock(doc, [key]);
  await changeFiles(doc, doc.files, stepOf(doc, membership, [key]).files);
}
