import { useMemo, type ReactElement } from 'react';
import type { Source } from '../../shared/document/pointer';
import type { LayoutOptions } from '../../shared/formats/design';
import { useAnalysis } from '../theme/analysis';
import type { Session } from '../theme/theme-store';
import { layOut, type Showing } from './lay-out';
import { Rows } from './Rows';
import { ScreenView } from './ScreenView';

interface StageProps {
  session: Session;
  showings: readonly Showing[];
  options: LayoutOptions;
  highlighted: Source | undefined;
}

export function Stage({ session, showings, options, highlighted }: StageProps): ReactElement {
  const preview = useAnalysis((state) => state.preview);
  const laidOut = useMemo(
    () => (preview ? showings.map((showing) => layOut(preview, showing, options)) : []),
    [preview, showings, options],
  );
  return (
    <Rows items={laidOut}>
      {(item, zoom) => (
        <ScreenView key={item.screen.id} laidOut={item} {...{ session, options, highlighted, zoom }} />
      )}
    </Rows>
  );
}
