import type { ReactElement } from 'react';
import type { Source } from '../../../shared/document/pointer';
import type { LayoutOptions } from '../../../shared/formats/contract/design';
import type { Session } from '../../document/theme-store';
import type { Showing } from '../../canvas/lay-out';
import { useLiveScreens } from './live-screens';
import { Rows } from '../../canvas/Viewport';
import { ScreenView } from './ScreenView';

interface StageProps {
  session: Session;
  showings: readonly Showing[];
  options: LayoutOptions;
  highlighted: Source | undefined;
}

export function Stage({ session, showings, options, highlighted }: StageProps): ReactElement {
  const screens = useLiveScreens(showings, options);
  return (
    <Rows items={screens}>
      {(item, zoom) => (
        <ScreenView key={item.screen.id} live={item} {...{ session, options, highlighted, zoom }} />
      )}
    </Rows>
  );
}
