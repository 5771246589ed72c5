import { isBlank } from '../document/json-document';
import { jsonOf, textFileAt, type ThemeFiles } from './files';

/**
 * The files to draw while some are half typed: each one that has stopped parsing keeps its earlier text.
 * @param matters Whether a file has a part in the picture.
 */
export function lastReadable(
  edited: ThemeFiles,
  readable: ThemeFiles | undefined,
  matters: (path: string) => boolean = () => true,
): { files: ThemeFiles; stale?: string } {
  const broken = [...(readable ? edited.values() : [])].filter(
    (file) =>
      file.kind === 'text' &&
      file !== readable?.get(file.path) &&
      jsonOf(file).fault &&
      !isBlank(jsonOf(file)) &&
      matters(file.path),
  );
  const earlier = broken.flatMap(({ path }) => (readable && textFileAt(readable, path)) ?? []);
  return {
    files:
      earlier.length === 0
        ? edited
        : new Map([...edited, ...earlier.map((file) => [file.path, file] as const)]),
    stale: broken[0] && `${broken[0].path} has a syntax error, so its last good text is drawn.`,
  };
}
