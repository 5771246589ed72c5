import * as v from 'valibot';

export const bytes = v.custom<Uint8Array>((input) => input instanceof Uint8Array, 'Expected bytes');
