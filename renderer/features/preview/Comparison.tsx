import { X } from 'lucide';
import { useCallback, useMemo, type ReactElement } from 'react';
import type { PagePreview } from '../../../shared/formats/contract/design';
import { PageFrame } from '../../canvas/page/PageFrame';
import { useAssembly } from '../../canvas/page/use-assembly';
import { usePixelRatio } from '../../platform/ui/hooks';
import { IconButton } from '../../platform/ui/IconButton';
import { stopComparing, useCompare, type Other } from './compare';
import { layOut, type Showing } from '../../canvas/lay-out';
import { useLayoutOptions } from './layout-options';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { Slider } from '../../platform/ui/Slider';

interface OtherProps extends Showing {
  other: Other;
  zoom: number;
}

export function CompareBar({ other }: { other: Other }): ReactElement {
  const split = useCompare((state) => state.split);
  return (
    <div className="compare-bar">
      {other.label}
      <Slider
        aria-label={`${other.label} against now`}
        autoFocus
        value={split}
        onChange={(event) => {
          useCompare.setState({ split: event.target.valueAsNumber });
        }}
      />
      Now
      <IconButton
        icon={X}
        className="small"
        label="Stop comparing"
        onClick={() => {
          stopComparing();
        }}
      />
    </div>
  );
}

/** Lies over a screen, as far as the slider. */
export function OtherVersion(props: OtherProps): ReactElement {
  const split = useCompare((state) => state.split);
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
  const filesOf = useCallback(() => files, [files]);
  return scene ? (
    <SceneCanvas
      scene={scene}
      resolution={Math.min(1, zoom)}
      pictures={pictures}
      files={filesOf}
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
