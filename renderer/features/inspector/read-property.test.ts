import { expect, test } from 'vitest';
import { readProperty } from './read-property';

const refused = { fault: expect.any(String) };

test.each([
  ['color', '#112233', '#12345', refused],
  ['color', '#112233', '#f00', { value: '#FF0000' }],
  ['color', '#112233', '#aabbcc', { value: '#aabbcc' }],
  ['color', '#112233', '300,0,0', refused],
  ['color', '#112233', '#{Team.Color}', { value: '#{Team.Color}' }],
  ['color', '#112233', '${color.', { value: '${color.' }],
  ['number', '8dp', '12d', refused],
  ['number', '8dp', '-', refused],
  ['number', '8', '1.', refused],
  ['number', '8dp', '12dp', { value: '12dp' }],
  ['number', '8', '١٢', { value: 12 }],
  ['number', '8', '4,8', { value: '4,8' }],
  ['number', '1.0.0', '1.0.1', { value: '1.0.1' }],
  ['number', '8', '', { value: undefined }],
])('a %s that was %j, typed as %j', (type, value, text, reading) => {
  expect(readProperty(text, { type, value, canUnset: true }, 'first')).toEqual(reading);
});
