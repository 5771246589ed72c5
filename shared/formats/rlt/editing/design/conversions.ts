import type { Conversion, ValueType } from '../../../contract/data';
import { findConverter } from '../../language/converters';
import { inWords } from './labels';

interface Offer extends Conversion {
  suits: readonly ValueType[];
}

const offer = (suits: readonly ValueType[], id: string, label: string, parameter?: string): Offer => ({
  suits,
  id,
  label,
  parameter,
});

/** Those that change how a value reads. The ones that answer a question belong to conditions. */
const OFFERS = [
  offer(['text'], 'StringToUpperString', 'UPPER CASE'),
  offer(['text'], 'StringToLowerString', 'lower case'),
  offer(['text'], 'TruncateString', 'Shorten to', '12'),
  offer(['text'], 'MaxStringLength', 'First letters', '3'),
  offer(['number'], 'NumberZeroToEmpty', 'Nothing for 0'),
  offer(['number'], 'NumberToSignedString', 'With its sign'),
  offer(['number'], 'NumberAbs', 'Without its sign'),
  offer(['number'], 'NumberGroupWithSeparator', 'Thousands with', ','),
  offer(['number'], 'NumberAdd', 'Plus', '1'),
  offer(['number'], 'NumberSubtract', 'Minus', '1'),
  offer(['number'], 'NumberMultiply', 'Times', '2'),
  offer(['number'], 'NumberDivide', 'Divided by', '2'),
  offer(['number'], 'PercentOf', 'Per cent of', '100'),
  offer(['number'], 'TemperatureCelciusToFahrenheit', 'In °F'),
  offer(['date'], 'DateToDayOfMonth', 'Day'),
  offer(['date'], 'DateToMonthInWords', 'Month'),
  offer(['date'], 'DateToMonth', 'Month’s number'),
  offer(['date'], 'DateToYear', 'Year'),
  offer(['date'], 'DateToTime', 'Time'),
  offer(['date'], 'DateCustomFormat', 'Date as', 'd MMM yyyy'),
  offer(['boolean'], 'BoolReverse', 'The opposite'),
];

export function conversionsFor(type: ValueType): Conversion[] {
  return OFFERS.filter(({ suits }) => suits.includes(type)).map(({ id, label, parameter }) => ({
    id,
    label,
    parameter,
  }));
}

/** Undefined for a converter that the app does not have. */
export function conversionNamed(name: string, parameter: string | undefined): Conversion | undefined {
  const id = findConverter(name)?.name;
  if (id === undefined) return undefined;
  return { id, label: OFFERS.find((each) => each.id === id)?.label ?? inWords(id), parameter };
}
