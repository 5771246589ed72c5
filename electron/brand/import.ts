import type { Params } from '../../shared/bridge/api';
import { StudioError } from '../../shared/errors';
import { attempt } from '../../shared/node/file-errors';
import { writeNewFolder } from '../../shared/node/write';
import { containedPath } from '../../shared/theme/files';
import type { BrandContext } from './context';
import { freeFolder } from './create';

/** Writes a dropped folder among the studio's own brands. @returns Where it now is. */
export async function importBrand({ name, files }: Params<'importBrand'>, context: BrandContext): Promise<string> {
  const contents = files.map(({ path, bytes }) => {
    const contained = containedPath(path.replaceAll('\\', '/'));
    if (contained) return { path: contained, content: bytes };
    throw new StudioError('archive/unsafe-path', `${name} holds "${path}", which leads out of the brand.`);
  });
  const folder = freeFolder(context, name);
  await attempt('create', folder, () => writeNewFolder(folder, contents));
  return folder;
}
