import {
  Columns3,
  Component,
  Frame,
  Grid3x3,
  Image,
  Layers,
  Repeat,
  Rows3,
  Square,
  Table,
  Type,
  type IconNode,
} from 'lucide';
import type { OutlineItem } from '../../../shared/formats/contract/blocks';

export const BLOCK_ICONS: Record<OutlineItem['kind'], IconNode> = {
  layer: Layers,
  row: Columns3,
  column: Rows3,
  list: Repeat,
  table: Table,
  grid: Grid3x3,
  canvas: Frame,
  text: Type,
  image: Image,
  shape: Square,
  component: Component,
};
