import { memo, type ReactElement } from 'react';
import { ColorArea, ColorSlider, ColorThumb, SliderTrack, type Color } from 'react-aria-components';
import type { Gesture } from '../../document/undo-history';
import { useDrag } from './use-drag';

type Kind = 'area' | 'hue' | 'alpha';

interface ColorSurfaceProps {
  kind: Kind;
  /** The document's colour, in HSB. */
  color: Color;
  /** On every move of the pointer, and with nothing when it lets go. */
  onPoint: (color?: Color) => void;
  onEdit: (color: Color, gesture: Gesture) => void;
}

/** A part of the picker to drag in. Only that part is drawn on every frame; the others follow the document. */
export function ColorSurface({ kind, color, onPoint, onEdit }: ColorSurfaceProps): ReactElement {
  const drag = useDrag(onEdit);
  return (
    <Surface
      kind={kind}
      value={drag.value ?? color}
      onChange={(next) => {
        onPoint(next);
        drag.move(next);
      }}
      onChangeEnd={() => {
        drag.end();
        onPoint();
      }}
    />
  );
}

interface SurfaceProps {
  kind: Kind;
  value: Color;
  onChange: (color: Color) => void;
  onChangeEnd: () => void;
}

/** The document catches up with a drag without a second drawing. The handlers do the same in every render. */
const Surface = memo(
  function Surface({ kind, ...drag }: SurfaceProps): ReactElement {
    const thumb = <ColorThumb className="color-thumb" />;
    return kind === 'area' ? (
      <ColorArea
        className="color-area"
        aria-label="Saturation and brightness"
        colorSpace="hsb"
        xChannel="saturation"
        yChannel="brightness"
        {...drag}
      >
        {thumb}
      </ColorArea>
    ) : (
      <ColorSlider
        className="color-slider checkered"
        aria-label={kind === 'hue' ? 'Hue' : 'Alpha'}
        channel={kind}
        {...drag}
      >
        <SliderTrack className="color-track">{thumb}</SliderTrack>
      </ColorSlider>
    );
  },
  (before, now) => before.value === now.value,
);
