// What a brand writes into a stylesheet.
import type { BrandPlace, PlacedAsset, PlaceValue } from '../formats/contract/brand';
import { textFileAt, type ThemeFiles } from '../theme/files';

const BLOCK =
  /\r?\n\/\* From the brand: ([a-z ]+) \*\/\r?\n([^]*?)\r?\n\/\* End of the brand's \1 \*\/\r?\n/g;

export function fontStack({ family }: PlacedAsset, own: PlaceValue | undefined): string {
  return `'${family}', ${typeof own === 'string' ? own : 'sans-serif'}`;
}

/** Rules between two comments at the end of a stylesheet. @param name Of lower-case words. */
export function rulesBlock(file: string, name: string): Pick<BrandPlace, 'source' | 'name' | 'custom'> {
  const textIn = (files: ThemeFiles): string => textFileAt(files, file)?.text ?? '';
  const blocksIn = (files: ThemeFiles): RegExpExecArray[] => [...textIn(files).matchAll(BLOCK)];
  return {
    source: { file, pointer: `/brand/${name}` },
    name: `The rules for the ${name}`,
    custom: {
      read: (files) =>
        blocksIn(files)
          .find((block) => block[1] === name)?.[2]
          ?.replaceAll('\r\n', '\n'),
      write(files, rules) {
        // The blocks stand in the order of their names, whichever came first.
        const next = blocksIn(files).find(({ 1: other = '' }) => other >= name);
        const block =
          rules === undefined
            ? ''
            : `\n/* From the brand: ${name} */\n${rules}\n/* End of the brand's ${name} */\n`;
        const edit = {
          offset: next?.index ?? textIn(files).length,
          length: next?.[1] === name ? next[0].length : 0,
          content: textIn(files).includes('\r\n') ? block.replaceAll('\n', '\r\n') : block,
        };
        return [{ file, edits: [edit] }];
      },
    },
  };
}
