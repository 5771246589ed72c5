import { MousePointer2 } from 'lucide';
import { memo, type ReactElement } from 'react';
import { Toolbar } from 'react-aria-components';
import type { NewBlock } from '../../../shared/formats/contract/arranging';
import { useDisplay, useDocument } from '../../document/context';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { runAction, shortcutOf } from '../actions';
import type { BlockAction } from '../actions/action';
import { CHOOSE_PICTURE } from '../actions/assets';
import { TOOLS } from '../actions/inserting';
import { MAKE_COMPONENT } from '../actions/structure';
import { Board } from './board';
import { ContextMenu } from './ContextMenu';
import { focusPicture } from './focus';
import { BLOCK_ICONS } from './icons';
import { useBlockKeys } from './use-block-keys';
import './blocks.css';

/** The floating tool bar. While it shows, the blocks' keys and context menu work too. */
export const BlockTools = memo(function BlockTools(): ReactElement {
  const doc = useDocument();
  const tool = useDisplay((state) => state.tool);
  useBlockKeys(doc);

  const take = (next: NewBlock | undefined): void => {
    doc.display.set({ tool: next });
    focusPicture();
  };
  const toolChoice = (label: string, block: NewBlock, shortcut?: string): Choice => ({
    id: `tool ${label}`,
    label,
    shortcut,
    choose: () => {
      take(block);
      afterDialogCloses(focusPicture);
    },
  });
  const actionChoice = (action: BlockAction): Choice => ({
    id: action.label,
    label: action.label,
    shortcut: shortcutOf(action),
    choose: () => {
      runAction(doc, action);
    },
  });
  const componentChoices = (): Choice[] => {
    const names = Board.of(doc)?.arranging.components() ?? [];
    return [
      ...names.map((name) => toolChoice(name, { kind: 'component', name })),
      { ...actionChoice(MAKE_COMPONENT), startsGroup: names.length > 0 },
    ];
  };
  const menu = (kind: NewBlock['kind'], label: string, choices: () => Choice[]): ReactElement => (
    <span key={kind} title={label}>
      <Choices
        label={`${label} tool`}
        className={`icon-button ${tool?.kind === kind ? 'in-hand' : ''}`}
        placement="top"
        button={<Icon of={BLOCK_ICONS[kind]} />}
        choices={choices}
      />
    </span>
  );
  const button = (label: string, shortcut: string, block?: NewBlock): ReactElement => (
    <IconButton
      key={label}
      icon={block ? BLOCK_ICONS[block.kind] : MousePointer2}
      label={`${label} tool`}
      title={`${label} (${shortcut})`}
      aria-pressed={tool?.kind === block?.kind}
      onClick={() => {
        take(block);
      }}
    />
  );

  return (
    <div className="block-tools" data-blocks="tools">
      <p role="status" className={tool ? 'tool-hint' : 'visually-hidden'}>
        {tool && `Click or drag to add the ${tool.kind}, or press Enter to add it at the selection.`}
      </p>
      <Toolbar aria-label="Tools" className="tool-bar">
        {button('Select', 'V')}
        {TOOLS.map(({ kind, label, shortcut }) =>
          kind === 'image'
            ? menu(kind, label, () => [
                actionChoice(CHOOSE_PICTURE),
                toolChoice('An image to fill from the data', { kind }, shortcut),
              ])
            : button(label, shortcut, { kind }),
        )}
        {menu('component', 'Component', componentChoices)}
      </Toolbar>
      <ContextMenu />
    </div>
  );
});
