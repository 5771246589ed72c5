// What a review page says under each heading.
import { html } from 'hono/html';
import { toCss } from '../../../shared/color/rgba';
import { formatRatio } from '../../../shared/legibility/measurement';
import { count } from '../../../shared/wording';
import { FIGURES, PANGRAM } from '../fonts';
import type { Changes, FontSheet, Pairing, PaletteSheet, Shot, ThemeSheet } from '../model';
import type { Quality } from '../quality';
import { shotsOf } from '../shoot';
import { chip, comparison, figure, heading, hex, plain, words, type Html } from './parts';

const MOST_LISTED = 24;
const LEAD_WIDTH = 1200;
const LONGEST_VALUE = 300;
/** WCAG 2's least ratios. */
const GRADES = [
  { ratio: 7, name: 'AAA', tone: 'good' },
  { ratio: 4.5, name: 'AA', tone: 'good' },
  { ratio: 3, name: 'Large text only', tone: 'fair' },
];
const TOO_LOW = { name: 'Too low for text', tone: 'poor' };

export function views({ galleries, remarks, notes, changes }: ThemeSheet, level: number): Html {
  // A mark on every view would say nothing.
  const isAll = shotsOf({ galleries }).length === changes.views.length;
  const changed = new Set(isAll ? [] : changes.views.map(({ key }) => key));
  return html`${remarks.map((remark) => html`<p class="remark">${words(remark, LONGEST_VALUE)}</p>`)}
  ${notes.map((note) => html`<p class="aside note">${words(note, LONGEST_VALUE)}</p>`)}
  ${galleries.length === 0 && html`<p class="aside">This theme has no views yet.</p>`}
  ${galleries.map(
    ({ title, isSmall, shots, remark }) =>
      html`${title && heading(level, words(title))}
        <div class="gallery ${isSmall ? 'small' : hasLead(shots) ? 'led' : ''}">
          ${shots.map((shot) => figure(shot, changed.has(shot.key)))}
        </div>
        ${remark && html`<p class="aside">${words(remark)}</p>`}`,
  )}`;
}

/** Of an odd number of pictures of one size, a large first one takes a whole row, which leaves no gap in the last. */
function hasLead(shots: readonly Shot[]): boolean {
  const art = shots[0]?.art;
  const isAlike = shots.every((shot) => shot.art?.width === art?.width && shot.art?.height === art?.height);
  return (
    shots.length % 2 === 1 &&
    isAlike &&
    art?.kind === 'picture' &&
    art.width >= Math.max(LEAD_WIDTH, art.height)
  );
}

export function palettes(sheets: readonly PaletteSheet[], level: number): Html {
  if (sheets.length === 0) return html`<p class="aside">This theme sets no colours of its own.</p>`;
  return html`${sheets.map(
      ({ title, main, others, unlisted, pairings }) =>
        html`${title && heading(level, words(title))}
          <ul class="swatches">
            ${main.map(({ label, color }) => html`<li>${chip(color)}<b>${words(label)}</b>${hex(color)}</li>`)}
          </ul>
          ${
            others.length > 0 &&
            html`<ul class="chips">
              ${others.map(({ label, color }) => html`<li>${chip(color)}<span>${words(label)}${hex(color)}</span></li>`)}
            </ul>`
          }
          ${unlisted > 0 && html`<p class="aside">And ${count(unlisted, 'more colour')}.</p>`}
          <ul class="pairings" aria-label="Contrast">
            ${pairings.map(pairing)}
          </ul>`,
    )}
    <p class="aside">
      Contrast is by WCAG 2. Text needs 4.5 to 1 for level AA, and 7 to 1 for AAA. Large text needs 3 to 1.
    </p>`;
}

function pairing({ label, ink, ground, ratio }: Pairing): Html {
  const { name, tone } = GRADES.find((grade) => ratio >= grade.ratio) ?? TOO_LOW;
  return html`<li>
    <span class="sample" style="color:${toCss(ink)};background:${toCss(ground)}" aria-hidden="true"></span>
    <span
      >${words(label)}<span class="ratio"
        ><b>${formatRatio(ratio, 1)} : 1</b> <span class="tag ${tone}">${name}</span></span
      ></span
    >
  </li>`;
}

export function fonts(sheets: readonly FontSheet[]): Html {
  if (sheets.length === 0) return html`<p class="aside">This theme names no font of its own.</p>`;
  return html`<ul class="fonts">
    ${sheets.map(
      ({ family, cuts, remark, specimen, list = [] }) =>
        html`<li>
          <b>${words(family)}</b>
          <p>${[cuts.join(', '), remark].filter(Boolean).join(' · ')}</p>
          ${
            specimen
              ? html`<img
                  alt="A specimen of ${plain(family)}"
                  width="${specimen.width}"
                  height="${specimen.height}"
                  src="${specimen.url}"
                />`
              : html`<div class="live" style="font-family:${list.map(cssFamily).join()}">
                  <span>Aa Gg Rr 123</span>${PANGRAM}<br />${FIGURES}
                </div>`
          }
        </li>`,
    )}
  </ul>`;
}

/** A generic family, such as `serif`, counts only without quotes. */
function cssFamily(family: string): string {
  const name = family.replace(/[^\p{L}\d _.-]/gu, '');
  return /^[a-z-]+$/.test(name) ? name : `'${name}'`;
}

function since({ version }: Changes): string {
  return version ? `version ${plain(version, MOST_LISTED)}` : 'the published version';
}

/** In a few words. */
export function standingOf(changes: Changes): string {
  return {
    changed: `Changed since ${since(changes)}`,
    unchanged: `The same as ${since(changes)}`,
    unpublished: 'Not published yet',
    unreadable: 'Not compared',
  }[changes.standing];
}

export function changesIn(changes: Changes, { pairs }: Quality): Html {
  const { standing, colors, facts, views: changed } = changes;
  if (standing !== 'changed')
    return html`<p class="statement">
      ${
        {
          unchanged: `Nothing that shows has changed since ${since(changes)} was published.`,
          unpublished: 'This theme has not been published yet, so all of it is new.',
          unreadable:
            'The published version could not be read when this page was made, so there is no comparison.',
        }[standing]
      }
    </p>`;
  const tally = [
    [colors.length, 'colour'],
    [facts.length, 'detail'],
    [changed.length, 'view'],
  ] as const;
  const rest = changed.length - pairs;
  const more = (list: readonly unknown[], noun: string): Html | false =>
    list.length > MOST_LISTED &&
    html`<p class="aside">And ${count(list.length - MOST_LISTED, `more ${noun}`)}.</p>`;
  return html`<p class="statement">
      Changed since ${since(changes)}:
      ${tally.flatMap(([amount, noun]) => (amount > 0 ? count(amount, noun) : [])).join(', ')}.
    </p>
    ${
      colors.length > 0 &&
      html`<ul class="recolored">
        ${colors.slice(0, MOST_LISTED).map(
          ({ label, before, after }) =>
            html`<li>
              <span class="duo">${chip(before)}${chip(after)}</span>
              <span><b>${words(label)}</b><span>${hex(before)} to ${hex(after)}</span></span>
            </li>`,
        )}
      </ul>`
    }
    ${more(colors, 'colour')}
    ${
      facts.length > 0 &&
      html`<dl class="facts">
        ${facts.slice(0, MOST_LISTED).map(
          ({ label, before, after }) =>
            html`<div>
              <dt>${words(label)}</dt>
              <dd>
                ${words(after, LONGEST_VALUE)}
                ${before !== undefined && html`<span>was ${words(before, LONGEST_VALUE)}</span>`}
              </dd>
            </div>`,
        )}
      </dl>`
    }
    ${more(facts, 'detail')}
    ${changed.slice(0, pairs).map(({ before, after, label }) => comparison(before, after, label))}
    ${rest > 0 && html`<p class="aside">${count(rest, 'more view')} changed too.</p>`}`;
}
