// Numbers as people type them.

/** Arabic, Persian and full-width digits and signs, as ASCII's. */
export function westernDigits(text: string): string {
  return text
    .replace(/[٠-٩۰-۹０-９]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[٫．]/g, '.')
    .replace(/[−－]/g, '-');
}

/** What a field's text means, or why it means nothing. */
export type Reading<Value> = { value: Value } | { fault: string };

export interface NumberRules {
  min?: number;
  max?: number;
  isWhole?: boolean;
  /** It may be typed after the number. */
  unit?: string;
}

export function readNumber(typed: string, rules: NumberRules = {}): Reading<number> {
  const { min = -Infinity, max = Infinity, isWhole, unit = '' } = rules;
  const whole = westernDigits(typed).trim().toLowerCase();
  const text = unit !== '' && whole.endsWith(unit) ? whole.slice(0, -unit.length).trimEnd() : whole;
  const range =
    min > -Infinity
      ? ` from ${min} ${max < Infinity ? `to ${max}` : 'up'}`
      : max < Infinity
        ? ` up to ${max}`
        : '';
  const wanted = `Type a ${isWhole ? 'whole ' : ''}number${range}.`;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text))
    return {
      fault: `${text} could be ${text.replace(',', '')} or ${text.replace(',', '.')}. Type one of those.`,
    };
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(text)) return { fault: wanted };
  const value = Number(text.replace(',', '.'));
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return { fault: `This number is too long. ${wanted}` };
  if (value < min || value > max)
    return { fault: `${text} is too ${value < min ? 'small' : 'large'}. ${wanted}` };
  return isWhole && !Number.isInteger(value) ? { fault: wanted } : { value };
}
