import { elementsIn } from './find/elements.ts';

const LONGEST = 500_000;

/** The page as HTML, with its style sheets, and with what was typed and ticked written into attributes. */
export function snapshotOf(body: HTMLElement, css: string): string {
  const copy = body.cloneNode(true) as HTMLElement;
  const twins = elementsIn(copy);
  elementsIn(body).forEach((element, index) => {
    const twin = twins[index]!;
    const { value, checked, selected } = element as HTMLInputElement & HTMLOptionElement;
    if (element.localName === 'textarea') twin.textContent = value;
    if (element.localName === 'option') twin.toggleAttribute('selected', selected);
    if (element.localName !== 'input') return;
    twin.setAttribute('value', value);
    twin.toggleAttribute('checked', checked);
  });
  return `<style>${css.replaceAll('</', '<\\/')}</style>${copy.innerHTML}`.slice(0, LONGEST);
}
