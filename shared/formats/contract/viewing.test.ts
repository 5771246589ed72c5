import { expect, test } from 'vitest';
import { changeViewing, isLayerHidden, optionOf, viewingChangeFor } from './viewing';

const withOption = (viewing, name, value) =>
  changeViewing(viewing, viewingChangeFor({ field: 'options', name }, value));

test('options add up whatever their letter case, until a preset is chosen', () => {
  const viewing = withOption(withOption({ language: 'ar' }, 'Rows', 12), 'ShowFlags', true);
  expect([optionOf(viewing, 'ROWS'), optionOf(viewing, 'showflags')]).toEqual([12, true]);
  expect(changeViewing(viewing, { preset: 'Loud' })).toEqual({ language: 'ar', preset: 'Loud' });
});

test('an option may have the name of a member of every object', () => {
  expect(optionOf({ options: {} }, 'constructor')).toBeUndefined();
  expect(optionOf(withOption(withOption({}, '__proto__', 'a'), 'b', 1), '__proto__')).toBe('a');
});

test('showing one layer leaves the others hidden', () => {
  const viewing = changeViewing({ hiddenLayers: { a: true, b: true } }, { hiddenLayers: { a: false } });
  expect([isLayerHidden(viewing, 'a'), isLayerHidden(viewing, 'b')]).toEqual([false, true]);
});

test('a change that changes nothing gives the same object', () => {
  const viewing = withOption({ entry: 'dark.json' }, 'rows', 3);
  expect(changeViewing(viewing, { entry: 'dark.json', options: { rows: 3 } })).toBe(viewing);
});
