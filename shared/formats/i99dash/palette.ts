import { stringAt } from '../../document/json-value';
import { opposite, type PaletteRules } from '../../palette/roles';
import { demandsOf } from './demands';
import { manifestOf } from './manifest';
import { resolveTheme } from './resolved-theme';
import { MANIFEST } from './tokens';

/** The tokens are named as the roles are. */
export const palette: PaletteRules = {
  demands: (files) => demandsOf(resolveTheme(files)),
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
