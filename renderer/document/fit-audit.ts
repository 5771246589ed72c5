// Looks for text that does not fit, in the window: first in the view on show, and then in the others.
import { showsOn, type Preview } from '../../shared/formats/contract/design';
import type { Job } from '../../shared/legibility/audit';
import { FitAudit, fitJobs, type Sighting } from '../../shared/legibility/fit/audit';
import type { Pause } from '../../shared/scene/paint-in-steps';
import type { TextMeasurer } from '../../shared/scene/scene';
import type { ThemeFiles } from '../../shared/theme/files';
import type { AuditSubject } from './audit-subject';
import { loadedResources } from './painting';
import { chosenScreens } from './screens';

type WindowAudit = FitAudit<HTMLCanvasElement, Path2D>;

/** Going to another view or language then finds its results ready. */
const audits = new WeakMap<Preview, { measure: TextMeasurer; audit: WindowAudit }>();

export function jobsFor(doc: AuditSubject, views: Preview['views']): Job[] {
  const viewing = { fontScale: 1, ...doc.display.state.viewing };
  return views.flatMap((view) =>
    chosenScreens(doc).flatMap((screen): Job[] => (showsOn(view, screen) ? [{ view, screen, viewing }] : [])),
  );
}

/** The jobs of each view that counts, by its id. */
export function fitJobsByView(doc: AuditSubject, preview: Preview): Map<string, Job[]> {
  const byView = new Map<string, Job[]>();
  for (const job of fitJobs(doc.design, preview, jobsFor(doc, preview.views)))
    if (!byView.get(job.view.id)?.push(job)) byView.set(job.view.id, [job]);
  return byView;
}

export async function sightingsIn(
  doc: AuditSubject,
  { preview, files }: { preview: Preview; files: ThemeFiles },
  jobs: readonly Job[],
  pause: Pause,
): Promise<Sighting[]> {
  const { fonts, pictures } = doc;
  for (;;) {
    const { measure } = fonts.state;
    const known = audits.get(preview);
    const audit =
      known?.measure === measure
        ? known.audit
        : new FitAudit(preview, files, {
            measure,
            resourcesFor: (scene) => loadedResources(scene, pictures, files),
          });
    audits.set(preview, { measure, audit });
    const sightings = await audit.run(jobs, pause);
    // A font is loaded when a text first asks for it, and until then another is measured in its place.
    await fonts.loaded();
    if (fonts.state.measure === measure) return sightings;
  }
}
