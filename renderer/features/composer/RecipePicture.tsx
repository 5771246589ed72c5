import { useMemo, type ReactElement } from 'react';
import type { PictureRules } from '../../../shared/formats/contract/pictures';
import type { Recipe } from '../../../shared/pictures/recipe';
import type { ThemeFiles } from '../../../shared/theme/files';
import { SceneCanvas } from '../../canvas/SceneCanvas';
import { useDocument, useLayoutOptions } from '../../document/context';
import { usePixelRatio } from '../../platform/ui/hooks';

interface RecipePictureProps {
  rules: PictureRules;
  recipe: Recipe;
  files: ThemeFiles;
  /** The widest that it gets, in CSS pixels. */
  width: number;
  label: string;
}

export function RecipePicture({ rules, recipe, files, width, label }: RecipePictureProps): ReactElement {
  const { pictures } = useDocument();
  const options = useLayoutOptions();
  const ratio = usePixelRatio();
  const scene = useMemo(() => rules.layOut(recipe, files, options), [rules, recipe, files, options]);
  return <SceneCanvas resolution={(width * ratio) / scene.width} {...{ scene, pictures, files, label }} />;
}
