/** The bundler gives such a file as a base64 `data:` address. */
declare module '*?inline' {
  const address: string;
  export default address;
}
