import { ChevronRight } from 'lucide';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import {
  Tree as AriaTree,
  Button,
  TreeItem,
  TreeItemContent,
  type DragAndDropHooks,
  type Key,
} from 'react-aria-components';
import { Icon } from './Icon';
import './tree.css';

export interface TreeNode<Node> {
  id: string;
  label: string;
  children: readonly Node[];
}

interface TreeProps<Node> {
  label: string;
  nodes: readonly Node[];
  /** The ids from a top node down to the selected one, which is brought into view. */
  selectedPath: readonly string[];
  initiallyOpen?: readonly string[];
  dragAndDropHooks?: DragAndDropHooks;
  /** The ids that are selected with it. Given these, the tree lets several be selected. */
  alsoSelected?: readonly string[];
  onSelect: (node: Node, others: Node[]) => void;
  children: (node: Node) => ReactNode;
}

/** Only open branches are rendered, so a large tree costs what shows of it. */
export function Tree<Node extends TreeNode<Node>>({
  label,
  nodes,
  selectedPath,
  alsoSelected,
  initiallyOpen = [],
  dragAndDropHooks,
  onSelect,
  children,
}: TreeProps<Node>): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const selected = selectedPath.at(-1);
  const [state, setState] = useState({
    open: new Set<Key>([...initiallyOpen, ...selectedPath.slice(0, -1)]),
    selected,
  });
  if (state.selected !== selected)
    setState({ open: new Set([...state.open, ...selectedPath.slice(0, -1)]), selected });
  useEffect(() => {
    // The rows follow the collection by a render.
    const frame = requestAnimationFrame(() =>
      element.current
        ?.querySelector('[aria-selected="true"]')
        ?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    );
    return () => {
      cancelAnimationFrame(frame);
    };
  }, [selected]);

  // The set that the tree reported knows where a Shift-click's range starts, and a copy of its ids does not.
  const [chosen, setChosen] = useState<Set<Key>>();
  const ids = selected === undefined ? [] : [selected, ...(alsoSelected ?? [])];
  const selectedKeys = chosen?.size === ids.length && ids.every((id) => chosen.has(id)) ? chosen : ids;

  const shown = new Map<Key, Node>();
  const row = (node: Node): ReactElement => {
    shown.set(node.id, node);
    return (
      <TreeItem
        key={node.id}
        id={node.id}
        textValue={node.label}
        className="tree-row"
        hasChildItems={node.children.length > 0}
      >
        <TreeItemContent>
          <Button slot="chevron" className={node.children.length > 0 ? 'tree-twist' : 'tree-twist invisible'}>
            <Icon of={ChevronRight} size={13} />
          </Button>
          {children(node)}
          {dragAndDropHooks && <Button slot="drag" className="visually-hidden" excludeFromTabOrder />}
        </TreeItemContent>
        {state.open.has(node.id) && node.children.map(row)}
      </TreeItem>
    );
  };

  return (
    <AriaTree
      ref={element}
      className="tree"
      aria-label={label}
      selectionMode={alsoSelected ? 'multiple' : 'single'}
      selectionBehavior="replace"
      disallowEmptySelection
      selectedKeys={selectedKeys}
      onSelectionChange={(keys) => {
        const [node, ...others] = keys === 'all' ? [] : [...keys].flatMap((key) => shown.get(key) ?? []);
        setChosen(keys === 'all' ? undefined : keys);
        if (node) onSelect(node, others);
      }}
      expandedKeys={state.open}
      onExpandedChange={(open) => {
        setState({ open, selected });
      }}
      dragAndDropHooks={dragAndDropHooks}
    >
      {nodes.map(row)}
    </AriaTree>
  );
}
