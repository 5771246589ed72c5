// Findings that the designer has accepted, each with a reason. They stay with the theme, among the studio's notes.
import * as v from 'valibot';
import { sameSource } from '../document/pointer';
import { StudioError } from '../errors';
import { NOTES_FOLDER, type ThemeFiles } from '../theme/files';
import { readNote, withNote, type NoteKind } from '../theme/notes';
import type { Finding } from './finding';

const AcceptanceSchema = v.object({
  code: v.string(),
  file: v.string(),
  pointer: v.string(),
  /** The contrast that was accepted, or the share of a text that was intact. */
  ratio: v.optional(v.number()),
  reason: v.string(),
});

type Acceptance = v.InferOutput<typeof AcceptanceSchema>;

const ACCEPTED: NoteKind<{ findings: Acceptance[] }> = {
  path: `${NOTES_FOLDER}accepted.json`,
  version: 1,
  schema: v.object({ findings: v.array(AcceptanceSchema) }),
};

/** The window and the command line measure at slightly different sizes. */
const LEEWAY = 0.97;
/** They also paint a letter's ink slightly differently. */
const INK_LEEWAY = 0.1;

function isWorse({ use, misfit }: Finding, accepted: number): boolean {
  if (misfit) return misfit.intact < accepted - INK_LEEWAY;
  return use !== undefined && use.ratio < accepted * LEEWAY;
}

function concerns(acceptance: Acceptance, finding: Finding): boolean {
  return acceptance.code === finding.code && sameSource(acceptance, finding);
}

/** An accepted finding becomes a hint, until it gets worse. Throws when the note is damaged. */
export function withAcceptances(findings: readonly Finding[], files: ThemeFiles): Finding[] {
  const acceptances = readNote(files, ACCEPTED)?.findings ?? [];
  return findings.map((finding) => {
    const { reason, ratio = 0 } = acceptances.find((each) => concerns(each, finding)) ?? {};
    if (reason === undefined || !finding.canAccept || isWorse(finding, ratio)) return finding;
    return {
      ...finding,
      severity: 'hint',
      tokens: [],
      canAccept: false,
      isAccepted: true,
      message: `${finding.message} Accepted: ${reason}`,
    };
  });
}

export function accept(files: ThemeFiles, finding: Finding, reason: string): ThemeFiles {
  if (reason.trim() === '')
    throw new StudioError('usage/reason', 'Give a reason, for whoever works on the theme next.');
  const { code, file, pointer, use, misfit } = finding;
  const measured = use?.ratio ?? misfit?.intact;
  const ratio = measured !== undefined && { ratio: Math.floor(measured * 100) / 100 };
  return withNote(files, ACCEPTED, {
    findings: [...othersThan(finding, files), { code, file, pointer, ...ratio, reason: reason.trim() }],
  });
}

export function withdrawAcceptance(files: ThemeFiles, finding: Finding): ThemeFiles {
  const findings = othersThan(finding, files);
  return withNote(files, ACCEPTED, findings.length > 0 ? { findings } : undefined);
}

function othersThan(finding: Finding, files: ThemeFiles): Acceptance[] {
  return (readNote(files, ACCEPTED)?.findings ?? []).filter((each) => !concerns(each, finding));
}
