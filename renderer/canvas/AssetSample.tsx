import { useCallback, type ReactElement } from 'react';
import { LIMITS } from '../../shared/limits';
import { isFont } from '../../shared/theme/file-kinds';
import type { AssetFile } from '../../shared/theme/files';
import { mediaTypeOf } from '../../shared/theme/picture-info';
import { readBytes } from '../document/assets';
import { useLoaded } from '../platform/ui/use-loaded';
import './asset-sample.css';

/** A loaded font, or a picture's address. */
type Sample = FontFace | string;

let lastFamily = 0;

async function load(theme: string, file: AssetFile): Promise<Sample> {
  const { path, picture } = file;
  const { width = 0, height = 0 } = picture?.size ?? {};
  if (width * height > LIMITS.picturePixels) throw new RangeError('The picture is too large.');
  const bytes = await readBytes(theme, file);
  if (isFont(path)) {
    const face = await new FontFace(`sample-${++lastFamily}`, bytes).load();
    document.fonts.add(face);
    return face;
  }
  // As an image, an SVG runs no script and fetches nothing.
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([bytes], { type: picture && mediaTypeOf(picture.type) }));
  await image.decode().catch((error: unknown) => {
    release(image.src);
    throw error;
  });
  return image.src;
}

function release(sample: Sample): void {
  if (typeof sample === 'string') URL.revokeObjectURL(sample);
  else document.fonts.delete(sample);
}

/** A picture, whole, or a few words in a font. @param theme The handle of the theme that the file is of. */
export function AssetSample({ theme, file }: { theme: string; file: AssetFile }): ReactElement {
  const { value, fault } = useLoaded(
    useCallback(() => load(theme, file), [theme, file]),
    release,
  );
  return (
    <div className="asset-sample">
      {fault !== undefined && <span className="muted">The studio cannot show this file.</span>}
      {typeof value === 'string' && (
        <img className="checkered" src={value} alt={file.path} draggable={false} />
      )}
      {value instanceof FontFace && (
        <span className="typeface" role="img" aria-label={file.path} style={{ fontFamily: value.family }}>
          Quartz jumps 0123
        </span>
      )}
    </div>
  );
}
