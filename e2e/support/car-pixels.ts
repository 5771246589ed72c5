// Paints a car theme's views, and reads pixels at the places that the app's own sizes give.
import { ThemePainter } from '../../electron/packaging/theme-painter';
import { loadTheme } from '../../electron/workspace/theme';
import { leavesOf } from '../../shared/scene/scene';
import { manifest, themeFolder } from './fixtures.ts';

export const rgb = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

/** What shows when a colour at that alpha lies over another. Each is a hex text or three channels. */
export function over(top, alpha, ground) {
  const [above, below] = [top, ground].map((color) => (typeof color === 'string' ? rgb(color) : color));
  return above.map((channel, index) => channel * alpha + below[index] * (1 - alpha));
}

/** @returns A function that paints a view, by default on 1280 × 720 logical pixels. */
export async function carPainter(values, others) {
  const theme = await loadTheme(themeFolder(manifest(values), others));
  const design = await theme.format.loadDesign();
  const painter = await ThemePainter.of(theme, design);
  return async (view, { width = 1280, height = 720, density = 1, ...viewing } = {}) => {
    const screen = { width: width * density, height: height * density, density };
    const options = { fontScale: 1, measure: painter.measure, ...viewing };
    const scene = design.preview(theme.files).layout(view, screen, options);
    const canvas = await painter.pictures.paint(scene, theme.files);
    const { data } = canvas.getContext('2d').getImageData(0, 0, screen.width, screen.height);
    const at = (x, y) => {
      const start = 4 * (Math.floor(y * density) * screen.width + Math.floor(x * density));
      return [...data.subarray(start, start + 3)];
    };
    const text = (words) => leavesOf(scene.nodes).findLast((node) => node.text === words);
    /** The colour in a box that differs most from its corner, which is that of the strokes drawn in it. */
    const inkIn = ({ x, y, width: across, height: down }) => {
      const ground = at(x, y);
      const gap = (color) => Math.hypot(...color.map((channel, index) => channel - ground[index]));
      let ink = ground;
      for (let row = y; row < y + down; row += 1 / density)
        for (let column = x; column < x + across; column += 1 / density)
          if (gap(at(column, row)) > gap(ink)) ink = at(column, row);
      return ink;
    };
    /** The ground just before a text's first letter. */
    const behind = (words) => at(text(words).box.x - 2, text(words).box.y + text(words).box.height / 2);
    return { data, scene, at, text, inkIn, behind, inkOf: (words) => inkIn(text(words).box) };
  };
}
