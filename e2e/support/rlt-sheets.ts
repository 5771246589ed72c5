// Drives the design pane's side of a league theme, as the window would.
import { valueAt } from '../../shared/document/json-value';
import { rlt } from '../../shared/formats/rlt';
import { design } from '../../shared/formats/rlt/design';
import { withEdits } from '../../shared/theme/edit';
import { jsonOf } from '../../shared/theme/files';
import { LAYER, optionsFor, themeFiles } from './rlt.ts';

export const propertiesOf = ({ sections }) => sections.flatMap(({ rows }) => rows.flat());

/** A theme with one block selected. `apply` gives that block's JSON after the edits. */
export async function designing(root, others = {}, pointer = '/BlockRoot') {
  let files = await themeFiles(root, others);
  const json = (path) => jsonOf(files.get(path)).value;
  const sheet = () =>
    design
      .preview(files)
      .blocks.inspect('main', optionsFor(), { source: { file: LAYER, pointer } })
      .sheet();
  const property = (label) => propertiesOf(sheet()).find((each) => each.label === label);
  return {
    json,
    sheet,
    property,
    text: (path) => files.get(path).text,
    field: (label, name) =>
      property(label)
        .fields()
        .find((each) => each.label === name)?.piece,
    warnings: () => rlt.check(files).flatMap(({ severity, message }) => (severity === 'hint' ? [] : message)),
    apply(edits) {
      files = withEdits(files, edits);
      return valueAt(json(LAYER), pointer);
    },
  };
}
