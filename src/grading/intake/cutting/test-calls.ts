import type { Node } from '@babel/types';
import type { LabTest } from '../../catalog/test-fields.ts';
import { isWithin, type Script } from './script.ts';

/** Where a test is written. One call of `each`, or one in a loop, defines several. */
export interface TestCall {
  node: Node;
  /** As written, with the marks that a row fills in. */
  title: string;
  /** The code after the title. */
  body: string;
  /** Whether a test that ran under this name could be this one. */
  fits: (name: string) => boolean;
}

const TEST = /^[fx]?(test|it)\s*($|\.\s*(each|for|only|skip|todo|concurrent|sequential|fail|runIf))/;
const ROW_MARK = /%.|\$\{[^}]*\}|\$[\w.]*\w/;

export function testCalls(script: Script): TestCall[] {
  return script.nodes.flatMap((node): TestCall[] => {
    if (node.type !== 'CallExpression' || !TEST.test(script.textOf(node.callee))) return [];
    const [first] = node.arguments;
    // In `test.each(rows)(title, run)`, the inner call only leads to the outer one.
    if (
      !first ||
      (script.parentOf(node)!.start === node.start && /^(Call|Member)/.test(script.parentOf(node)!.type))
    )
      return [];
    const isText = first.type === 'StringLiteral' || first.type === 'TemplateLiteral';
    const title = first.type === 'StringLiteral' ? first.value : script.textOf(first).replace(/^`|`$/g, '');
    const fixed = isText ? title.split(ROW_MARK) : ['', ''];
    const pattern = fixed.map((part) => part.replace(/\W/g, '\\$&')).join('[^]*');
    const name = new RegExp(`(^| > )${pattern}( \\(\\d+\\))?$`);
    const body = script.textOf({ start: first.end, end: node.end });
    return [{ node, title, body, fits: (one) => name.test(one) }];
  });
}

/** The call that defines a test: at its line, or the only one with its title if the file was edited since. */
export function callOf(calls: readonly TestCall[], { name, line }: LabTest): TestCall | undefined {
  const fitting = calls.filter(({ fits }) => fits(name));
  const named = fitting.filter(({ fits }) => !fits(''));
  return fitting.find(({ node }) => isAt(node, line)) ?? (named.length === 1 ? named[0] : undefined);
}

/** The same, or else the call at that line of a function that defines tests, such as one that files share. */
export function placeOf(script: Script, calls: readonly TestCall[], test: LabTest): Node | undefined {
  const isOther = (node: Node): boolean =>
    node.type === 'CallExpression' &&
    script.parentOf(node)!.type === 'ExpressionStatement' &&
    node.loc!.start.line === test.line &&
    !/^(before|after)(Each|All)\b/.test(script.textOf(node)) &&
    !calls.some((call) => isWithin(node, call.node) || isWithin(call.node, node));
  return callOf(calls, test)?.node ?? script.nodes.find(isOther);
}

function isAt({ loc }: Node, line: number): boolean {
  return loc!.start.line <= line && line <= loc!.end.line;
}
