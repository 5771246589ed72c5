import { useMemo } from 'react';
import { create } from 'zustand';
import type { Use } from '../../../shared/legibility/audit';
import type { Finding } from '../../../shared/legibility/findings';
import type { Diagnostic } from '../../../shared/theme/diagnostic';
import { useAnalysis } from '../analysis';

interface LegibilityState {
  findings: readonly Finding[];
  /** By the `sourceKey` of each colour that is an ink. */
  uses: ReadonlyMap<string, readonly Use[]>;
  /** The place that a finding has led to. */
  spot?: Use;
}

export const UNMEASURED: LegibilityState = { findings: [], uses: new Map(), spot: undefined };

export const useLegibility = create<LegibilityState>(() => UNMEASURED);

export type Problem = Diagnostic | Finding;

export function allProblems(): Problem[] {
  return [...useAnalysis.getState().diagnostics, ...useLegibility.getState().findings];
}

/** The check's diagnostics, and the audit's findings. */
export function useProblems(): readonly Problem[] {
  const diagnostics = useAnalysis((state) => state.diagnostics);
  const findings = useLegibility((state) => state.findings);
  return useMemo(() => [...diagnostics, ...findings], [diagnostics, findings]);
}
