import type * as t from '@babel/types';
import type { Fn, Node, Source } from './source.ts';

/** New text for a stretch of the file that `node` is in. */
export interface Edit {
  node: Node;
  from: number;
  to: number;
  text: string;
}

/**
 * What a trial must show before a mend is told as a failure's cause.
 * - `slip`: the code is wrong wherever it stands. The check must get further.
 * - `gap`: such code is often right. The check must pass, no other may break, and no other mend may do better.
 * - `guess`: nothing points at this code. Every check must pass.
 */
export type Kind = 'slip' | 'gap' | 'guess';

/** Something that may be a mistake, and the edits that would undo it. They are tried, and never shown or saved. */
export interface Mend {
  kind: Kind;
  at: Node;
  cause: string;
  edits: Edit[];
}

/** Finds one kind of mistake. */
export type Diagnosis = (source: Source) => Iterable<Mend>;

const mendOf =
  (kind: Kind) =>
  (at: Node, cause: string, ...edits: (Edit | Edit[])[]): Mend => ({ kind, at, cause, edits: edits.flat() });

export const slip = mendOf('slip');
export const gap = mendOf('gap');
export const guess = mendOf('guess');

export function put(node: Node, text: string): Edit {
  return { node, from: node.start!, to: node.end!, text };
}

export function before(node: Node, text: string): Edit {
  return { ...put(node, text), to: node.start! };
}

export function after(node: Node, text: string): Edit {
  return { ...put(node, text), from: node.end! };
}

export function wrap(node: Node, opening: string, closing: string): Edit[] {
  return [before(node, opening), after(node, closing)];
}

/** Puts text just inside a node's opening brace or bracket. */
export function inside(node: Node, text: string): Edit {
  return { node, from: node.start! + 1, to: node.start! + 1, text };
}

/** Puts text just before a node's closing brace or bracket. */
export function atEnd(node: Node, text: string): Edit {
  return { node, from: node.end! - 1, to: node.end! - 1, text };
}

export function between(left: Node, right: Node, text: string): Edit {
  return { node: left, from: left.end!, to: right.start!, text };
}

export function addAttribute({ openingElement }: t.JSXElement, text: string): Edit {
  return after(openingElement.name, ` ${text} `);
}

export function retag({ openingElement, closingElement }: t.JSXElement, name: string): Edit[] {
  return [openingElement, closingElement].flatMap((tag) => (tag ? put(tag.name, name) : []));
}

/** Runs a statement first in a function. */
export function startWith({ body }: Fn, statement: string): Edit[] {
  return body.type === 'BlockStatement'
    ? [inside(body, `${statement};`)]
    : wrap(body, `(() => { ${statement}; return `, '; })()');
}

/** Imports `name` as `Mend_name`, which can clash with nothing, into the file that `node` is in. */
export function importing(source: Source, node: Node, name: string, from: string): Edit {
  return after(source.scriptOf(node).program, `\nimport { ${name} as Mend_${name} } from '${from}';`);
}

export function fromRouter(source: Source, node: Node, name: string): Edit {
  return importing(source, node, name, 'react-router');
}

export function setterFor(name: string): string {
  return `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}
