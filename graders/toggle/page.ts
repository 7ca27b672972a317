import { ensure, type Page, quote, type Region } from 'react-katas/kit';

export interface Props {
  text: string;
}

/** The only button. A `<button role="switch">` is one too, though a screen reader calls it a switch. */
export function buttonIn(region: Region): HTMLElement {
  const [first, ...others] = region.all('switch').filter((control) => control.localName === 'button');
  return first && others.length + region.all('button').length === 0 ? first : region.only('button');
}

export function expectText(page: Page<Props>, text: string, shown: boolean): void {
  if (shown) page.expectShown(text);
  else
    ensure(!page.shows(text), `${quote(text)} to be hidden`, () => page.describe(), { about: 'collapsed' });
}
