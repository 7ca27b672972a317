import { type InnerElement, simpleTest } from './simple-selectors.ts';

type Method = 'matches' | 'closest' | 'querySelector' | 'querySelectorAll' | 'check' | 'extractSubjects';
type Engine = Record<Method, (...args: unknown[]) => unknown>;

interface InnerNode extends InnerElement {
  nodeType: number;
}

/** How jsdom walks its nodes. `following` goes in document order, and stays within `root`. */
interface Tree {
  following: (node: InnerNode, options: { root: InnerNode }) => InnerNode | null;
}

/** Stands in for a document's selector engine: it answers simple selectors, and passes on the rest. */
export class QuickSelector {
  readonly #engine: () => Engine;
  readonly #tree: Tree;

  constructor(engine: () => Engine, tree: Tree) {
    this.#engine = engine;
    this.#tree = tree;
  }

  matches(selectors: string, element: InnerElement): unknown {
    return simpleTest(selectors)?.(element) ?? this.#engine().matches(selectors, element);
  }

  closest(selectors: string, element: InnerElement): unknown {
    const test = simpleTest(selectors);
    if (!test) return this.#engine().closest(selectors, element);
    let at: InnerElement | null = element;
    while (at && !test(at)) at = at.parentElement;
    return at;
  }

  querySelector(selectors: string, root: InnerNode): unknown {
    const found = this.#find(selectors, root, 1);
    return found ? (found[0] ?? null) : this.#engine().querySelector(selectors, root);
  }

  querySelectorAll(selectors: string, root: InnerNode): unknown {
    return this.#find(selectors, root, Infinity) ?? this.#engine().querySelectorAll(selectors, root);
  }

  check(...args: unknown[]): unknown {
    return this.#engine().check(...args);
  }

  extractSubjects(...args: unknown[]): unknown {
    return this.#engine().extractSubjects(...args);
  }

  #find(selectors: string, root: InnerNode, most: number): InnerNode[] | undefined {
    // From an element, the engine misses a match that begins at or above it, as in `list.querySelectorAll('ul li')`.
    const mayBeginAbove = root.nodeType === 1 && /[^,]\s|[>+~]/.test(selectors);
    // And it may give the matches of a list part by part, out of the document's order.
    const isWalked = (mayBeginAbove || selectors.includes(',')) && !/:scope|&/.test(selectors);
    const test =
      simpleTest(selectors) ??
      (isWalked ? (element: InnerElement) => this.#engine().matches(selectors, element) : undefined);
    if (!test) return undefined;
    const found: InnerNode[] = [];
    const within = { root };
    let at: InnerNode | null = root;
    while (found.length < most && (at = this.#tree.following(at, within)))
      if (at.nodeType === 1 && test(at)) found.push(at);
    return found;
  }
}
