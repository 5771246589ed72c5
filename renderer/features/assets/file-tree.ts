import type { Format } from '../../../shared/formats/contract/format';
import { fileNameOf, folderOf } from '../../../shared/theme/asset-names';
import { isOwn, type ThemeFile, type ThemeFiles } from '../../../shared/theme/files';
import { packedPaths } from '../../../shared/theme/packing';
import { formatBytes, formatNumber } from '../../../shared/wording';

export interface FileNode {
  /** Its path. */
  id: string;
  label: string;
  children: FileNode[];
  detail?: string;
  /** Absent for a folder. */
  file?: ThemeFile;
}

const MOST_IN_A_FOLDER = 300;

export function packedFiles(format: Format, files: ThemeFiles): ReadonlySet<string> {
  try {
    return packedPaths(format.bundle(files).entries);
  } catch {
    // With errors in the manifest there is no telling what a bundle would leave out.
    return new Set(files.keys());
  }
}

/**
 * Every node by its path. The top's is empty.
 * @param shown Paths that have a row however full their folder is.
 */
export function nodesOf(
  files: ThemeFiles,
  packed: ReadonlySet<string>,
  shown: ReadonlySet<string>,
): ReadonlyMap<string, FileNode> {
  const nodes = new Map<string, FileNode>([['', { id: '', label: '', children: [] }]]);
  const nodeAt = (id: string): FileNode => {
    const known = nodes.get(id);
    if (known) return known;
    const node = { id, label: fileNameOf(id), children: [] };
    nodes.set(id, node);
    nodeAt(folderOf(id).slice(0, -1)).children.push(node);
    return node;
  };
  for (const file of [...files.values()].filter(({ path }) => isOwn(path))) {
    const detail =
      file.kind === 'blocked' ? 'not read' : packed.has(file.path) ? formatBytes(file.bytes) : 'not packed';
    Object.assign(nodeAt(file.path), { file, detail });
  }
  for (const { id, children } of nodes.values()) {
    children.sort(
      (a, b) =>
        Number(a.file !== undefined) - Number(b.file !== undefined) ||
        (a.label.toLowerCase() < b.label.toLowerCase() ? -1 : 1),
    );
    const rest = children.splice(MOST_IN_A_FOLDER);
    children.push(...rest.filter((node) => shown.has(node.id)));
    const { length } = rest.filter((node) => !shown.has(node.id));
    if (length > 0) children.push({ id: `${id}/`, label: `And ${formatNumber(length)} more`, children: [] });
  }
  return nodes;
}
