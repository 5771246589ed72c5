import type { ReactElement } from 'react';
import type { ThemeFiles } from '../../shared/theme/files';
import { usePreview } from '../preview/preview-store';
import { ThemePicture } from '../preview/ThemePicture';
import './changes.css';

export interface Side {
  label: string;
  handle: string;
  files: ThemeFiles;
}

const WIDTH = 440;

/** The view that the preview shows, in each of these versions. */
export function BeforeAndAfter({ format, sides }: { format: string; sides: readonly Side[] }): ReactElement {
  const view = usePreview((state) => state.view);
  return (
    <div className="before-and-after">
      {sides.map((side) => (
        <figure key={side.label}>
          <ThemePicture {...side} format={format} view={view} width={WIDTH} />
          <figcaption className="muted">{side.label}</figcaption>
        </figure>
      ))}
    </div>
  );
}
