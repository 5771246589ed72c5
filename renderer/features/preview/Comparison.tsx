import { X } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import type { PagePreview } from '../../../shared/formats/contract/design';
import { layOut, type Showing } from '../../canvas/lay-out';
import { PageFrame } from '../../canvas/page/PageFrame';
import { useAssembly } from '../../canvas/page/use-assembly';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import type { OtherVersion } from '../../document/comparison';
import { useComparison, useDocument, useLayoutOptions } from '../../document/context';
import { usePixelRatio } from '../../platform/ui/hooks';
import { IconButton } from '../../platform/ui/IconButton';
import { Slider } from '../../platform/ui/Slider';

interface OtherProps extends Showing {
  other: OtherVersion;
  zoom: number;
}

export function CompareBar({ other }: { other: OtherVersion }): ReactElement {
  const doc = useDocument();
  const split = useComparison((state) => state.split);
  return (
    <div className="compare-bar">
      {other.label}
      <Slider
        aria-label={`${other.label} against now`}
        autoFocus
        value={split}
        onChange={(event) => {
          doc.comparison.set({ split: event.target.valueAsNumber });
        }}
      />
      Now
      <IconButton
        icon={X}
        className="small"
        label="Stop comparing"
        onClick={() => {
          doc.comparison.compareWith(undefined);
        }}
      />
    </div>
  );
}

/** Lies over a screen, as far as the slider. */
export function OtherScreen(props: OtherProps): ReactElement {
  const split = useComparison((state) => state.split);
  const { preview } = props.other;
  return (
    <>
      <div className="other-version" inert style={{ clipPath: `inset(0 ${100 - split}% 0 0)` }}>
        {preview.page ? <OtherPage {...props} preview={preview} /> : <OtherScene {...props} />}
      </div>
      <span className="compare-line" style={{ left: `${split}%` }} />
    </>
  );
}

function OtherScene({
  other: { preview, pictures, files, label },
  view,
  screen,
  zoom,
}: OtherProps): ReactElement | null {
  const options = useLayoutOptions();
  const { scene } = useMemo(
    () => layOut(preview, { view, screen }, options),
    [preview, view, screen, options],
  );
  return scene ? (
    <SceneCanvas
      scene={scene}
      resolution={Math.min(1, zoom)}
      pictures={pictures}
      files={files}
      label={label}
    />
  ) : null;
}

function OtherPage({
  other: { handle, files, label },
  preview,
  view,
  screen,
  zoom,
}: OtherProps & { preview: PagePreview }): ReactElement | null {
  const { shown } = useAssembly(handle, preview, files, view.id, useLayoutOptions());
  const { width, height, density } = screen;
  const scale = (zoom * density) / usePixelRatio();
  return shown ? (
    <PageFrame
      key={view.id}
      assembly={shown.assembly}
      width={width / density}
      height={height / density}
      scale={scale}
      label={label}
    />
  ) : null;
}
