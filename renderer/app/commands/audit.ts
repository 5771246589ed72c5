import { count } from '../../../shared/wording';
import { goToProblem } from '../../document/navigation';
import type { ThemeDocument } from '../../document/theme-document';
import { notify } from '../../platform/notices/notices';

/** The audit runs by itself. This waits for it, says how it went, and leads to its first finding. */
export async function showAudit(doc: ThemeDocument): Promise<void> {
  const { analysis, legibility, design } = doc;
  await Promise.all([analysis.check(), legibility.whenMeasured()]);
  const { syntaxError } = analysis.state;
  const findings = legibility.state.findings.filter(({ isAccepted }) => !isAccepted);
  const first = syntaxError ?? findings.find(({ severity }) => severity !== 'hint') ?? findings[0];
  const where = design.gallery ? 'this view' : doc.name;
  if (first) goToProblem(doc, first);
  if (syntaxError) notify('The audit waits until the JSON can be read.');
  else if (first) notify(`The audit has ${count(findings.length, 'finding')} in ${where}. See Problems.`);
  else notify(`The audit finds no text in ${where} that is hard to read or does not fit.`);
}
