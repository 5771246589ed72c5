import type { Source } from '../../../document/pointer';
import type { Shape } from '../data/shape';
import type { Arguments } from '../language/arguments';
import type { Setting } from '../project/declaration';
import type { Level } from '../project/project';

/** Stands for text that only data, an option or an unknown caller can give. */
export const VARYING = '\uE000';

/** What is known, without any data, at one place in a layout. */
export interface Context {
  levels: readonly Level[];
  /** By name in lower case. One that can change has the value `VARYING`. */
  variables: ReadonlyMap<string, Setting>;
  roots: Shape;
  /** What `Item` is, then `ParentItem`. */
  loops: readonly Shape[];
  /** With no `loops`, `Item` is then known to be empty, rather than not known. */
  knowsLoops?: boolean;
  /** Some layer leads here, and nothing on the way is switched off for good. */
  isLive: boolean;
  /** Inside a component. With no `args`, its caller is not known. */
  call?: { name: string; source: Source; args?: Arguments; passed: readonly Setting[] };
}
