import type { ComponentProps, CSSProperties, ReactElement } from 'react';

interface SliderProps extends ComponentProps<'input'> {
  value: number;
  min?: number;
  max?: number;
}

export function Slider({ value, min = 0, max = 100, ...props }: SliderProps): ReactElement {
  const style = { '--filled': `${((value - min) / (max - min)) * 100}%` } as CSSProperties;
  return <input type="range" className="slider" {...{ style, value, min, max }} {...props} />;
}
