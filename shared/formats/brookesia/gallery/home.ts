// A believable screen, made of the stock styles that apps use.
import { specimen } from './controls';
import { centered, dp, flex, GROWING, icon, label, sized, type Kit, type Node } from './kit';

export function homePage(kit: Kit): Node[] {
  const { gap, isCompact } = kit;
  const width = kit.cellWidth(300);
  const padding = isCompact ? 10 : 16;
  const inner = width - 2 * padding - 4;
  const isWide = width < kit.width / 2;
  // Side by side, two rows of cards share what the heading leaves.
  const height = isWide ? Math.max(150, (kit.height - 80 - 2 * gap) / 2) : 'wrap';
  const card = (children: readonly Node[], style = 'app.card'): Node =>
    flex(
      'column',
      gap / 2,
      children,
      { styleRefs: [style], style: { padding: dp(padding) }, ...sized(width, height) },
      'spaceBetween',
    );
  const iconBox = (name: string): Node => {
    const side = isCompact ? 32 : 42;
    return centered(icon(name, side * 0.56), { styleRefs: ['app.iconBox'], ...sized(side, side) });
  };
  const titled = (name: string, title: string, subtitle: string, ...end: Node[]): Node =>
    flex('row', gap, [
      iconBox(name),
      flex('column', 0, [label(title, 'app.cardTitle'), label(subtitle, 'app.cardSubtitle')], GROWING),
      ...end,
    ]);
  const item = (name: string, title: string, value: string): Node =>
    flex(
      'row',
      gap,
      [icon(name, 20), label(title, 'app.listItemTitle', GROWING), label(value, 'app.listItemValue')],
      { styleRefs: ['app.listItem'], style: { padding: '3dp' } },
    );
  const chip = (text: string, style: string): Node =>
    kit.button(text, style, sized('wrap', isCompact ? 26 : 34));
  const control = (type: 'switch' | 'slider' | 'progressBar' | 'textInput'): Node =>
    specimen(kit, type, inner).node;

  const dialSide = typeof height === 'number' ? Math.min(height - 2 * padding, inner * 0.5) : 84;
  const reading = label('21°', 'app.cardTitle', {
    id: 'reading',
    placement: { mode: 'relative', align: 'center' },
  });
  const dial = { ...specimen(kit, 'arc', dialSide).node, ...sized(dialSide, dialSide), children: [reading] };
  const heading = flex(
    'column',
    0,
    [
      label('Home', 'app.pageTitle'),
      ...(isCompact ? [] : [label('Three rooms are awake', 'app.pageSubtitle')]),
    ],
    GROWING,
  );

  return [
    flex('row', gap / 2, [
      heading,
      chip('Evening', 'app.primaryChip'),
      ...(kit.width > 560 ? [chip('Night', 'app.secondaryChip'), chip('Away', 'app.chip')] : []),
    ]),
    card([titled('lamp', 'Lights', 'Warm, 60%', control('switch')), control('slider')]),
    card([item('wifi', 'Wi-Fi', 'Attic'), item('speaker', 'Sound', '40%'), item('sun', 'Display', 'Auto')]),
    card(
      [
        flex(
          'row',
          gap,
          [
            dial,
            flex(
              'column',
              2,
              [label('Heating', 'app.selectableLabelSelected'), label('Until 22:30', 'app.caption')],
              GROWING,
            ),
          ],
          sized('match', isWide ? 'match' : 'wrap'),
        ),
      ],
      'app.selectableCardSelected',
    ),
    card([
      label('Name this room', 'app.cardTitle'),
      control('textInput'),
      flex(
        'row',
        gap / 2,
        [kit.button('Cancel', 'app.buttonSecondary'), kit.button('Save', 'app.buttonPrimary')],
        {},
        'end',
      ),
    ]),
    card([
      titled('music', 'Low Tide', 'The Harbour Lights'),
      control('progressBar'),
      label('2:04 of 5:10', 'app.caption'),
    ]),
    card(
      [
        titled('lock', 'Front door', 'Locked at 19:42'),
        label('Nobody has rung today.', 'app.body', sized('match')),
      ],
      'app.selectableCard',
    ),
  ];
}
