// Bringing one theme in step with a brand. It is pure, so the board previews with what applying writes.
import { contrastRatio } from '../color/rgba';
import { lastKey, type Source } from '../document/pointer';
import type { FormatDesign } from '../formats/contract/design';
import type { ThemeFiles } from '../theme/files';
import { stepAssets } from './assets';
import type { Brand } from './brand';
import { stepColors } from './colors';
import { LOGO_CONTRAST, stepIcon } from './icon';
import { withMemberNote } from './note';
import { readPlace, Step, type Override, type StepOptions } from './step';

export type { Override, StepOptions };

export interface InStep {
  /** The same map where nothing changes. Painted pictures may be stale: a preview draws them as they will be. */
  files: ThemeFiles;
  overrides: Override[];
  /** Where the brand's colour is not legible, or the theme has no place for something. */
  caveats: string[];
}

/** Throws a `StudioError` for a theme that is too broken to edit. */
export function inStep(design: FormatDesign, files: ThemeFiles, brand: Brand, options: StepOptions): InStep {
  const step = new Step(files, options);
  const palette = stepColors(step, design, brand.colors);
  stepAssets(step, design, brand);
  stepIcon(step, design, brand.logo, palette);

  const [ink, ground] = [brand.logo?.ink, palette.background];
  const showsLogo = Object.values(step.note.files).some(({ copy }) => copy === brand.logo?.file.copy);
  if (showsLogo && ink && ground && contrastRatio(ink, ground) < LOGO_CONTRAST)
    step.remark(`The logo is hard to see on this ${options.brightness} theme.`);

  const restored = stepStrays(step);
  const result = withMemberNote(step.files, step.note);
  if (restored) return inStep(design, result, brand, { ...options, reset: [] });
  return { files: result, overrides: step.overrides, caveats: step.caveats };
}

/**
 * Places that the format no longer offers, such as a colour that now names another.
 * @returns Whether one was reset, and so is a place again.
 */
function stepStrays(step: Step): boolean {
  let restored = false;
  for (const [key, { set, color }] of Object.entries(step.note.places)) {
    if (step.seen.has(key)) continue;
    const source = sourceOf(key, step.files);
    const current = source && readPlace(step.files, source);
    if (!source || current === undefined || current === set) continue;
    if (step.options.reset?.includes(key)) {
      step.write(source, set);
      restored = true;
      continue;
    }
    const kind = color !== undefined ? 'color' : /font/i.test(key) ? 'font' : 'logo';
    const [own, brand] = [{ text: String(current) }, { text: String(set ?? 'Not set') }];
    step.overrides.push({ key, kind, name: lastKey(source.pointer), source, own, brand });
  }
  step.flush();
  return restored;
}

/** A file's name may hold a `#` too. */
function sourceOf(key: string, files: ThemeFiles): Source | undefined {
  const file = [...files.keys()].find((path) => key.startsWith(`${path}#/`));
  return file === undefined ? undefined : { file, pointer: key.slice(file.length + 1) };
}
