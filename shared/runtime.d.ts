// The few globals that every host of shared/ has, declared here so that neither Node's nor the DOM's leak in.

declare class TextDecoder {
  constructor(label?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(input: Uint8Array): string;
}

declare class TextEncoder {
  encode(input: string): Uint8Array;
}

declare function atob(base64: string): string;
declare function btoa(binary: string): string;

declare class URL {
  constructor(url: string, base?: string);
  readonly hostname: string;
  readonly href: string;
  readonly origin: string;
  readonly protocol: string;
  readonly host: string;
  readonly pathname: string;
}

declare class URLSearchParams {
  constructor(fields: Record<string, string>);
  toString(): string;
}
