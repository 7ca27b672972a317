// The package ships types, but its `exports` hide them.
declare module '@bramus/specificity' {
  import type { Selector } from 'css-tree';

  export default class Specificity {
    static calculate(selectorList: string): Specificity[];
    readonly a: number;
    readonly b: number;
    readonly c: number;
    readonly selector: Selector;
  }
}
