export const CHANNELS = { request: 'studio:request', event: 'studio:event' } as const;
