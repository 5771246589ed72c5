import { formatHex, parseLooseHex } from '../../../color/hex';
import { parseCssColor } from '../../../color/css';
import type { Source } from '../../../document/pointer';
import { closestWord } from '../../../spelling';
import { listOf, quote } from '../../../wording';
import type { Schema } from '../../contract/schema';
import { replaceWith } from '../../contract/schema-findings';
import { parseColor } from '../language/color';
import { toNumber } from '../language/value';
import { BLOCK } from '../schemas/block';
import { COLUMN } from '../schemas/options';
import type { Report } from './report';

const MOST_LISTED = 12;
/** Margins, gaps and positions may be negative, and are so in real themes. */
const SIZE_KEY = /^((Min|Max|Row|Header)?(Width|Height)(Percent)?|FontSize|BorderRadius[TB][LR])$/;
const SIZES = new Set([BLOCK, COLUMN].flatMap(sizesIn));

function sizesIn({ properties = {} }: Schema): Schema[] {
  return Object.entries(properties).flatMap(([key, schema]) =>
    SIZE_KEY.test(key) ? schema : sizesIn(schema),
  );
}

/**
 * Judges a value that needs no data to be known.
 * @param isAsWritten False when it came through a variable or an argument, so that no fix can go here.
 */
export function checkLiteral(
  written: string,
  schema: Schema,
  source: Source,
  report: Report,
  isAsWritten = true,
): void {
  const text = written.trim();
  if (text === '' || text === 'null') return;
  const refuse = (code: string, fault: string, better?: string): void => {
    const fixes = better === undefined || !isAsWritten ? [] : [replaceWith(source.pointer, better)];
    report.add('warning', code, source, `${quote(text)} ${fault}`, { fixes });
  };
  const isNumber = (part: string): boolean => toNumber(part) !== undefined;

  if (schema.enum && !schema.enum.some((option) => option.toLowerCase() === text.toLowerCase())) {
    const options =
      schema.enum.length > MOST_LISTED ? 'a known choice' : `one of ${listOf(schema.enum, 'or')}`;
    // A render type that is close to none may be newer than the studio.
    const isVital =
      schema === BLOCK.properties?.BlockType ||
      (/\/rendertype$/i.test(source.pointer) && closestWord(text, schema.enum) !== undefined);
    report.unknown(
      isVital ? 'error' : 'warning',
      'schema/choice',
      source,
      `${quote(text)} is not ${options}.`,
      text,
      () => schema.enum ?? [],
    );
  } else if (schema.format === 'color' && !parseColor(text)) {
    // Of four digits, either end could be the alpha.
    const meant = /^#?\w{4}$/.test(text)
      ? parseCssColor(text)
      : (parseCssColor(text) ?? parseLooseHex(text, 'first'));
    refuse(
      'color/invalid',
      'is not a colour. Write #RRGGBB, #AARRGGBB with alpha first, or R,G,B,A.',
      meant && formatHex(meant, 'first'),
    );
  } else if (schema.format === 'edges') {
    const sides = text.split(',');
    const isGood =
      [1, 2, 4].includes(sides.length) && sides.every((side) => side.trim() === '' || isNumber(side));
    if (!isGood)
      refuse(
        'schema/type',
        'must be one number, two (horizontal, vertical) or four (left, top, right, bottom), with commas between.',
      );
  } else if (schema.format === 'corners') {
    const corners = text.split(',');
    if (![1, 4].includes(corners.length) || !corners.every((corner) => (toNumber(corner) ?? -1) >= 0))
      refuse(
        'schema/type',
        'must be one number from 0 up, or four (top left, top right, bottom right, bottom left) with commas between.',
      );
  } else if (schema.format === 'length' && !isNumber(text) && !/^(\*|auto)$/i.test(text)) {
    refuse('schema/type', 'is not a size. Write a number of pixels, * or auto.');
  } else if (SIZES.has(schema) && (toNumber(text) ?? 0) < 0) {
    refuse('size/negative', 'is below 0, which no size can be.');
  } else if (schema.type === 'number' && !isNumber(text)) refuse('schema/type', 'is not a number.');
  else if (schema.type === 'boolean' && !/^(true|false)$/i.test(text) && !isNumber(text))
    refuse('schema/type', 'is neither true nor false.');
}
