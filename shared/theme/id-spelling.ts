import CRC32 from 'crc-32';
import { slugify } from '../wording';

const TAG_LENGTH = 8;
/** Leaves room for a tag within the 64 characters of the strictest format. */
const MOST_STEM_CHARACTERS = 55;
const TAG = new RegExp(`[-_][0-9a-f]{${TAG_LENGTH}}$`);
/** A letter, digit or emoji that a slug drops. */
const LOST_IN_SLUG = /(?![\0-\x7f])[\p{L}\p{N}\p{So}]/u;

/** The id with an ending that stands for `seed`, in place of any that it had. */
export function tagged(id: string, seed: string, separator = '-'): string {
  const tag = (CRC32.str(seed) >>> 0).toString(16).padStart(TAG_LENGTH, '0');
  return (id.replace(TAG, '').slice(0, MOST_STEM_CHARACTERS) || 'theme') + separator + tag;
}

export function isTagged(id: string): boolean {
  return TAG.test(id);
}

/** A name's slug. Where the slug loses part of the name, a tag stands for the whole, so that names stay apart. */
export function idFromName(name: string, mostCharacters = MOST_STEM_CHARACTERS): string {
  const slug = slugify(name);
  const isWhole = slug !== '' && slug.length <= mostCharacters && !LOST_IN_SLUG.test(name.normalize('NFKD'));
  return isWhole ? slug : tagged(slug, name.normalize('NFC').trim().toLowerCase());
}
