import type { Node } from '@babel/types';
import { nodesUnder } from '../project/syntax.ts';

const LEAST = { letters: 8, digits: 4 };

/** Text as it is compared, so that no layout, quoting, escaping or commenting out hides a copy. */
export function gist(text: string): string {
  return text.replace(/\\+[nrt]|[\s'"`\\;,()/*]/g, '');
}

/** The texts and numbers in some code that are too long to be met by chance. */
export function valuesIn(root: Node): string[] {
  return nodesUnder(root).flatMap((node) => {
    if (node.type === 'NumericLiteral') {
      const digits = String(node.value)
        .replace(/\D/g, '')
        .replace(/^0+|0+$/g, '');
      return digits.length >= LEAST.digits ? [String(node.value)] : [];
    }
    if (node.type === 'TemplateElement') return node.value.raw.split(/[|\n]/).filter(isTelling);
    if (node.type === 'RegExpLiteral') return [node.pattern].filter(isTelling);
    return node.type === 'StringLiteral' || node.type === 'JSXText' ? [node.value].filter(isTelling) : [];
  });
}

export function isTelling(text: string): boolean {
  return gist(text).length >= LEAST.letters && /[\p{L}\d]/u.test(text);
}
