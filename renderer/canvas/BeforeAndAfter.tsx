import { useMemo, type ReactElement } from 'react';
import type { ThemeFiles } from '../../shared/theme/files';
import { useDocument } from '../document/context';
import { ThemePicture } from './ThemePicture';
import '../platform/ui/changes.css';

export interface Side {
  label: string;
  handle: string;
  files: ThemeFiles;
}

const WIDTH = 440;

interface BeforeAndAfterProps {
  format: string;
  sides: readonly Side[];
  /** By default, the one that the preview shows. */
  view?: string;
}

export function BeforeAndAfter({ format, sides, view }: BeforeAndAfterProps): ReactElement {
  const { display } = useDocument();
  const look = useMemo(
    () => ({ ...display.state.viewing, view: view ?? display.state.view }),
    [display, view],
  );
  return (
    <div className="before-and-after">
      {sides.map((side) => (
        <figure key={side.label}>
          <ThemePicture {...side} format={format} look={look} width={WIDTH} />
          <figcaption className="muted">{side.label}</figcaption>
        </figure>
      ))}
    </div>
  );
}
