// Writes a review page. The window and the command line both come through here.
import { basename, resolve } from 'node:path';
import { StudioError, toFailure } from '../../shared/errors';
import type { ReviewReport } from '../../shared/review/report';
import { formatBytes, slugify } from '../../shared/wording';
import { isBrand } from '../brand/is-brand';
import { loadBrand, type LoadedBrand } from '../brand/load';
import { requireReplaceable, writeOutput, type OverwriteRules } from '../packaging/overwrite';
import { loadTheme, type Theme } from '../workspace/theme';
import { brandSheet } from './brand-sheet';
import { brandPage, GENERATOR, themePage } from './page/page';
import { readPublished, type Published, type Sources } from './published';
import { QUALITIES, REVIEW_LIMITS, type Quality } from './quality';
import { reviewTheme, type Reviewed, type Viewed } from './theme-sheet';

export interface ReviewOptions extends Sources {
  /** The file, or a folder in which it is named after its subject. */
  out: { file: string } | { folder: string };
  rules: OverwriteRules;
  format?: string;
  /** Adds the apps that a theme is shown on, and says how it is looked at. */
  view: (theme: Theme) => Promise<Omit<Viewed, 'path'>>;
  signal?: AbortSignal;
  /** @param share From 0 to 1. It starts again when the page has to be made smaller. */
  onProgress?: (share: number, label: string) => void;
  limits?: Pick<typeof REVIEW_LIMITS, 'aimedBytes' | 'bytes'>;
}

interface Commission {
  brand?: LoadedBrand;
  themes: { path: string; theme: Theme; published?: Published }[];
  leftOut: ReviewReport['leftOut'];
}

type Draft = Pick<ReviewReport, 'themes' | 'leftOut' | 'warnings'> & { content: Buffer };

const LONGEST_STEM = 80;

/** @param path A theme, or a brand's folder. */
export async function writeReview(path: string, options: ReviewOptions): Promise<ReviewReport> {
  const { rules, signal, limits = REVIEW_LIMITS } = options;
  const commission = await load(path, options.format);
  const file = fileFor(commission, options.out);
  const resembles = (existing: Buffer): boolean => existing.includes(GENERATOR);
  // A refusal should not come after the wait.
  await requireReplaceable({ file, content: Buffer.from(GENERATOR), resembles }, rules);

  const [best, ...lesser] = QUALITIES;
  let draft = await draftOf(commission, best, options);
  for (const quality of lesser) {
    if (draft.content.length <= limits.aimedBytes) break;
    draft = await draftOf(commission, quality, options);
    draft.warnings.push(`To fit in an e-mail, its pictures are smaller than usual.`);
  }
  const { content, ...report } = draft;
  if (content.length > limits.bytes)
    throw new StudioError(
      'limit/review',
      `The page would be ${formatBytes(content.length)} with its smallest pictures, over the limit of ${formatBytes(limits.bytes)}. Review ${commission.brand ? 'one theme' : 'one --entry or --language'} at a time.`,
    );
  if (content.length > limits.aimedBytes)
    report.warnings.push(
      `The page is over ${formatBytes(limits.aimedBytes)}, which some mail servers refuse.`,
    );
  signal?.throwIfAborted();
  await writeOutput({ file, content, resembles }, rules);
  return { file, bytes: content.length, ...report };
}

async function load(path: string, format: string | undefined): Promise<Commission> {
  if (!isBrand(path)) return { themes: [{ path, theme: await loadTheme(path, format) }], leftOut: [] };
  const brand = await loadBrand(path);
  return {
    brand,
    themes: brand.members.flatMap(({ folder, theme }) => (theme ? { path: folder, theme } : [])),
    leftOut: brand.members.flatMap(({ folder, failure }) =>
      failure ? { path: folder, error: failure } : [],
    ),
  };
}

function nameOf({ format, files, entry }: Theme): string {
  return format.identify(files, entry).name ?? format.label;
}

function fileFor({ brand, themes }: Commission, out: ReviewOptions['out']): string {
  const name = brand?.name ?? themes.map(({ theme }) => nameOf(theme)).join();
  const stem = slugify(name).slice(0, LONGEST_STEM) || (brand ? 'brand' : 'theme');
  const file = 'file' in out ? resolve(out.file) : resolve(out.folder, `${stem}-review.html`);
  if (!/\.html?$/i.test(file))
    throw new StudioError('usage/arguments', `${file} is no name for a web page. End it in .html.`);
  return file;
}

async function draftOf(commission: Commission, quality: Quality, options: ReviewOptions): Promise<Draft> {
  const { brand, themes } = commission;
  const { signal, onProgress } = options;
  const [reviews, leftOut]: [Reviewed[], Draft['leftOut']] = [[], [...commission.leftOut]];
  for (const [index, member] of themes.entries()) {
    const { path, theme } = member;
    const onView = (done: number, total: number): void => {
      // The comparison follows the last view.
      onProgress?.((index + (0.9 * done) / total) / themes.length, nameOf(theme));
    };
    onView(0, 1);
    try {
      member.published ??= await readPublished(theme, options);
      const run = { quality, painted: new Map(), signal, onView };
      reviews.push(
        await reviewTheme({ path, ...(await options.view(theme)) }, member.published, run, brand?.name),
      );
    } catch (error) {
      if (!brand || signal?.aborted) throw error;
      leftOut.push({ path, error: toFailure(error) });
    }
  }
  const sheets = reviews.map(({ sheet }) => sheet);
  const names = leftOut.map(({ path }) => basename(path));
  const family = brand && (await brandSheet(brand, sheets, names));
  const pages = family ? [brandPage(family, quality)] : sheets.map((sheet) => themePage(sheet, quality));
  return {
    content: Buffer.from((await Promise.all(pages)).join('')),
    themes: reviews.map(({ report }) => report),
    leftOut,
    warnings: [
      ...(family?.warnings ?? []),
      ...leftOut.map(({ path, error }) => `${basename(path)} is not on the page. ${error.message}`),
      ...reviews.flatMap(({ warnings }) => warnings),
    ],
  };
}
