// A file's content in drafts and history. Version 1 held texts only, some in an encoding that had been guessed.
import * as v from 'valibot';
import { ENCODINGS } from '../../shared/document/encoding';
import type { Content } from '../../shared/theme/unsaved';
import type { AssetStore } from './asset-store';

/** A migration gives bytes where it cannot vouch for the text. */
export type StoredContent = Content | { undecoded: Uint8Array };

/** What version 1 read the bytes 0x80 to 0x9F as. It read the rest as Latin-1. */
const GUESSED_LETTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

export const TextV1Schema = v.object({
  text: v.string(),
  encoding: v.picklist([...ENCODINGS, 'utf-16le', 'utf-16be', 'windows-1252']),
});

/** A guess is taken back, so that the designer says which encoding the bytes are in. */
export function contentOfV1({ text, encoding }: v.InferOutput<typeof TextV1Schema>): StoredContent {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return { text, encoding: `${encoding}-bom` };
  if (encoding !== 'windows-1252') return { text, encoding };
  const codes = Array.from(text, (letter) =>
    GUESSED_LETTERS.includes(letter) ? 0x80 + GUESSED_LETTERS.indexOf(letter) : letter.charCodeAt(0),
  );
  // Version 1 saved a text as UTF-8 once other letters had been typed into it.
  const isUtf8 = codes.some((code) => code > 0xff) || codes.every((code) => code < 0x80);
  return isUtf8 ? { text, encoding: 'utf-8' } : { undecoded: Uint8Array.from(codes) };
}

export async function toContent(stored: StoredContent, assets: AssetStore): Promise<Content> {
  return 'undecoded' in stored ? { copy: await assets.add(stored.undecoded) } : stored;
}
