import type { Arranging, Frame } from '../../../contract/arranging';
import { definitionNames } from '../../project/lookup';
import { detach, makeComponent, makeStyle } from './components';
import { setFont, setPicture, textOf } from './content';
import { copy } from './copy';
import { frameOf } from './frames';
import { insert } from './new-blocks';
import { paste } from './paste';
import { reshape } from './reshape';
import { exposable, expose, sharingOf } from './sharing';
import { destinationFor } from './slots';
import { Stage, type StageInputs } from './stage';
import { duplicate, move, remove, restack } from './structure';
import { unwrap, wrap } from './wrap';

export function arranging(inputs: StageInputs): Arranging {
  let stage: Stage | undefined;
  let frames: Frame[] | undefined;
  // The stage is built when it is first needed, since most pictures are only looked at.
  const staged =
    <Rest extends unknown[], Result>(operation: (stage: Stage, ...rest: Rest) => Result) =>
    (...rest: Rest): Result =>
      inputs.composition.evaluator.uncounted(() => operation((stage ??= new Stage(inputs)), ...rest));

  return {
    frames: staged(({ roots }) => (frames ??= roots.map((root) => frameOf(root)))),
    components: () =>
      definitionNames(inputs.layout.layers.at(-1)?.levels ?? [inputs.project.theme], 'component'),
    destinationFor: staged(destinationFor),
    insert: staged(insert),
    remove: staged(remove),
    duplicate: staged(duplicate),
    move: staged(move),
    reshape: staged(reshape),
    restack: staged(restack),
    copy: staged(copy),
    paste: staged(paste),
    wrap: staged(wrap),
    unwrap: staged(unwrap),
    setPicture: staged(setPicture),
    setFont: staged(setFont),
    textOf: staged(textOf),
    makeComponent: staged(makeComponent),
    makeStyle: staged(makeStyle),
    exposable: staged(exposable),
    expose: staged(expose),
    detach: staged(detach),
    sharingOf: staged(sharingOf),
  };
}
