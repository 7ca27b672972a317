import type { Node, Program } from '@babel/types';
import { isScript } from '../file-names.ts';
import { nodesOf } from '../project/syntax.ts';

/** A parsed file. One that is broken, or is no script, has no nodes. */
export class Script {
  readonly file: string;
  readonly text: string;
  readonly nodes: Node[];
  readonly #parents = new Map<unknown, Node>();

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.nodes = isScript(file) || file.endsWith('.snap') ? nodesOf(file, text) : [];
    for (const node of this.nodes)
      for (const child of Object.values(node).flat()) this.#parents.set(child, node);
  }

  get body(): Node[] {
    return this.nodes.find((node): node is Program => node.type === 'Program')?.body ?? [];
  }

  /** The fields of a JSON file that holds an object. */
  get fields(): [string, unknown][] {
    try {
      return this.file.endsWith('.json') && /^\s*\{/.test(this.text)
        ? Object.entries(JSON.parse(this.text) as object)
        : [];
    } catch {
      return [];
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** `node`, then each node around it. */
  upFrom(node: Node): Node[] {
    const parent = this.parentOf(node);
    return parent ? [node, ...this.upFrom(parent)] : [node];
  }

  /** The statements that `node` is or lies in, the innermost first. */
  statementsAround(node: Node): Node[] {
    return this.upFrom(node).filter((one) =>
      /^(Program|BlockStatement)$/.test(this.parentOf(one)?.type ?? ''),
    );
  }

  textOf({ start, end }: Pick<Node, 'start' | 'end'>): string {
    return this.text.slice(start!, end!);
  }
}

export function isWithin(inner: Pick<Node, 'start' | 'end'>, outer: Pick<Node, 'start' | 'end'>): boolean {
  return inner.start! >= outer.start! && inner.end! <= outer.end!;
}
