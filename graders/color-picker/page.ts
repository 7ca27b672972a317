import {
  backgroundOf,
  type Colour,
  ensure,
  isNamed,
  listOf,
  nameOf,
  type Page,
  quote,
} from 'react-katas/kit';

export const CHANNELS = ['Red', 'Green', 'Blue'] as const;
export type Channel = (typeof CHANNELS)[number];

export class Picker {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  slider(channel: Channel): HTMLInputElement {
    const firstWord = new RegExp(`^\\P{L}*(${channel}|${channel[0]})(?!\\p{L})`, 'iu');
    const sliders = this.#page.all('slider').filter((one) => one.matches('input[type="range" i]'));
    const slider = sliders.find((one) => isNamed(one, firstWord));
    if (slider) return slider as HTMLInputElement;
    const nearest = this.#page.get('slider', channel);
    ensure(sliders.includes(nearest), `${channel} to be an <input type="range">`, `a <${nearest.localName}>`);
    ensure(
      false,
      `a slider whose name starts with the word "${channel}"`,
      `one named ${quote(nameOf(nearest))}`,
    );
  }

  values(): number[] {
    // A slider given no value stands at 127.5 in jsdom, which a browser rounds.
    return CHANNELS.map((channel) => Math.round(Number(this.slider(channel).value)));
  }

  /** Takes hold of a slider, and keeps hold while `drag` runs. */
  async hold(channel: Channel, drag: () => Promise<void>): Promise<void> {
    await this.#page.act('', (user) => user.pointer({ keys: '[MouseLeft>]', target: this.slider(channel) }));
    await drag();
    await this.#page.act('', async (user) => {
      const target = this.slider(channel);
      await user.pointer({ keys: '[/MouseLeft]', target });
      target.dispatchEvent(new this.#page.window.Event('change', { bubbles: true }));
    });
  }

  dragTo(channel: Channel, value: number): Promise<void> {
    return this.#page.slide(this.slider(channel), value, `dragged ${channel} to ${value} without letting go`);
  }

  /** A browser ends a drag when its slider is replaced, though the new one looks the same. */
  expectStillHeld(slider: HTMLInputElement): void {
    ensure(
      slider.isConnected,
      'the slider to stay under the pointer',
      'it replaced by a new one, which ends the drag',
      'React makes an element anew when its component is defined inside another component, or when its key changes.',
    );
  }

  move(channel: Channel, value: number): Promise<void> {
    return this.#page.step(`moved ${channel} to ${value}`, () =>
      this.hold(channel, () => this.dragTo(channel, value)),
    );
  }

  expectValue(channel: Channel, expected: number): void {
    const value = this.values()[CHANNELS.indexOf(channel)];
    ensure(value === expected, `the ${channel} slider at ${expected}`, `it at ${value}`);
  }

  /** Some element has the colour that the sliders now stand at. */
  expectColour(): void {
    const expected = this.#colour();
    const container = this.#page.window.document.getElementById('root');
    const colours = this.#page
      .select()
      .filter((element) => element !== container)
      .flatMap((element) => backgroundOf(element) ?? [])
      .map(spell);
    ensure(
      colours.includes(expected),
      `an element with the sliders' colour, ${expected}, as its background`,
      colours.length === 0 ? 'no valid background colour' : `only ${listOf([...new Set(colours)])}`,
    );
  }

  /** The shown elements that have the sliders' colour now. */
  patches(): HTMLElement[] {
    const expected = this.#colour();
    return this.#page.select().filter((element) => {
      const colour = backgroundOf(element);
      return colour && spell(colour) === expected;
    });
  }

  #colour(): string {
    return `rgb(${this.values().join(', ')})`;
  }
}

function spell({ red, green, blue, alpha }: Colour): string {
  return alpha === 1 ? `rgb(${red}, ${green}, ${blue})` : `rgba(${red}, ${green}, ${blue}, ${alpha})`;
}
