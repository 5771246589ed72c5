import { sourceKey } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import { twinOf } from '../../../shared/palette/generate';
import { brightnessOf, opposite, paletteOf } from '../../../shared/palette/roles';
import { applyPalette, isLocked, swatchesOf } from '../../../shared/palette/swatches';
import { newIdEdits } from '../../document/id';
import { locksOf } from '../../document/locks';
import type { ThemeDocument } from '../../document/theme-document';
import { notify } from '../../platform/notices/notices';
import { lookAt } from './candidates';
import { applyInLook, subjectOf } from './recolor';

export function makeTwin(doc: ThemeDocument): void {
  const subject = subjectOf(doc);
  const { design, files } = subject;
  const own = swatchesOf(design, files, subject.look);
  const palette = paletteOf(own);
  if (!palette.background && !palette.surfaceContainer)
    throw new StudioError(
      'palette/no-roles',
      'None of this theme’s colours is named as its background, so it has no twin.',
    );
  const [brightness, locks] = [opposite(brightnessOf(palette)), locksOf(doc)];
  const look = lookAt(subject, brightness);
  // Where the twin has a place of its own, what both looks share must stay as this one has it.
  const shared = design.palette?.lookFor?.(files, brightness)
    ? own.map(({ control }) => sourceKey(control.source))
    : [];
  const kept = [...locks, ...shared];
  const fixed = paletteOf(swatchesOf(design, files, look).filter((swatch) => isLocked(swatch, kept)));
  const edits = applyPalette(
    design,
    files,
    twinOf(palette, { fixed, demands: design.palette?.demands?.(files) }).palette,
    { look, locks: kept },
  );
  // A twin in the theme's own place is another theme, and must not replace the first where that is published.
  if (applyInLook(doc, files, [...edits, ...(shared.length > 0 ? [] : newIdEdits(doc))], look))
    notify(
      `This is the ${brightness} twin${shared.length > 0 ? '' : ', with an id of its own'}. Undo takes it back${shared.length > 0 ? '' : ', and “Save a copy” keeps both'}.`,
    );
}
