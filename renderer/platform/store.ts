import { useSyncExternalStore } from 'react';
import { createStore, type StoreApi } from 'zustand/vanilla';

/** State that belongs to one object, such as a document, and that components can follow. */
export class Store<State extends object> {
  private readonly api: StoreApi<State>;

  constructor(initial: State) {
    this.api = createStore(() => initial);
  }

  get state(): State {
    return this.api.getState();
  }

  set(change: Partial<State>): void {
    this.api.setState(change);
  }

  /** @returns A function that ends it, as the signal does. */
  readonly subscribe = (
    listener: (state: State, before: State) => void,
    signal?: AbortSignal,
  ): (() => void) => {
    const unsubscribe = this.api.subscribe(listener);
    signal?.addEventListener('abort', unsubscribe, { once: true });
    return unsubscribe;
  };
}

export function useStoreState<State extends object, Value>(
  store: Store<State>,
  select: (state: State) => Value,
): Value {
  return useSyncExternalStore(store.subscribe, () => select(store.state));
}
