import {
  type Context,
  ensure,
  expectError,
  expectLoading,
  expectNoError,
  expectNotLoading,
  holds,
  listOf,
  type Page,
  quote,
  type Region,
  shows,
  textOf,
} from 'react-katas/kit';
import type { Props } from './section.ts';
import { Widget } from './widget.tsx';

const RETRY = ['retry', 'try again'];

/** A dashboard of three sections, none of which has loaded yet. */
export class Dashboard {
  readonly page: Page<Props>;
  readonly widgets: [Widget, Widget, Widget, ...Widget[]];
  readonly #whileLoading: string[];
  readonly #startedBare: boolean;
  #shown: Widget[];

  private constructor(page: Page<Props>, widgets: [Widget, Widget, Widget, ...Widget[]], shown: Widget[]) {
    this.page = page;
    this.widgets = widgets;
    this.#shown = shown;
    this.#whileLoading = loadingWords(page);
    this.#startedBare =
      this.#whileLoading.length +
        page.select('[role="status"], [role="progressbar"], progress, output, [aria-busy="true"]').length ===
      0;
  }

  static async open({ open, random }: Context, count = 3, total = 3): Promise<Dashboard> {
    const widgets: Dashboard['widgets'] = [new Widget(random), new Widget(random), new Widget(random)];
    while (widgets.length < total) widgets.push(new Widget(random));
    const shown = widgets.slice(0, count);
    const page = await open<Props>({
      step: `opened a dashboard of ${titlesOf(shown)}`,
      props: { sections: shown.map((widget) => widget.section()) },
      render({ App, props, React }) {
        for (const widget of widgets) widget.React = React;
        return <App {...props} />;
      },
    });
    return new Dashboard(page, widgets, shown);
  }

  /** Renders again with new section objects. */
  show(widgets: Widget[], step: string): Promise<void> {
    this.#shown = widgets;
    return this.page.setProps({ sections: widgets.map((widget) => widget.section()) }, step);
  }

  load(...widgets: Widget[]): Promise<void> {
    return this.page.act(`let ${titlesOf(widgets)} load`, () => {
      for (const widget of widgets) widget.endLoads('arrives');
    });
  }

  async failLoad(widget: Widget): Promise<void> {
    const error = new this.page.window.Error('The code did not arrive.');
    await this.page.act(`made load() reject for ${quote(widget.title)}`, () => widget.endLoads(error));
    await this.waitForFailure(widget);
  }

  /** The page may retry by itself before it gives up. */
  async waitForFailure(widget: Widget): Promise<void> {
    const hasFailed = (): boolean => this.section(widget).all('button', RETRY).length > 0;
    if (!hasFailed()) await this.page.waitOutRetries(hasFailed);
  }

  /** Makes the widget throw from its next render on. */
  break(widget: Widget): Promise<void> {
    widget.crash = new this.page.window.Error('The widget broke.');
    return this.page.step(`made the widget of ${quote(widget.title)} throw`, () => {});
  }

  mend(widget: Widget): Promise<void> {
    widget.crash = undefined;
    return this.page.step('mended the widget', () => {});
  }

  use(widget: Widget): Promise<void> {
    const button = this.section(widget).get('button', widget.text);
    return this.page.press(button, `pressed the widget of ${quote(widget.title)}`);
  }

  retry(widget: Widget): Promise<void> {
    const button = this.section(widget).get('button', RETRY);
    return this.page.press(button, `pressed Retry in ${quote(widget.title)}`);
  }

  /** Retries a failed load, and expects a new attempt, which is left pending. */
  async retryLoad(widget: Widget): Promise<void> {
    const { loads } = widget;
    widget.endLoads();
    await this.retry(widget);
    ensure(widget.loads > loads, 'a new call of load()', 'none');
    this.expectLoading(widget);
  }

  /** By its heading, or by its place while it has none. */
  section(widget: Widget): Region {
    const all = this.page.select('section');
    const isHeadless =
      all.length === this.#shown.length && !this.page.all('heading').some((one) => shows(one, widget.title));
    return isHeadless ? this.page.within(all[this.#shown.indexOf(widget)]!) : this.headed(widget);
  }

  /** The outermost `<section>` with this heading and no other section's. */
  headed(widget: Widget): Region {
    const isHeaded = (element: Element, { title }: Widget): boolean =>
      this.page
        .within(element)
        .all('heading')
        .some((heading) => shows(heading, title));
    const found = this.page
      .select('section, [role="region"]')
      .find((element) => this.#shown.every((one) => isHeaded(element, one) === (one === widget)));
    ensure(found, `a <section> of its own with the heading ${quote(widget.title)}`, () =>
      this.page.describe(),
    );
    return this.page.within(found);
  }

  expectOrder(): void {
    const elements = this.page.select();
    const place = (widget: Widget): number => elements.indexOf(this.headed(widget).root);
    const found = titlesOf(this.#shown.toSorted((a, b) => place(a) - place(b)));
    ensure(found === titlesOf(this.#shown), `the order ${titlesOf(this.#shown)}`, found);
  }

  /** A page that starts with no loading state at all is judged for that once, and not in every check. */
  expectLoading(widget: Widget, when?: 'in any case'): void {
    const section = this.section(widget);
    expectNoError(section);
    if (!isBusy(section) && (when || !this.#startedBare)) expectLoading(section);
  }

  /** The widget works, and has counted this many presses. */
  expectWidget(widget: Widget, presses = 0): void {
    const section = this.section(widget);
    const text = `${widget.text} ${presses}`;
    const state = presses > 0 ? ' to keep its state and' : '';
    section.expectShown(text, `the widget of ${quote(widget.title)}${state} to show ${quote(text)}`);
    expectNoError(section);
    expectNotLoading(section);
    expectNotBusy(section);
  }

  expectFailed(widget: Widget): void {
    const section = this.section(widget);
    expectError(section);
    expectNotBusy(section);
    // An error may say "loading" too, so only the words that were there while it loaded count.
    const words = loadingWords(section);
    if (words.length === 0) expectNotLoading(section);
    const leftOver = words.find((text) => this.#whileLoading.includes(text));
    ensure(!leftOver, 'the loading state to end', `the text ${quote(leftOver ?? '')} beside the error`, {
      about: 'absence',
    });
    section.get('button', RETRY);
  }
}

function titlesOf(widgets: Widget[]): string {
  return listOf(widgets.map(({ title }) => quote(title)));
}

/** Each element's own text that says "loading". */
function loadingWords(region: Region): string[] {
  return [region.root, ...region.select()]
    .map((element) => textOf(element, () => true))
    .filter((text) => holds(text, 'loading'));
}

/** The section itself may carry the mark. */
function isBusy(section: Region): boolean {
  return section.root.getAttribute('aria-busy') === 'true';
}

function expectNotBusy(section: Region): void {
  const marks = [...section.all('progressbar'), ...section.select('[aria-busy="true"]')];
  ensure(
    !isBusy(section) && marks.length === 0,
    'the loading state to end',
    'a progress bar or aria-busy="true"',
  );
}
