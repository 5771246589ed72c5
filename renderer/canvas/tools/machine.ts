import { Store } from '../../platform/store';
import type { Marks, Pointer, ToolState } from './state';

interface MachineState {
  marks: Marks;
  /** Whether a button is held. */
  isActive: boolean;
}

/** Runs one gesture at a time, and holds what the overlay shows of it. */
export class Machine extends Store<MachineState> {
  private current: ToolState | undefined;
  private pointer: Pointer | undefined;

  constructor() {
    super({ marks: {}, isActive: false });
  }

  /** Shows what a press would take. */
  hover(marks: Marks): void {
    if (!this.current) this.set({ marks });
  }

  start(state: ToolState, pointer: Pointer): void {
    this.current = state;
    this.set({ isActive: true });
    this.move(pointer);
  }

  move(pointer: Pointer): void {
    if (!this.current) return;
    this.pointer = pointer;
    this.current = this.current.next?.(pointer) ?? this.current;
    this.set({ marks: this.current.marks(pointer) });
  }

  /** A modifier key changes a gesture although the pointer rests. */
  modify(keys: Pick<Pointer, 'shift' | 'alt' | 'mod'>): void {
    if (this.pointer) this.move({ ...this.pointer, ...keys });
  }

  release(pointer: Pointer): void {
    const { current } = this;
    this.cancel();
    current?.release(pointer);
  }

  cancel(): void {
    this.current = undefined;
    this.set({ marks: {}, isActive: false });
  }
}
