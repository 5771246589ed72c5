// The small pieces of a review page. `html` escapes every value that is put into it.
import { html } from 'hono/html';
import { toCss, type Rgba } from '../../../shared/color/rgba';
import { clamp, type Size } from '../../../shared/scene/box';
import type { Art, Frame, Shot } from '../model';
import { hexOf } from '../palette';

export type Html = ReturnType<typeof html>;

const LONGEST_TEXT = 120;
/** The shapes that a row is shared out by. A narrower picture would leave no room for its caption. */
const RATIO = { least: 0.5, most: 3.5 };

/** A theme's own words: cut short, and kept from turning the direction of the words around them. */
export function words(text: string, longest = LONGEST_TEXT): Html {
  return html`<bdi>${plain(text, longest)}</bdi>`;
}

export function plain(text: string, longest = LONGEST_TEXT): string {
  const letters = Array.from(text.slice(0, longest * 2).replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' '));
  return letters.length > longest ? `${letters.slice(0, longest).join('')}…` : letters.join('');
}

/** A theme's parts lie one level deeper in a brand's page. */
export function heading(level: number, content: Html | string): Html {
  return html`<h${level}>${content}</h${level}>`;
}

export function chip(color: Rgba): Html {
  return html`<span class="chip" style="--color:${toCss(color)}"></span>`;
}

export function hex(color: Rgba): Html {
  return html`<span class="hex">${hexOf(color)}</span>`;
}

/**
 * What is in a frame can be neither focused nor run.
 * @param scrolls Whether the Tab key stops at it, so that the arrow keys scroll it. Otherwise it stands as a picture.
 */
function frame(
  { html: content }: Frame,
  { width, height }: Size,
  label: string,
  kind: string,
  scrolls = false,
): Html {
  const [ofBox, ofFrame] = scrolls
    ? ['', '']
    : [html`role="img" aria-label="${plain(label)}"`, html`aria-hidden="true" tabindex="-1"`];
  return html`<div class="frame ${kind}" style="--w:${width};--h:${height}" ${ofBox}>
    <iframe sandbox="" ${ofFrame} title="${plain(label)}" srcdoc="${content}"></iframe>
  </div>`;
}

/** As wide as the `--fit` of what it lies in. */
export function artwork(art: Art, label: string): Html {
  if (art.kind === 'frame') return frame(art, art, label, 'desktop');
  const { url, width, height, isRound } = art;
  return html`<img
    class="picture ${isRound ? 'round' : ''}"
    alt="${plain(label)}"
    width="${width}"
    height="${height}"
    src="${url}"
  />`;
}

/** A click enlarges a picture. It is a checkbox, since the page has no script. */
function enlargeable(art: Art, label: string): Html {
  if (art.kind === 'frame')
    return html`<div class="windows ${art.phone ? 'both' : ''}">
      ${frame(art, art, label, 'desktop', true)}
      ${art.phone && frame(art, art.phone, `${label}, on a phone`, 'phone', true)}
    </div>`;
  return html`<label class="zoom" style="--w:${art.width};--h:${art.height}">
    <input type="checkbox" aria-label="Enlarge ${plain(label)}" />
    <span>${artwork(art, label)}</span>
  </label>`;
}

export function figure({ label, fullLabel, note, art }: Shot, isChanged: boolean): Html {
  const kind = art?.kind === 'picture' ? 'shaped' : art?.phone ? 'wide' : '';
  const ratio = art ? clamp(art.width / art.height, RATIO.least, RATIO.most) : 1;
  return html`<figure class="${kind}" style="--ratio:${ratio.toFixed(3)}">
    ${art ? enlargeable(art, fullLabel) : html`<p class="absent">This view could not be drawn.</p>`}
    <figcaption>
      <b>${words(label)}</b>
      ${note && html`<span>${words(note)}</span>`} ${isChanged && html`<span class="tag">Changed</span>`}
    </figcaption>
  </figure>`;
}

export function comparison(before: Art, after: Art, label: string): Html {
  const side = (art: Art, name: string): Html =>
    html`<figure>
      ${enlargeable(art.kind === 'frame' ? { ...art, phone: undefined } : art, `${label}, ${name.toLowerCase()}`)}
      <figcaption><b>${name}</b> <span>${words(label)}</span></figcaption>
    </figure>`;
  return html`<div class="gallery pair">${side(before, 'Before')} ${side(after, 'Now')}</div>`;
}
