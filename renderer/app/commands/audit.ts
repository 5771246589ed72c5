import { count } from '../../../shared/wording';
import { goToProblem } from '../../document/navigation';
import type { ThemeDocument } from '../../document/theme-document';
import { dismiss, notifyIn, useNotices } from '../../platform/notices/notices';

/** Audits every view now, says how it went, and leads to the first finding. */
export async function showAudit(doc: ThemeDocument): Promise<void> {
  const { analysis, files, name } = doc;
  await analysis.check();
  const { syntaxError } = analysis.state;
  if (syntaxError) {
    goToProblem(doc, syntaxError);
    notifyIn(doc, 'The audit waits until the JSON can be read.');
    return;
  }
  notifyIn(doc, `Auditing ${name}…`);
  const waiting = useNotices.getState().notices.at(-1);
  const all = await (await import('../../document/audit')).allFindings(doc);
  if (waiting) dismiss(waiting.id);
  if (doc.closed.aborted) return;

  const unmeasured = all.find(({ code }) => code === 'legibility/unmeasured');
  const findings = all.filter(({ code, isAccepted }) => code !== unmeasured?.code && !isAccepted);
  const first = findings.find(({ severity }) => severity !== 'hint') ?? findings[0];
  // A designer who has worked on meanwhile keeps their place.
  if (first && doc.files === files) goToProblem(doc, first);
  if (first)
    notifyIn(
      doc,
      `The audit has ${count(findings.length, 'finding')} in ${name}. The first: ${first.message}`,
    );
  else if (unmeasured) notifyIn(doc, `The audit could not measure all of ${name}. ${unmeasured.message}`);
  else notifyIn(doc, `The audit finds no text in ${name} that is hard to read or does not fit.`);
}
