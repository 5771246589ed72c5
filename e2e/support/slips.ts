// Puts one slip into a JSON text, as a person might make it.
import { tokensOf } from '../../shared/document/slips/grammar';

const isPlain = (written) =>
  /^"[\p{L}_][\p{L}\d_ .-]*[\p{L}\d]"$/u.test(written) && !/^"(true|false|null|none)"$/i.test(written);
const requoted = (open, close) => (written) => open + written.slice(1, -1) + close;
const of = (kinds, change, suits = () => true) => ({ kinds, change, suits });
const hasNoQuote = (written) => !/['"“”‘’]/.test(written.slice(1, -1));

/** For each slip: the tokens that it can befall, and what it makes of one. */
export const SLIPS = {
  'no comma': of([','], () => ''),
  'two commas': of([','], () => ',,'),
  'an Arabic comma': of([','], () => '،'),
  'a full-width comma': of([','], () => '，'),
  'a semicolon': of([','], () => ';'),
  'no colon': of([':'], () => ''),
  'a full-width colon': of([':'], () => '：'),
  'an equals sign': of([':'], () => ' ='),
  'a no-break space': of([':'], () => ':\u00a0'),
  'no closing quote': of(['text'], requoted('"', '')),
  'no opening quote': of(['text'], requoted('', '"')),
  'no quotes': of(['text'], requoted('', ''), isPlain),
  'single quotes': of(['text'], requoted("'", "'"), hasNoQuote),
  'curly quotes': of(['text'], requoted('“', '”'), hasNoQuote),
  'a curly closing quote': of(['text'], requoted('"', '”'), hasNoQuote),
  'a capital': of(
    ['literal'],
    (word) => word[0].toUpperCase() + word.slice(1),
    (word) => /^[tfn]/.test(word),
  ),
  'no closing brace': of(['}'], () => ''),
  'no closing bracket': of([']'], () => ''),
  'no opening brace': of(['{'], () => ''),
  'no opening bracket': of(['['], () => ''),
  'two closing braces': of(['}'], () => '}}'),
};

/** @param choice Any whole number. Undefined where the text has no place for that slip. */
export function withSlip(text, name, choice) {
  const { kinds, change, suits } = SLIPS[name];
  const writtenAt = ({ offset, length }) => text.slice(offset, offset + length);
  const places = [...tokensOf(text)].filter((token) => kinds.includes(token.kind) && suits(writtenAt(token)));
  const place = places[choice % places.length];
  return (
    place && {
      text: text.slice(0, place.offset) + change(writtenAt(place)) + text.slice(place.offset + place.length),
      offset: place.offset,
    }
  );
}
