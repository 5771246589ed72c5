import { parentPointer, sourceKey, type Source } from '../../../shared/document/pointer';
import { isSyntaxError, type Diagnostic } from '../../../shared/theme/diagnostic';

const indexes = new WeakMap<readonly Diagnostic[], ReadonlyMap<string, Diagnostic>>();

/** The first that a control for this place should show. Every control asks on every key, so there is an index. */
export function problemWithin(diagnostics: readonly Diagnostic[], place: Source): Diagnostic | undefined {
  const index = indexes.get(diagnostics) ?? indexOf(diagnostics);
  indexes.set(diagnostics, index);
  return index.get(sourceKey(place));
}

function indexOf(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic> {
  const index = new Map<string, Diagnostic>();
  for (const problem of diagnostics) {
    // A syntax error pauses all the controls, and is said above them.
    if (problem.severity === 'hint' || isSyntaxError(problem)) continue;
    const { file } = problem;
    for (
      let { pointer } = problem;
      !index.has(sourceKey({ file, pointer }));
      pointer = parentPointer(pointer)
    )
      index.set(sourceKey({ file, pointer }), problem);
  }
  return index;
}
