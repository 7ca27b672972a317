import { define } from '../window/window.ts';

/** jsdom's own object behind one that a page sees. */
export function inner<T>(wrapper: object): T {
  const key = Object.getOwnPropertySymbols(wrapper).find((symbol) => symbol.description === 'impl')!;
  return Reflect.get(wrapper, key) as T;
}

interface Versioned {
  _version: number;
}

const insides = new WeakMap<Document, Versioned>();

/** A number that changes whenever an element, an attribute or a text of the document does. */
export function versionOf(document: Document): number {
  if (!insides.has(document)) insides.set(document, inner(document));
  return insides.get(document)!._version;
}

/** Says that the document changed in a way that jsdom does not count. */
export function touch(document: Document): void {
  inner<Versioned>(document)._version++;
}

/** jsdom does not count an edit of a text node, which is how React changes text. */
export function countTextEdits(window: Window & typeof globalThis): void {
  for (const [prototype, name] of [
    [window.Node.prototype, 'nodeValue'],
    [window.CharacterData.prototype, 'data'],
  ] as const) {
    const field = Object.getOwnPropertyDescriptor(prototype, name)!;
    Object.defineProperty(prototype, name, {
      set(text: string) {
        field.set!.call(this, text);
        touch(window.document);
      },
    });
  }
}

/** Has each form that is pressed in think itself valid when it is submitted. Asked by the page, it still tells the truth. */
export function skipValidation(window: Window & typeof globalThis): void {
  const skip = ({ target }: Event): void => {
    const form = target instanceof window.Element && target.closest<HTMLButtonElement>('button, input')?.form;
    if (!form) return;
    const inside = inner<{ _doRequestSubmit: (submitter: unknown) => void; reportValidity?: () => boolean }>(
      form,
    );
    define(inside, {
      _doRequestSubmit(submitter: unknown) {
        define(inside, { reportValidity: () => delete inside.reportValidity });
        Reflect.apply(Object.getPrototypeOf(inside)._doRequestSubmit, inside, [submitter]);
        delete inside.reportValidity;
      },
    });
  };
  window.addEventListener('click', skip, true);
}
