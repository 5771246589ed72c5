import { create } from 'zustand';
import type { Source } from '../../../shared/document/pointer';

interface InspectorState {
  /** Absent for the format's first. */
  panel?: string;
  openPicker?: Source;
}

export const useInspector = create<InspectorState>(() => ({}));
