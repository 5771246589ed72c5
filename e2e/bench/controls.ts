// Times describing a web theme's controls, to see that the size of a group does not count.
import { controls } from '../../shared/formats/lazysite/controls';
import { indexFiles } from '../../shared/theme/files';
import { fastest } from './fastest';

const keyed = (count, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, value]));

export function timeControls(groups, size) {
  const text = JSON.stringify({ config: keyed(groups, keyed(size, '1px')) });
  return fastest(5, () => controls(indexFiles([{ kind: 'text', path: 'theme.json', text }])));
}
