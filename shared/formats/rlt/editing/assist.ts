import { nodeAt } from '../../../document/json-document';
import { endOf } from '../../../document/text';
import { StudioError } from '../../../errors';
import { jsonOf, type TextFile, type ThemeFiles } from '../../../theme/files';
import { quote } from '../../../wording';
import type { Assist } from '../../contract/assist';
import { contextAt } from '../check/blocks';
import { rootShape } from '../data/shape';
import { parseColor } from '../language/color';
import { isLoopName } from '../language/evaluator';
import { findDefinition, levelsOf } from '../project/lookup';
import { placeOf } from '../project/place';
import { projectOf } from '../project/project';
import { complete } from './completion';
import { mentionsIn, valuesIn, type Mention } from './symbols';
import { colorOfVariable } from './theme-panel';

function mentionAt(file: TextFile, offset: number): Mention | undefined {
  return mentionsIn(file).find(({ range }) => range.offset <= offset && offset <= endOf(range));
}

/** Names match in any letter case, as in the app. */
function namesakes(files: ThemeFiles, kind: Mention['kind'], name: string): Mention[] {
  return [...files.values()]
    .flatMap((file) => (file.kind === 'text' ? mentionsIn(file) : []))
    .filter((mention) => mention.kind === kind && mention.name.toLowerCase() === name.toLowerCase());
}

export const assist: Assist = {
  complete,

  definition(files, file, offset) {
    const mention = mentionAt(file, offset);
    if (!mention) return undefined;
    const { kind, name } = mention;
    const project = projectOf(files);
    const levels = levelsOf(project, file.path);
    const inSight =
      kind === 'variable'
        ? contextAt(project, levels).variables.get(name.toLowerCase())
        : findDefinition(levels, kind, name)?.declaration;
    const all = namesakes(files, kind, name).filter(({ isDefinition }) => isDefinition);
    const own = all.find((each) => each.file === file.path && !mention.isDefinition);
    return own ?? all.find((each) => each.file === inSight?.source.file) ?? inSight?.source ?? all[0];
  },

  renaming(files, file, offset) {
    const mention = mentionAt(file, offset);
    const all = mention ? namesakes(files, mention.kind, mention.name) : [];
    if (!mention || !all.some(({ isDefinition }) => isDefinition)) return undefined;
    const { kind, name } = mention;
    return {
      noun: kind,
      name,
      to(wanted) {
        const refuse = (message: string): StudioError => new StudioError('usage/name', message);
        const broken = [...files.values()].find(
          (each) => each.kind === 'text' && jsonOf(each).fault && jsonOf(each).root && placeOf(each.path),
        );
        if (broken)
          throw refuse(`Fix the syntax error in ${broken.path} first, or its uses could be missed.`);
        if (!/^\p{L}[\p{L}\d_ -]*$/u.test(wanted))
          throw refuse('Start the name with a letter, and use only letters, digits, _ and -.');
        const isReserved = kind === 'variable' && (isLoopName(wanted) || rootShape(undefined).field(wanted));
        const isTaken =
          wanted.toLowerCase() !== name.toLowerCase() &&
          namesakes(files, kind, wanted).some(({ isDefinition }) => isDefinition);
        if (isReserved || isTaken) throw refuse(`The name ${quote(wanted)} is taken.`);
        return [...new Set(all.map((each) => each.file))].map((path) => ({
          file: path,
          edits: all.filter((each) => each.file === path).map(({ range }) => ({ ...range, content: wanted })),
        }));
      },
    };
  },

  *swatches(file) {
    for (const { value, pointer, key, schema } of valuesIn(file)) {
      if (typeof value !== 'string' || (schema?.type && schema.format !== 'color')) continue;
      const color =
        schema?.format === 'color'
          ? parseColor(value)
          : /^(source|value)$/i.test(key)
            ? undefined
            : colorOfVariable({ name: key, value });
      const node = color && nodeAt(jsonOf(file), pointer);
      if (color && node) yield { color, range: { offset: node.offset, length: node.length } };
    }
  },
};
