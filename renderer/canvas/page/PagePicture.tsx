import { useRef, type ReactElement } from 'react';
import type { PagePreview } from '../../../shared/formats/contract/design';
import type { Viewing } from '../../../shared/formats/contract/viewing';
import { BROWSERS } from '../../../shared/page/screens';
import type { ThemeFiles } from '../../../shared/theme/files';
import { useSize } from '../../platform/ui/hooks';
import { PageFrame } from './PageFrame';
import { useAssembly } from './use-assembly';

const WIDTH = BROWSERS[0]?.width ?? 0;

/** A page as a picture that fills its parent. */
export function PagePicture({
  theme,
  preview,
  files,
  view,
  viewing,
}: {
  theme: string;
  preview: PagePreview;
  files: ThemeFiles;
  view: string;
  viewing: Viewing;
}): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  const size = useSize(element);
  const { shown } = useAssembly(theme, preview, files, view, viewing);
  return (
    <span ref={element} className="page-picture" inert>
      {shown && size && size.width > 0 && (
        <PageFrame
          assembly={shown.assembly}
          width={WIDTH}
          height={(WIDTH * size.height) / size.width}
          scale={size.width / WIDTH}
          label="A picture of the page"
          isPicture
        />
      )}
    </span>
  );
}
