import { sourceKey } from '../../shared/document/pointer';
import { showsOn } from '../../shared/formats/design';
import { auditTheme, type Audit, type AuditHost, type Job, type Use } from '../../shared/legibility/audit';
import { findingsOf, refusalFor, type Finding } from '../../shared/legibility/findings';
import { measureScene } from '../../shared/legibility/scene-contrast';
import { jsonOf, type ThemeFiles } from '../../shared/theme/files';
import { stalePictures } from '../pictures/store-pictures';
import { chosenScreens, currentViewing, usePreview, viewIn } from '../preview/preview-store';
import { loadedResources } from '../preview/painting';
import { useResources } from '../preview/resources';
import { currentFiles, currentSession, type Session } from '../theme/theme-store';
import { whenIdle } from '../ui/frames';
import { useLegibility } from './legibility-store';

export function windowHost({ pictures }: Session, signal?: AbortSignal): AuditHost {
  const { measure } = useResources.getState();
  const pause = async (): Promise<void> => {
    await whenIdle();
    signal?.throwIfAborted();
  };
  return {
    measure,
    pause,
    measureScene: async (scene, files) =>
      measureScene(scene, { resources: await loadedResources(scene, pictures, files), measure, pause }),
  };
}

/** On the chosen screens. @param scope A theme with many views of its own is measured only where it is looked at, unless it is `whole`. */
export async function measureTheme(
  session: Session,
  files: ThemeFiles,
  scope: 'shown' | 'whole',
  signal?: AbortSignal,
): Promise<{ audit: Audit; findings: Finding[] }> {
  const { design, manifest } = session;
  const preview = design.preview(files);
  const views =
    design.ownViews && scope === 'shown'
      ? [viewIn(preview, usePreview.getState().view) ?? []].flat()
      : preview.views;
  const viewing = currentViewing();
  const jobs = views.flatMap((view) =>
    chosenScreens(session).flatMap((screen): Job[] =>
      showsOn(view, screen) ? [{ view, screen, viewing }] : [],
    ),
  );
  const audit = await auditTheme(design, files, jobs, windowHost(session, signal));
  return { audit, findings: findingsOf(design, files, manifest, audit) };
}

export async function requireLegible(): Promise<void> {
  const refusal = refusalFor((await measureTheme(currentSession(), currentFiles(), 'whole')).findings);
  if (refusal) throw refusal;
}

export async function refreshFindings(signal: AbortSignal): Promise<void> {
  try {
    signal.throwIfAborted();
    const [session, files] = [currentSession(), currentFiles()];
    // Half-typed text would be measured as fallbacks.
    if (session.buffers.edited().some((file) => jsonOf(file).fault)) return;
    const { audit, findings } = await measureTheme(session, files, 'shown', signal);
    const stale = await stalePictures(session, files);
    signal.throwIfAborted();
    const uses = new Map<string, Use[]>();
    for (const use of audit.uses) {
      const key = use.inkToken && sourceKey(use.inkToken.control.source);
      if (key && !uses.get(key)?.push(use)) uses.set(key, [use]);
    }
    // The preview itself says why a view cannot be drawn.
    useLegibility.setState({
      uses,
      findings: [...findings.filter(({ code }) => code !== 'legibility/unmeasured'), ...stale],
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
