// Apart from temporary.ts, so that reading a theme does not load `node:crypto`, which would slow `check` by a tenth.

/** Ends the name of every temporary file and folder. */
export const STAGED_SUFFIX = '.theme-studio-saving';
