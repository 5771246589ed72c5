/** The `schema` export of a module, compiled by Ajv at build time (scripts/vite/validators.ts). */
declare module '*?validator' {
  const validate: import('ajv').ValidateFunction;
  export default validate;
}
