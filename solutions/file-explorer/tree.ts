export interface FileNode {
  id: string;
  name: string;
  children?: FileNode[];
}

export interface Row {
  node: FileNode;
  parent?: FileNode;
}

/** The nodes that are shown, from top to bottom. */
export function rowsOf(nodes: FileNode[], openIds: string[], parent?: FileNode): Row[] {
  return nodes.flatMap((node) => [
    { node, parent },
    ...(node.children && openIds.includes(node.id) ? rowsOf(node.children, openIds, node) : []),
  ]);
}

/** A copy of the tree, with the given nodes, or none, in the place of one. */
export function replace(nodes: FileNode[], id: string, ...replacements: FileNode[]): FileNode[] {
  return nodes.flatMap((node) => {
    if (node.id === id) return replacements;
    return node.children ? { ...node, children: replace(node.children, id, ...replacements) } : node;
  });
}
