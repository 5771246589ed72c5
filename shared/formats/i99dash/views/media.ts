import { AudioLines, Search, Volume2 } from 'lucide';
import { centered, clamp, columns, inset, REST, rows, stack, type Box } from '../../../scene/box';
import { chrome } from './chrome';
import { albumArt, progress, PROGRESS_HEIGHT, transport } from './player';
import { GAP, type ViewContext } from './context';
import { card, CONTROL_HEIGHT, divider, input, slider } from './widgets';

const LENGTHS = ['3:54', '4:12', '2:58', '5:03', '3:21', '4:40', '3:07', '3:46', '6:15', '2:49'];

export function drawMedia(context: ViewContext, screen: Box): void {
  const content = chrome(context, screen, 'media');
  if (content.height < content.width && content.width < 860) {
    nowPlaying(context, content);
    return;
  }
  const [player, list] =
    content.height > content.width
      ? rows(content, [clamp(content.height * 0.46, 340, 760), REST], GAP)
      : columns(content, [{ share: 3 }, { share: 2 }], GAP);
  nowPlaying(context, player);
  queue(context, list);
}

function nowPlaying(context: ViewContext, box: Box): void {
  const { sketch, ink, words } = context;
  const [head, bar, controls] = rows(inset(card(context, box), 8, 4), [REST, PROGRESS_HEIGHT, 76], GAP);
  const artSize = Math.min(head.height, head.width * 0.45);
  const [art, text] = columns(head, [artSize, REST], 32);
  albumArt(context, centered(art, artSize));
  const hasVolume = head.height > 180;
  const [song, artist, , volume] = rows(centered(text, text.width, hasVolume ? 170 : 94), [56, 38, REST, 40]);
  sketch.text(words.song, song, { size: 44, weight: 600, ink: ink.onSurface });
  sketch.text(words.artist, artist, { size: 26, ink: ink.onSurfaceVariant });
  if (hasVolume) {
    const [speaker, level] = columns({ ...volume, width: Math.min(volume.width, 360) }, [28, REST], GAP);
    sketch.icon(Volume2, speaker, 28, ink.onSurfaceVariant, true);
    slider(context, level, 0.6, ink.secondary);
  }
  progress(context, bar);
  transport(context, controls);
}

function queue(context: ViewContext, box: Box): void {
  const { sketch, ink, radius, words } = context;
  const [search, heading, list] = rows(card(context, box), [CONTROL_HEIGHT, 44, REST], 8);
  input(context, search, words.search, { icon: Search, isPlaceholder: true });
  sketch.text(words.upNext, inset(heading, 4, 0), { size: 20, weight: 600, ink: ink.onSurfaceVariant });
  stack(list, words.queue, 64).forEach(([title, row], index) => {
    const [number, name, length] = columns(inset(row, GAP, 0), [32, REST, 70], GAP);
    if (index === 0) {
      sketch.rect(row, { fill: ink.surfaceHigh, radius: radius.buttonRadius });
      sketch.icon(AudioLines, number, 28, ink.accent);
    } else {
      if (index > 1) divider(context, inset(row, GAP, 0));
      sketch.text(String(index + 1), number, { size: 20, ink: ink.onSurfaceVariant, align: 'center' });
    }
    sketch.text(title, name, { size: 24, weight: 500, ink: index === 0 ? ink.accent : ink.onSurface });
    sketch.text(LENGTHS[index] ?? '', length, { size: 20, ink: ink.onSurfaceVariant, align: 'end' });
  });
}
