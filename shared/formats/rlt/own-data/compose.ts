import type { LayoutOptions } from '../../contract/design';
import { compose, type Composition } from '../layout/compose';
import type { Layout, Project } from '../project/project';
import { ownRoots } from './roots';

/** With the designer's league, where the viewing shows it. Checks go by the sample, and so load none of this. */
export function composeAsShown(project: Project, layout: Layout, options: LayoutOptions): Composition {
  return compose(project, layout, options, ownRoots(project, layout, options));
}
