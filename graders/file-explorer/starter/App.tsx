export interface FileNode {
  id: string;
  name: string;
  children?: FileNode[];
}

export interface Props {
  nodes: FileNode[];
  onChange: (nodes: FileNode[]) => void;
}

export default function App({ nodes, onChange }: Props) {
  // Start here: this draws only the top level. A folder's children are drawn in just the same way.
  // The rules are in README.md, beside this file.
  return (
    <ul>
      {nodes.map((node) => (
        <li key={node.id}>{node.name}</li>
      ))}
    </ul>
  );
}
