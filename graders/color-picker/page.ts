import {
  backgroundOf,
  type Colour,
  ensure,
  holds,
  listOf,
  nameOf,
  type Page,
  quote,
  textOf,
} from 'react-katas/kit';

export const CHANNELS = ['Red', 'Green', 'Blue'] as const;
export type Channel = (typeof CHANNELS)[number];

export class Picker {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  /** By its name, or else by its place among three. */
  slider(channel: Channel): HTMLElement {
    const sliders = this.#page.all('slider');
    const byPlace = sliders.length === 3 ? sliders[CHANNELS.indexOf(channel)] : undefined;
    return sliders.find((one) => isFor(channel, one)) ?? byPlace ?? this.namedSlider(channel);
  }

  namedSlider(channel: Channel): HTMLElement {
    const sliders = this.#page.all('slider');
    const slider = sliders.find((one) => isFor(channel, one));
    if (slider) return slider;
    const nearest = sliders.find((one) => holds(labelOf(one), channel)) ?? this.#page.get('slider', channel);
    ensure(
      false,
      `a slider whose name starts with the word "${channel}"`,
      `one named ${quote(labelOf(nearest))}`,
    );
  }

  /** A slider's lowest and highest value and its step. One that is no `<input>` tells no step, so it is tried. */
  async range(channel: Channel): Promise<{ min: number; max: number; step: number }> {
    const slider = this.slider(channel);
    if (isInput(slider)) {
      return { min: Number(slider.min), max: Number(slider.max || 100), step: Number(slider.step || 1) };
    }
    const [min, max] = [Number(slider.ariaValueMin), Number(slider.ariaValueMax ?? 100)];
    await this.move(channel, min);
    await this.#page.act('', () => slider.focus());
    await this.#page.key('ArrowUp');
    return { min, max, step: valueOf(slider) - min };
  }

  values(): number[] {
    return CHANNELS.map((channel) => valueOf(this.slider(channel)));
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
  expectStillHeld(slider: HTMLElement): void {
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
      [this.#page.root, this.#page.root.parentElement!, container!].some(
        (around) => around && backgroundOf(around) && spell(backgroundOf(around)!) === expected,
      )
        ? 'The colour is on <body> or around your component, which rule 3 does not count. Put it on an element that you render.'
        : colours.length === 0
          ? 'No element that is shown has a background that a browser can read. Is the patch hidden, or its colour misspelt? A hex colour needs two digits for each part: #830000, not #8300.'
          : undefined,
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

function isFor(channel: Channel, slider: HTMLElement): boolean {
  return holds(labelOf(slider), new RegExp(`^\\P{L}*(${channel}|${channel[0]})(?!\\p{L})`, 'iu'));
}

function isInput(slider: HTMLElement): slider is HTMLInputElement {
  return slider.localName === 'input';
}

/** An input given no value stands at 127.5 in jsdom, which a browser rounds. */
function valueOf(slider: HTMLElement): number {
  return Math.round(Number(isInput(slider) ? slider.value : slider.ariaValueNow));
}

/** shadcn/ui's Slider puts its label on a box around the thumb. */
function labelOf(slider: HTMLElement): string {
  const labels = Array.from(slider.ownerDocument.querySelectorAll('label'));
  for (let box: HTMLElement | null = slider; box && !isInput(box); box = box.parentElement) {
    if (box.querySelectorAll('[role="slider"]').length > 1) break;
    const { id } = box;
    const label = labels.find((one) => one === box || (id !== '' && one.htmlFor === id));
    const name = label ? textOf(label) : nameOf(box);
    if (name !== '') return name;
  }
  return nameOf(slider);
}

function spell({ red, green, blue, alpha }: Colour): string {
  return alpha === 1 ? `rgb(${red}, ${green}, ${blue})` : `rgba(${red}, ${green}, ${blue}, ${alpha})`;
}
