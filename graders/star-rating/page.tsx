import {
  type Context,
  describeControl,
  ensure,
  isNamed,
  isTicked,
  listOf,
  type Page,
  quote,
  spy,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';
import type { Props } from './starter/App.tsx';

const starsIn = (element: Element): string => textOf(element).replace(/[^★☆]/g, '');

export class Rating {
  readonly page: Page<Props>;
  readonly #label: string;
  readonly #calls: [number][];
  readonly #place: number;
  #readsOnly?: 'checked' | 'drawn';

  constructor(page: Page<Props>, label: string, calls: [number][], place = 0) {
    this.page = page;
    this.#label = label;
    this.#calls = calls;
    this.#place = place;
  }

  /** Opens it between two buttons. With `twice`, there is a second one, which has only the label. */
  static async open({ open, random }: Context, given: Partial<Props> = {}, twice = false): Promise<Rating> {
    const [label, onChange] = [random.word(), spy<[number]>()];
    const told = Object.entries(given).map(([name, value]) => `${name}={${String(value)}}`);
    const page = await open<Props>({
      props: { label, onChange, ...given },
      step: `opened ${twice ? 'two ratings, the first' : 'it'} with ${listOf(['a label', ...told])}`,
      render: ({ App, props }) => (
        <>
          <button type="button">Before</button>
          <App {...props} />
          {twice && <App label={label} />}
          <button type="button">After</button>
        </>
      ),
    });
    return new Rating(page, label, onChange.calls);
  }

  /** Where just the checked state or just the drawing is wrong from the start, the rating is read from the other. */
  static async openToChoose(context: Context, given?: Partial<Props>): Promise<Rating> {
    const trial = await Rating.open(context, { defaultValue: 3 });
    const [isChecked, isDrawn] = [trial.#checked().join() === '3', starsIn(trial.group()) === '★★★☆☆'];
    const stars = await Rating.open(context, given);
    if (isChecked !== isDrawn) stars.#readsOnly = isChecked ? 'checked' : 'drawn';
    return stars;
  }

  second(): Rating {
    return new Rating(this.page, this.#label, [], 1);
  }

  group(): HTMLElement {
    return this.page.all('radiogroup')[this.#place] ?? this.page.get('radiogroup', this.#label);
  }

  /** By its place first, since "2 stars out of 5 stars" fits two. Only `expectNames` minds one with no such name. */
  radio(star: number): HTMLElement {
    const [group, name] = [this.page.within(this.group()), `${star} star`];
    const radio = group.all('radio')[star - 1];
    return radio && isNamed(radio, name)
      ? radio
      : (group.all('radio', name)[0] ?? radio ?? group.get('radio', name));
  }

  expectNames(max: number): void {
    const group = this.page.within(this.page.get('radiogroup', this.#label));
    for (let star = 1; star <= max; star++) group.get('radio', `${star} star`);
  }

  #checked(): number[] {
    const stars = this.page
      .within(this.group())
      .all('radio')
      .map((_, index) => index + 1);
    return stars.filter((star) => isTicked(this.radio(star)));
  }

  /** What the pointer would be on: the star's character, if that is part of its radio button or label. */
  #target(star: number): HTMLElement {
    const radio = this.radio(star);
    const parts = [radio, ...((radio as HTMLInputElement).labels ?? [])].flatMap((one) => [
      one,
      ...this.page.within(one).select(),
    ]);
    return parts.findLast((one) => starsIn(one) !== '') ?? radio;
  }

  hover(star: number): Promise<void> {
    return this.page.hover(this.#target(star), `pointed at star ${star}`);
  }

  leave(): Promise<void> {
    return this.page.hover(this.page.get('button', 'after'), 'moved the pointer away');
  }

  async press(star: number): Promise<void> {
    await this.page.atOnce(() => this.page.hover(this.#target(star), ''));
    await this.page.press(
      this.#target(star),
      `pressed star ${star}${this.#place > 0 ? ' of the second' : ''}`,
    );
  }

  /** The pointer is away, or rests on this star. */
  async tabIn(pointedAt?: number): Promise<void> {
    await this.page.atOnce(() => this.page.hover(this.page.get('button', 'before'), ''));
    await this.page.press(this.page.get('button', 'before'), 'pressed a button before the stars');
    if (pointedAt) await this.hover(pointedAt);
    await this.page.key('Tab');
  }

  /** Holds the key for a moment, as a finger does: Radix chooses only while it is down. */
  async arrow(key: string): Promise<void> {
    await this.page.atOnce(() => this.page.act(`pressed ${key}`, (user) => user.keyboard(`{${key}>}`)));
    await this.page.act('', (user) => user.keyboard(`{/${key}}`));
  }

  expectChecked(rating: number, max = 5): void {
    const radios = this.page.within(this.group()).all('radio');
    expect(radios.length, 'the number of radio buttons').toBe(max);
    expect(this.#checked(), 'the checked stars').toEqual(rating === 0 ? [] : [rating]);
  }

  expectDrawn(filled: number, max = 5): void {
    const [wanted, drawn] = ['★'.repeat(filled).padEnd(max, '☆'), starsIn(this.group())];
    ensure(drawn === wanted, quote(wanted), drawn === '' ? 'no stars' : quote(drawn));
  }

  expectRating(rating: number): void {
    if (this.#readsOnly !== 'drawn') this.expectChecked(rating);
    if (this.#readsOnly !== 'checked') this.expectDrawn(rating);
  }

  /** The calls since this was last asked. */
  takeCalls(): number[] {
    return this.#calls.splice(0).map(([rating]) => rating);
  }

  expectCalls(...ratings: number[]): void {
    expect(this.takeCalls(), 'the ratings given to onChange').toEqual(ratings);
  }

  expectFocus(element: Element): void {
    const { focused, root } = this.page;
    ensure(
      focused === element,
      `the focus on ${describeControl(element)}`,
      () => `it on ${focused && focused !== root ? describeControl(focused) : 'nothing'}`,
    );
  }
}
