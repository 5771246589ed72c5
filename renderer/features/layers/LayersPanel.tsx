import { ArrowDown, ArrowUp, Copy, CornerLeftUp, MousePointerClick, Plus, Trash2 } from 'lucide';
import { useState, type ComponentType, type KeyboardEvent, type ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import type { BlockEditing, Inspection, OutlineItem } from '../../../shared/formats/contract/blocks';
import type { ControlGroup } from '../../../shared/formats/contract/controls';
import { useAnalysis, useDocument, useInspection, useViews } from '../../document/context';
import { create } from '../../document/creation';
import { ThemeDocument } from '../../document/theme-document';
import { inBackground } from '../../platform/notices/notices';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { add, duplicate, move, remove, selectItem } from './operations';
import { Outline } from './Outline';
import './layers.css';

/** Draws controls. The app passes the inspector's. */
type Controls = ComponentType<{ groups: readonly ControlGroup[] }>;

/** The view's blocks as a tree, over the properties of the selected one. */
export function LayersPanel({ Controls }: { Controls: Controls }): ReactElement {
  const doc = useDocument();
  const preview = useAnalysis((state) => state.settled.preview);
  const { view } = useViews();
  const inspection = useInspection();
  // The settled preview may not have a view yet that was only just typed.
  const blocks = preview.views.some(({ id }) => id === view?.id) ? preview.blocks : undefined;
  if (!blocks || !view) return <p className="empty">This theme has no layouts yet.</p>;
  const items = blocks.outline(view.id);
  const path = inspection?.path ?? [];
  const tools = toolsFor(doc, path);

  const onKeyDown = (event: KeyboardEvent): void => {
    const keys = [
      (event.ctrlKey || event.metaKey) && 'Ctrl',
      event.altKey && 'Alt',
      event.key.replace(/^Arrow/, '').replace('Backspace', 'Delete'),
    ];
    const tool = tools.find(
      (each) => each.keys.toLowerCase() === keys.filter(Boolean).join('+').toLowerCase(),
    );
    if (!tool) return;
    event.preventDefault();
    event.stopPropagation();
    tool.run?.();
  };

  return (
    <Group orientation="vertical">
      <Panel id="outline" className="pane" defaultSize="42%" minSize={90}>
        <div className="outline-tools" role="group" aria-label="Arrange blocks">
          <AddMenu blocks={blocks} view={view.id} item={path.at(-1) ?? items.at(-1)} />
          {tools.map(({ icon, label, keys, run }) => (
            <IconButton
              key={label}
              icon={icon}
              label={label}
              title={`${label} (${keys})`}
              disabled={!run}
              onClick={run}
            />
          ))}
        </div>
        <div className="outline" onKeyDownCapture={onKeyDown}>
          <Outline key={view.id} items={items} selectedPath={path.map(({ id }) => id)} />
        </div>
      </Panel>
      <Separator className="separator across" aria-label="Resize the outline" />
      <Panel id="properties" className="pane" minSize={90}>
        <section className="inspector" aria-label="Properties">
          {inspection ? (
            <Properties Controls={Controls} inspection={inspection} />
          ) : (
            <p className="empty">
              <Icon of={MousePointerClick} size={24} />
              Click a block in the picture, the outline or the JSON.
            </p>
          )}
        </section>
      </Panel>
    </Group>
  );
}

interface Tool {
  icon: Parameters<typeof Icon>[0]['of'];
  label: string;
  keys: string;
  run: (() => void) | undefined;
}

function toolsFor(doc: ThemeDocument, path: readonly OutlineItem[]): Tool[] {
  const [item, parent] = [path.at(-1), path.at(-2)];
  const index = item?.index ?? NaN;
  const has = (other: number): boolean => parent?.children.some((child) => child.index === other) ?? false;
  const when = (isPossible: boolean, run: (own: OutlineItem, holder: OutlineItem) => void): Tool['run'] =>
    isPossible && item && parent
      ? () => {
          run(item, parent);
        }
      : undefined;
  return [
    {
      icon: CornerLeftUp,
      label: 'Select the parent',
      keys: 'Alt+Left',
      run: when(true, (_own, holder) => {
        selectItem(doc, holder);
      }),
    },
    {
      icon: ArrowUp,
      label: 'Move up',
      keys: 'Alt+Up',
      run: when(has(index - 1), (own) => {
        move(doc, own, index - 1);
      }),
    },
    {
      icon: ArrowDown,
      label: 'Move down',
      keys: 'Alt+Down',
      run: when(has(index + 1), (own) => {
        move(doc, own, index + 1);
      }),
    },
    {
      icon: Copy,
      label: 'Duplicate',
      keys: 'Ctrl+D',
      run: when(has(index), (own) => {
        duplicate(doc, own);
      }),
    },
    {
      icon: Trash2,
      label: 'Delete',
      keys: 'Delete',
      run: when(has(index), (own, holder) => {
        remove(doc, own, holder);
      }),
    },
  ];
}

function AddMenu({
  blocks,
  view,
  item,
}: {
  blocks: BlockEditing;
  view: string;
  item: OutlineItem | undefined;
}): ReactElement {
  const doc = useDocument();
  const creations = (): Choice[] =>
    blocks.creations(view).map((creation) => ({
      id: creation.label,
      label: `${creation.label}…`,
      choose: () => {
        inBackground(create(doc, creation));
      },
    }));
  const additions = (): Choice[] =>
    (item ? blocks.additions(view, item) : []).map((addition) => ({
      id: addition.label,
      label: addition.label,
      choose: () => {
        add(doc, addition);
      },
    }));
  return (
    <Choices
      label="Add"
      placement="bottom start"
      button={
        <>
          <Icon of={Plus} /> Add
        </>
      }
      choices={() => [...creations(), ...additions()]}
    />
  );
}

function Properties({
  Controls,
  inspection: { groups, absence, path },
}: {
  Controls: Controls;
  inspection: Inspection;
}): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const shown = groups
    .map((group) => ({
      ...group,
      controls: group.controls.filter(
        (control) => showsAll || control.kind !== 'property' || !control.isRare,
      ),
    }))
    .filter(({ controls }) => controls.length > 0);
  if (groups.length === 0)
    return (
      <p className="empty">
        {path.at(-1)?.label} is a layer. Layers are painted in the order of their names.
      </p>
    );
  return (
    <>
      {absence && <p className="paused muted">{absence}</p>}
      <Controls key={path.at(-1)?.id} groups={shown} />
      <label className="check all-properties">
        <input
          type="checkbox"
          checked={showsAll}
          onChange={(event) => {
            setShowsAll(event.target.checked);
          }}
        />
        Show every property
      </label>
    </>
  );
}
