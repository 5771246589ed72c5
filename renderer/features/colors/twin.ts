// A theme's colours at the other brightness: its other half where the format holds both, or else a sibling.
import { inStep } from '../../../shared/brand/member';
import type { Membership } from '../../../shared/bridge/brand-api';
import { sourceKey } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import { twinOf } from '../../../shared/palette/generate';
import { brightnessOf, opposite, paletteOf, type Brightness } from '../../../shared/palette/roles';
import { applyPalette, isLocked, swatchesOf } from '../../../shared/palette/swatches';
import { repaintStale } from '../../../shared/pictures/repaint';
import { withEdits, type FileEdit } from '../../../shared/theme/edit';
import type { ThemeFiles } from '../../../shared/theme/files';
import { separateThemeEdits } from '../../../shared/theme/id';
import { idFromName } from '../../../shared/theme/id-spelling';
import { membershipOf } from '../../document/brand/membership';
import { locksOf } from '../../document/locks';
import { pictureHost } from '../../document/painted-pictures';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { notify } from '../../platform/notices/notices';
import { joinBrand } from '../../workspace/brands';
import { writeCopy } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import { lookAt } from './candidates';
import { applyInLook, subjectOf } from './recolor';
import { twinName } from './twin-name';

export async function makeTwin(workspace: Workspace, doc: ThemeDocument): Promise<void> {
  await doc.slowEdits.idle();
  const subject = subjectOf(doc);
  const { design, files } = subject;
  const own = swatchesOf(design, files, subject.look);
  const palette = paletteOf(own);
  if (!palette.background && !palette.surfaceContainer)
    throw new StudioError(
      'palette/no-roles',
      'None of this theme’s colours is named as its background, so it has no twin.',
    );
  const brightness = opposite(brightnessOf(palette));
  const look = lookAt(subject, brightness);
  const holdsBoth = design.palette?.lookFor?.(files, brightness) !== undefined;
  // Where the twin has a place of its own, what both looks share must stay as this one has it.
  const kept = [...locksOf(doc), ...(holdsBoth ? own.map(({ control }) => sourceKey(control.source)) : [])];
  const fixed = paletteOf(swatchesOf(design, files, look).filter((swatch) => isLocked(swatch, kept)));
  const edits = applyPalette(
    design,
    files,
    twinOf(palette, { fixed, demands: design.palette?.demands?.(files) }).palette,
    { look, locks: kept },
  );
  if (!holdsBoth) await openSibling(workspace, doc, edits, brightness);
  else if (applyInLook(doc, files, edits, look))
    notify(`This is the ${brightness} twin. Undo takes it back.`);
}

/** A brand's member gets the brand's other palette, and its twin joins the brand. */
async function openSibling(
  workspace: Workspace,
  doc: ThemeDocument,
  edits: readonly FileEdit[],
  brightness: Brightness,
): Promise<void> {
  const { format, design, manifest, entry } = doc;
  const membership = doc.overrides.mayHaveBrand ? await membershipOf(doc) : undefined;
  const colored = membership ? inOtherHalf(doc, membership, brightness) : withEdits(doc.files, edits);
  const name = twinName(doc.name, brightness);
  const id = idFromName(name);
  const named = withEdits(colored, [{ file: manifest, changes: format.adopt({ id, name }) }]);
  const separate = withEdits(named, separateThemeEdits(format, named, crypto.randomUUID(), entry));
  const files = design.pictures
    ? await repaintStale(design.pictures, separate, pictureHost(doc), ['wallpaper'])
    : separate;
  const twin = await workspace.open(async () => {
    const copy = await writeCopy(doc, files, { besideAs: id });
    if (!membership) return copy;
    // Joining writes to it, so it is read again.
    await call('closeTheme', { theme: copy.handle });
    await joinBrand(workspace, membership.folder, copy.folder, brightness);
    return call('openTheme', { path: copy.folder });
  });
  const joined = membership ? ` It has joined ${membership.brand.name}.` : '';
  notify(`This is the ${brightness} twin, with an id of its own, in ${twin.folder}.${joined}`);
}

/** An override was chosen for the one brightness, so only a locked colour stays in the other. */
function inOtherHalf(doc: ThemeDocument, { brand }: Membership, brightness: Brightness): ThemeFiles {
  const options = { brightness, locks: locksOf(doc) };
  const { overrides } = inStep(doc.design, doc.files, brand, options);
  const reset = overrides.flatMap(({ kind, key }) => (kind === 'color' ? key : []));
  return inStep(doc.design, doc.files, brand, { ...options, reset }).files;
}
