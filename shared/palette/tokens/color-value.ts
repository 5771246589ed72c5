// One value of a token file as a colour, once its references are written out.
import { computedColor } from '../../color/computed';
import { SPACES, splitOutside } from '../../css/values';
import { quote } from '../../wording';
import { wordsOf, type Token } from './token';

const LOOKS_LIKE_COLOR = /^(#\S*$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\()/i;
const OTHER_KINDS = new Set(
  `font weight weights family size spacing space padding margin inset gap radius width height offset ease easing
  duration animation transition opacity scale ratio index`.split(/\s+/),
);
const NUMBER = String.raw`([+-]?\d*\.?\d+)(%|deg)?`;
const TRIPLE = new RegExp(String.raw`^${NUMBER}[\s,]+${NUMBER}[\s,]+${NUMBER}(?:\s*/\s*([\d.]+%?))?$`);

/** For a value with no stated type, where `black` may be a weight and `4 8 12` a padding. */
export function isNamedAsOtherKind(name: string): boolean {
  const words = wordsOf(name);
  return words.some((word) => OTHER_KINDS.has(word)) && !words.some((word) => /^(colou?rs?|bg)$/.test(word));
}

/** The channels without their function, as Tailwind and Bootstrap keep them. Their shape says which it is. */
function wrapped(text: string, usedIn: string | undefined): string {
  const match = TRIPLE.exec(text);
  if (!match) return text;
  const [, a = '', aUnit = '', b = '', bUnit = '', c = '', cUnit = '', alpha = '1'] = match;
  const isOklch =
    !bUnit && Number(b) < 0.5 && (aUnit === '%' || (Number(a) <= 1 && `${a}${b}`.includes('.')));
  const isRgb = !`${aUnit}${bUnit}${cUnit}` && [a, b, c].every((each) => +each >= 0 && +each <= 255);
  const isHsl = aUnit !== '%' && bUnit === '%' && cUnit === '%';
  const space = usedIn ?? (isHsl ? 'hsl' : isOklch ? 'oklch' : isRgb ? 'rgb' : undefined);
  return space ? `${space}(${a}${aUnit} ${b}${bUnit} ${c}${cUnit} / ${alpha})` : text;
}

/** @param usedIn The colour function that the file puts this value into. */
export function tokenOf(
  name: string,
  written: string,
  { isColor = false, usedIn }: { isColor?: boolean; usedIn?: string } = {},
): Token {
  const text = written.trim();
  const isMeant = isColor || (LOOKS_LIKE_COLOR.test(text) && splitOutside(text, `,${SPACES}`).length === 1);
  if (!isMeant && !usedIn && isNamedAsOtherKind(name)) return { name };
  // Figma copies hex digits without their `#`. Six decimal digits may as well be a number.
  const isBareHex = /^[\da-f]{6}$/i.test(text) && (isColor || /^0|[a-f]/i.test(text));
  const color = computedColor(isBareHex ? `#${text}` : wrapped(text, usedIn));
  if (color) return { name, color };
  return isMeant ? { name, fault: `${quote(text)} is not a colour that can be read.` } : { name };
}
