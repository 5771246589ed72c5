import type { Box, Size } from './box';

export interface PixelData {
  data: Uint8ClampedArray;
}

export interface Shader {
  addColorStop(at: number, color: string): void;
}

/** The part of Canvas 2D that the painter uses, which the DOM and @napi-rs/canvas both have. */
export interface Surface<Picture, Path> {
  fillStyle: unknown;
  strokeStyle: unknown;
  globalAlpha: number;
  imageSmoothingEnabled: boolean;
  lineWidth: number;
  lineCap: string;
  lineJoin: string;
  filter: string;
  font: string;
  letterSpacing: string;
  direction: string;
  textAlign: string;
  textRendering: string;
  save(): void;
  restore(): void;
  scale(x: number, y: number): void;
  translate(x: number, y: number): void;
  rotate(radians: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  beginPath(): void;
  lineTo(x: number, y: number): void;
  roundRect(x: number, y: number, width: number, height: number, radius: number | number[]): void;
  setLineDash(segments: number[]): void;
  fill(): void;
  fill(path: Path): void;
  stroke(): void;
  stroke(path: Path): void;
  clip(): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): Shader;
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): Shader;
  drawImage(picture: Picture, x: number, y: number, width: number, height: number): void;
  getImageData(x: number, y: number, width: number, height: number): PixelData;
  /** Takes what `getImageData` gave. */
  putImageData(pixels: object, x: number, y: number): void;
}

/** An off-screen canvas. */
export interface Sheet<Picture, Path> {
  picture: Picture;
  surface: Surface<Picture, Path>;
}

export interface PaintResources<Picture, Path> {
  /**
   * The picture at this size, or else one that is stretched to it. The same object should come back for the same request.
   * @param part What to stretch over the size, in fractions of the picture. Without it, the picture is centre-cropped.
   */
  picture(path: string, pixels: Size, part?: Box): Picture | undefined;
  path(data: string): Path;
  sheet(pixels: Size): Sheet<Picture, Path>;
}
