/** Its published types bring in Node's and the DOM's. */
declare module 'papaparse' {
  const Papa: {
    parse(
      text: string,
      config: { delimiter: string; newline: string; preview?: number },
    ): { data: string[][]; errors: { code: string; row?: number }[] };
  };
  export default Papa;
}
