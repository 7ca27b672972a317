import {
  type ApiRequest,
  type Context,
  ensure,
  type Fault,
  isDisabled,
  isShown,
  listOf,
  type Page,
  quote,
  type Random,
  shows,
  spy,
  textOf,
  under,
} from 'react-katas/kit';
import { expect } from 'vitest';
import { placesApi } from './api.ts';
import type { Place, Props } from './starter/App.tsx';

const queryOf = (request: ApiRequest): string => request.url.searchParams.get('q') ?? '';
const describeOptions = (names: string[]): string =>
  names.length > 0 ? `the options ${listOf(names.map(quote))}` : 'no options';

/** The box, and a server that makes up three places for each text. Its replies wait until they are let through. */
export class Combobox {
  page!: Page<Props>;
  readonly found = new Map<string, Place[]>();
  readonly #onSelect = spy<[Place]>();
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  static async open({ open, random }: Context): Promise<Combobox> {
    const box = new Combobox(random);
    box.page = await open<Props>({
      props: { onSelect: box.#onSelect },
      api: placesApi((query) => box.placesFor(query)),
      holding: true,
      render: ({ App, props }) => (
        <>
          <App {...props} />
          <button type="button">Elsewhere</button>
        </>
      ),
    });
    return box;
  }

  placesFor(query: string): Place[] {
    const firstId = this.found.size * 10;
    if (!this.found.has(query))
      this.found.set(
        query,
        this.#random.words(3).map((name, index) => ({ id: firstId + index, name })),
      );
    return this.found.get(query)!;
  }

  /** A place that is found by its own whole name. */
  makeNamesake(): Place {
    const name = this.#random.word();
    return Object.assign(this.placesFor(name)[0]!, { name });
  }

  input(): HTMLInputElement {
    return this.page.get('textbox', 'place') as HTMLInputElement;
  }

  asked(): string[] {
    return this.page.api.requests.map(queryOf);
  }

  held(query: string): ApiRequest[] {
    return this.page.api.held.filter((one) => queryOf(one) === query);
  }

  /** The place of the first option that can be pressed, whichever text it was found for. */
  firstOffered(): Place | undefined {
    const option = this.page.all('option').find((one) => !isDisabled(one));
    return option && [...this.found.values()].flat().find(({ name }) => shows(option, name));
  }

  /** Puts a new text in the box, and gives that text. */
  async retype(text = this.#random.word()): Promise<string> {
    await this.page.fill(this.input(), text, `typed ${quote(text)} in place of the text`);
    return text;
  }

  /** The same, and expects a request for it. */
  async ask(wanted?: string): Promise<string> {
    const text = await this.retype(wanted);
    ensure(this.asked().includes(text), `a request for ${quote(text)}`, () =>
      this.asked().length === 0 ? 'no request' : `requests only for ${listOf(this.asked().map(quote))}`,
    );
    return text;
  }

  answer(query: string): Promise<void> {
    return this.page.release(this.held(query), undefined, `let the reply for ${quote(query)} arrive`);
  }

  async search(text?: string): Promise<Place[]> {
    const query = await this.ask(text);
    await this.answer(query);
    return this.placesFor(query);
  }

  /** Fails a text's request, and up to three retries. */
  fail(query: string, fault: Fault): Promise<void> {
    return this.page.step(
      `let the request for ${quote(query)} ${fault === 'network' ? 'lose its connection' : 'get an error status'}`,
      async () => {
        for (let tries = 0; tries < 4 && this.held(query).length > 0; tries++) {
          await this.page.release(this.held(query), fault);
          await this.page.wait(4000);
        }
      },
    );
  }

  /** Down and up apart, since an option that is hidden between the two gets no click in a browser. */
  async pressOption({ name }: Place): Promise<void> {
    const { page } = this;
    const option = page.get('option', name);
    await page.atOnce(() =>
      page.act(`pressed ${quote(name)}`, (user) => user.pointer({ keys: '[MouseLeft>]', target: option })),
    );
    await page.act('', (user) =>
      user.pointer({ keys: '[/MouseLeft]', target: isShown(option) ? option : page.root }),
    );
  }

  /** An option that says that it is disabled chooses nothing. */
  async pressDisabledOption(): Promise<void> {
    const option = this.page.all('option').find(isDisabled);
    if (!option) return;
    await this.page.act(`pressed ${quote(textOf(option))}, which says that it is disabled`, () =>
      option.click(),
    );
    this.expectSelected();
  }

  leave(): Promise<void> {
    return this.page.press(this.page.get('button', 'elsewhere'), 'pressed a button elsewhere');
  }

  expectAttribute(name: string, value: string): void {
    const actual = this.input().getAttribute(name);
    ensure(
      actual === value,
      `${name}="${value}" on the input`,
      actual === null ? `no ${name}` : quote(actual),
    );
  }

  expectOptions(places: Place[]): void {
    const options = this.page.all('option');
    ensure(
      options.length === places.length && places.every(({ name }, index) => shows(options[index]!, name)),
      describeOptions(places.map(({ name }) => name)),
      () => describeOptions(options.map((one) => textOf(one))),
    );
  }

  /** While options are shown, the box says so and points at their list. */
  expectTied(): void {
    const options = this.page.all('option');
    this.expectAttribute('aria-expanded', 'true');
    const list = this.page.get('listbox');
    ensure(
      options.every((one) => list.contains(one)),
      'the options to be inside the listbox',
      'one outside it',
    );
    under('combobox', () => {
      ensure(list.id !== '', 'the listbox to have an id, for aria-controls', 'none');
      this.expectAttribute('aria-controls', list.id);
    });
  }

  expectClosed(): void {
    this.expectOptions([]);
    if (this.input().hasAttribute('aria-expanded')) this.expectAttribute('aria-expanded', 'false');
  }

  /** -1 stands for none. */
  expectActive(index: number): void {
    const options = this.page.all('option');
    const wanted = options.slice(Math.max(index, 0), index + 1).map((one) => textOf(one));
    const id = this.input().getAttribute('aria-activedescendant');
    const pointed = id ? this.page.window.document.getElementById(id) : null;
    expect(
      options.filter((one) => one.getAttribute('aria-selected') === 'true').map((one) => textOf(one)),
      'the options with aria-selected="true"',
    ).toEqual(wanted);
    expect(pointed ? [textOf(pointed)] : [], 'the options that aria-activedescendant leads to').toEqual(
      wanted,
    );
    ensure(this.page.focused === this.input(), 'the focus to stay in the box', 'it elsewhere');
  }

  expectText(text: string): void {
    expect(this.input().value, 'the text in the box').toBe(text);
  }

  /** Compares the calls since this was last asked. */
  expectSelected(...places: Place[]): void {
    expect(
      this.#onSelect.calls.splice(0).map(([place]) => place),
      'the places given to onSelect',
    ).toEqual(places);
  }

  alerts(): string[] {
    return this.page
      .all('alert')
      .map((one) => textOf(one))
      .filter((text) => text !== '');
  }

  expectAlert(isWanted: boolean): void {
    const [alert] = this.alerts();
    ensure(
      (alert !== undefined) === isWanted,
      isWanted ? 'a message with role="alert"' : 'no alert',
      alert === undefined ? 'none' : quote(alert),
      { about: 'absence' },
    );
  }
}
