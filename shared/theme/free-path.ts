import { sameContent, type ThemeFile, type ThemeFiles } from './files';

/** The file under a path that replaces nothing: its own, numbered while another file has that in any letter case. */
export function atFreePath<File extends ThemeFile>(files: ThemeFiles, file: File): File {
  const taken = new Set([...files.keys()].map((path) => path.normalize().toLowerCase()));
  for (let number = 1; ; number++) {
    const path = number === 1 ? file.path : file.path.replace(/(\.[^./]*)?$/, `-${number}$1`);
    if (!taken.has(path.normalize().toLowerCase()) || sameContent(files.get(path), file))
      return { ...file, path };
  }
}
