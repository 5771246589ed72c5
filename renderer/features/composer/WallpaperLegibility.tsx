import { CircleCheck, LoaderCircle, TriangleAlert } from 'lucide';
import { useEffect, useState, type ReactElement } from 'react';
import { bothScrims, lightestScrim, scrimFor } from '../../../shared/legibility/scrim';
import type { WallpaperRecipe } from '../../../shared/pictures/recipe';
import { withDraft } from '../../../shared/pictures/repaint';
import { fails } from '../../../shared/legibility/audit';
import { auditHost, auditViews } from '../../document/audit';
import { useDocument } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { pauses } from '../../platform/ui/frames';
import { Icon } from '../../platform/ui/Icon';
import type { ComposerProps } from './fields';

interface Verdict {
  recipe: WallpaperRecipe;
  isShown: boolean;
  isLegible: boolean;
  /** The further veil that would mend what a veil can. */
  scrim: number;
}

/** Long enough that no audit starts during a drag. */
const DELAY_MS = 500;

/** Audits the text that lies on the wallpaper, once the designer has stopped changing it. */
export function WallpaperLegibility({
  place,
  recipe,
  files,
  onChange,
}: ComposerProps<WallpaperRecipe>): ReactElement {
  const doc = useDocument();
  const [verdict, setVerdict] = useState<Verdict>();
  useEffect(() => {
    const stopping = new AbortController();
    const judge = async (): Promise<void> => {
      const draft = withDraft(files, place, recipe);
      const views = doc.design.preview(draft).views.filter(({ variants }) => variants);
      const { audit } = await auditViews(doc, draft, views, auditHost(doc, pauses('alone', stopping.signal)));
      const judged = { design: doc.design, files: draft, audit };
      setVerdict({
        recipe,
        isShown: scrimFor(judged).place?.slot.stem === place.slot.stem,
        isLegible: !audit.uses.some((use) => use.picture !== undefined && fails(use)),
        scrim: lightestScrim(judged),
      });
    };
    const timer = setTimeout(() => {
      inBackground(
        judge().catch((error: unknown) => {
          if (!stopping.signal.aborted) throw error;
        }),
      );
    }, DELAY_MS);
    return () => {
      clearTimeout(timer);
      stopping.abort();
    };
  }, [doc, files, place, recipe]);

  const dim = bothScrims(recipe.dim, verdict?.scrim ?? 0);
  return (
    <p className="wallpaper-verdict" role="status">
      {verdict?.recipe !== recipe ? (
        <>
          <Icon of={LoaderCircle} className="spinning" /> Checking the text on it…
        </>
      ) : !verdict.isShown ? (
        'The app does not show this wallpaper with the theme as it is.'
      ) : verdict.isLegible ? (
        <>
          <Icon of={CircleCheck} className="good" /> All text on it is legible.
        </>
      ) : (
        <>
          <Icon of={TriangleAlert} className="warning" /> Some text on it is hard to read.
          {dim > recipe.dim && (
            <Button
              className="small"
              onPress={() => {
                onChange({ ...recipe, dim });
              }}
            >
              Dim to {Math.round(dim * 100)}%
            </Button>
          )}
        </>
      )}
    </p>
  );
}
