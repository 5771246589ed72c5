import { useEffect, type ComponentType, type ReactNode } from 'react';
import { Store, useStoreState } from '../store';

/**
 * A component whose code loads when it is first shown. React's `lazy` would hold it back until 300 ms
 * after its fallback appeared, though the code is on this machine and comes in a few.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  waiting: ReactNode = null,
): ComponentType<Props> {
  const store = new Store<{ Part?: ComponentType<Props>; fault?: Error }>({});
  return function OnDemand(props: Props): ReactNode {
    const { Part, fault } = useStoreState(store, (state) => state);
    useEffect(() => {
      if (Part) return;
      load().then(
        (loaded) => {
          store.set({ Part: loaded });
        },
        (cause: unknown) => {
          store.set({ fault: new Error('A part of the window did not load.', { cause }) });
        },
      );
    }, [Part]);
    if (fault) throw fault;
    return Part ? <Part {...props} /> : waiting;
  };
}
