import { type Context, describeControl, ensure, isDisabled, type Page, quote, shows } from 'react-katas/kit';
import { expect } from 'vitest';

export type State =
  { status: 'idle' | 'loading' } | { status: 'success'; data: string[] } | { status: 'error'; error: string };
export interface Props {
  state: State;
  onLoad: () => void;
}

function textsOf(state: State): string[] {
  if (state.status === 'success') return state.data.length > 0 ? state.data : ['No names'];
  if (state.status === 'error') return [state.error];
  return [state.status === 'idle' ? 'Nothing loaded' : 'Loading'];
}

export class Names {
  page!: Page<Props>;
  state: State = { status: 'idle' };
  readonly #known = new Set(['Nothing loaded', 'Loading', 'No names']);
  #calls = 0;
  #presses = 0;

  static async open(open: Context['open']): Promise<Names> {
    const names = new Names();
    names.page = await open<Props>({
      props: {
        state: names.state,
        onLoad: () => {
          names.#calls++;
        },
      },
      step: 'opened the page in the idle state',
    });
    return names;
  }

  pass(state: State): Promise<void> {
    this.state = state;
    for (const text of textsOf(state)) this.#known.add(text);
    return this.page.setProps({ state }, `passed the state ${JSON.stringify(state)}`);
  }

  press(): Promise<void> {
    this.#presses++;
    return this.page.press(this.page.get('button', this.state.status === 'idle' ? 'load' : 'retry'));
  }

  /** A button that only says that it is disabled must also do nothing. */
  async pressWhileLoading(): Promise<void> {
    for (const button of this.page.all('button', ['load', 'retry'])) await this.page.press(button);
  }

  expectState(): void {
    const { page, state } = this;
    const texts = textsOf(state);
    for (const text of texts) page.expectShown(text);
    // "Retry loading" on a button is no loading state.
    for (const text of this.#known) {
      ensure(
        texts.includes(text) || !shows(page.root, text, (element) => element.matches('button')),
        `${quote(text)} not to be shown`,
        () => page.describe(),
        { about: 'absence' },
      );
    }
    if (state.status === 'error')
      ensure(
        page.all('alert').some((alert) => shows(alert, state.error)),
        'the error inside an element with role="alert"',
        'it outside any',
      );
  }

  expectCalls(): void {
    expect(this.#calls, 'the number of calls of onLoad').toBe(this.#presses);
    if (this.state.status !== 'loading') return;
    const button = this.page.all('button', ['load', 'retry']).find((one) => !isDisabled(one));
    ensure(!button, 'no button to press while loading', () => describeControl(button!), { about: 'absence' });
  }
}
