import fc from 'fast-check';

// Every run tries the same cases, so a failure is never a matter of luck. PROPERTY_SEED tries others.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
});
