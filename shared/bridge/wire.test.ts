import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromWire, toWire } from './wire';

test('bytes cross whole, from a Buffer too', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 70_000, size: 'max' }), fc.string(), (bytes, name) => {
      const received = fromWire(toWire({ name, files: [Buffer.from(bytes)] }));
      expect([received.name, Buffer.compare(received.files[0], bytes)]).toEqual([name, 0]);
    }),
    { numRuns: 20 },
  );
});
