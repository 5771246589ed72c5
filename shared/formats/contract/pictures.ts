import type { Source } from '../../document/pointer';
import type { Recipe } from '../../pictures/recipe';
import type { Scene } from '../../scene/scene';
import type { FileEdit } from '../../theme/edit';
import type { ThemeFiles } from '../../theme/files';
import type { PictureSlot } from '../../theme/picture-slot';
import type { LayoutOptions, Screen } from './design';

/** The pictures that the studio can paint for a theme: its wallpapers, and those of its listing. */
export interface PictureRules {
  /** A picture that shows another comes after it. */
  places(files: ThemeFiles): PicturePlace[];
  /** False for a recipe of another format's, or of a view that the theme no longer has. */
  canPaint(recipe: Recipe, files: ThemeFiles): boolean;
  layOut(recipe: Recipe, files: ThemeFiles, options: LayoutOptions): Scene;
  /** For a format with wallpapers: what the target draws over one. */
  overlay?(files: ThemeFiles, screen: Screen, options: LayoutOptions): Scene;
}

export interface PicturePlace {
  kind: Recipe['kind'];
  /** What a designer calls the picture. */
  label: string;
  slot: PictureSlot;
  /** For a wallpaper: the role of the screens that show it. */
  role?: string;
  /** Where the JSON names it, and the edits that do so. Absent where the target goes by the file's name. */
  source?: Source;
  name?(reference: string): FileEdit[];
  /** The file that is there now. */
  current?: string;
  /** What the studio paints there unless it is told otherwise. */
  usual?: Recipe;
  /** It is filled only when the designer asks for this one. */
  isOptional?: boolean;
}
