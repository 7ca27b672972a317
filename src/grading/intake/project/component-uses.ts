import type { Node } from '@babel/types';
import { keyOf } from './syntax.ts';

/** A place where a script puts a component on the page. */
export interface ComponentUse {
  /** As written: `App`, `React.StrictMode`. */
  name: string;
  /** The name in the opening tag, or the component given as a value. */
  node: Node;
  closing?: Node;
  isTag: boolean;
  hasProps: boolean;
  hasChildren: boolean;
}

/** Each `<App>`, `createElement(App)`, and route with `Component: App`. */
export function componentUses(nodes: readonly Node[], text: string): ComponentUse[] {
  const use = (node: Node | undefined, more: Partial<ComponentUse> = {}): ComponentUse[] => {
    const name = node ? text.slice(node.start!, node.end!) : '';
    const isName = node && /^([\w$]+\.)?[A-Z][\w$]*$/.test(name);
    return isName ? [{ name, node, isTag: false, hasProps: false, hasChildren: false, ...more }] : [];
  };
  return nodes.flatMap((node): ComponentUse[] => {
    if (node.type === 'JSXElement') {
      return use(node.openingElement.name, {
        closing: node.closingElement?.name,
        isTag: true,
        hasProps: node.openingElement.attributes.length > 0,
        hasChildren: node.children.some((child) => child.type !== 'JSXText' || child.value.trim() !== ''),
      });
    }
    if (node.type === 'CallExpression' && text.endsWith('createElement', node.callee.end!)) {
      return use(node.arguments[0], { hasChildren: node.arguments.length > 2 });
    }
    if (node.type === 'ObjectProperty' && !node.shorthand && keyOf(node) === 'Component')
      return use(node.value);
    const isRouteProp = node.type === 'JSXAttribute' && node.name.name === 'Component';
    return isRouteProp && node.value?.type === 'JSXExpressionContainer' ? use(node.value.expression) : [];
  });
}
