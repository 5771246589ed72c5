/** The bundler gives such a file as a base64 `data:` address, and a stylesheet as its text. */
declare module '*?inline' {
  const address: string;
  export default address;
}
