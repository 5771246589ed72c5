import { useRef, type ReactElement } from 'react';
import type { PagePreview } from '../../shared/formats/design';
import { BROWSERS } from '../../shared/page/screens';
import type { ThemeFiles } from '../../shared/theme/files';
import { useSize } from '../ui/hooks';
import { PageFrame } from './PageFrame';
import { useAssembly } from './use-assembly';

const PLAINLY = {};
const WIDTH = BROWSERS[0]?.width ?? 0;

/** A page as a picture that fills its parent. */
export function PagePicture({
  theme,
  preview,
  files,
  view,
}: {
  theme: string;
  preview: PagePreview;
  files: ThemeFiles;
  view: string;
}): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const size = useSize(element);
  const { shown } = useAssembly(theme, preview, files, view, PLAINLY);
  return (
    <span ref={element} className="page-picture" inert>
      {shown && size && size.width > 0 && (
        <PageFrame
          assembly={shown.assembly}
          width={WIDTH}
          height={(WIDTH * size.height) / size.width}
          scale={size.width / WIDTH}
          label="A picture of the page"
        />
      )}
    </span>
  );
}
