import { stringAt } from '../../document/json-value';
import { opposite, type PaletteRules } from '../../palette/roles';
import { manifestOf } from './manifest';
import { MANIFEST } from './tokens';

/** The tokens are named as the roles are. */
export const palette: PaletteRules = {
  declare(files, brightness) {
    const pointers = ['/spec/brightness', '/category'].filter(
      (pointer) => stringAt(manifestOf(files), pointer) === opposite(brightness),
    );
    return pointers.map((pointer) => ({
      file: MANIFEST,
      changes: [{ kind: 'set', pointer, value: brightness }],
    }));
  },
};
