import {
  type Context,
  describeControl,
  ensure,
  isNamed,
  type Page,
  quote,
  type Random,
  roleOf,
  shows,
} from 'react-katas/kit';
import type { Props, Section } from './starter/App.tsx';

export type Four = [Section, Section, Section, Section];

export const makeSection = (random: Random, id = random.word()): Section => ({
  id,
  title: random.word(),
  content: random.words(2).join(' '),
});

export class Accordion {
  readonly page: Page<Props>;
  sections: Section[];

  constructor(page: Page<Props>, sections: Section[]) {
    this.page = page;
    this.sections = sections;
  }

  /** Closes a first section that starts open, which only `starts-closed` minds. */
  static async open(context: Context, multiple?: true): Promise<[Accordion, ...Four]> {
    const opened = await Accordion.openAsItIs(context, multiple);
    const [accordion, first] = opened;
    if (accordion.page.shows(first.content)) await accordion.press(first);
    return opened;
  }

  static async openAsItIs({ open, random }: Context, multiple?: true): Promise<[Accordion, ...Four]> {
    const sections = Array.from({ length: 4 }, () => makeSection(random)) as Four;
    const page = await open<Props>({
      props: multiple ? { sections, multiple } : { sections },
      step: `opened the page with four sections${multiple ? ' and multiple' : ''}`,
    });
    return [new Accordion(page, sections), ...sections];
  }

  button({ title }: Section): HTMLElement {
    return this.page.get('button', title);
  }

  async press(...sections: Section[]): Promise<void> {
    for (const section of sections) await this.page.press(this.button(section));
  }

  focus(section: Section): Promise<void> {
    return this.page.act(`moved the focus to ${quote(section.title)}`, () => this.button(section).focus());
  }

  change(sections: Section[], step: string): Promise<void> {
    this.sections = sections;
    return this.page.setProps({ sections }, step);
  }

  expectHeadings(): void {
    const headings = this.page.all('heading');
    const buttons = this.page.all('button');
    let last = -1;
    for (const section of this.sections) {
      const button = this.button(section);
      ensure(
        headings.some((one) => one.contains(button)),
        `${describeControl(button)} to be inside a heading`,
        'no heading around it',
        'A screen reader jumps from heading to heading. Wrap the button in one: <h3><button>…</button></h3>.',
      );
      ensure(buttons.indexOf(button) > last, 'the sections in the order given', () => this.page.describe());
      last = buttons.indexOf(button);
    }
  }

  expectOpen(...open: Section[]): void {
    for (const section of this.sections) {
      const [content, title] = [section.content, quote(section.title)];
      if (open.includes(section))
        this.page.expectShown(content, `${title} to be open, and show ${quote(content)}`);
      else this.page.expectNotShown(content, `${title} to be closed, and not show ${quote(content)}`);
    }
  }

  expectAnnounced(...open: Section[]): void {
    for (const section of this.sections) {
      const button = this.button(section);
      const isOpen = open.includes(section);
      const expanded = button.getAttribute('aria-expanded');
      ensure(
        expanded === String(isOpen),
        `aria-expanded="${isOpen}" on ${describeControl(button)}`,
        expanded === null ? 'no aria-expanded' : quote(expanded),
      );
      if (!isOpen) continue;
      const panel = button.ownerDocument.getElementById(button.getAttribute('aria-controls') ?? '');
      ensure(
        panel && shows(panel, section.content),
        `aria-controls on ${describeControl(button)} to hold the id of its panel`,
        panel ? 'the id of an element without its content' : 'no id of an element',
      );
      ensure(
        roleOf(panel) === 'region' && isNamed(panel, section.title),
        `the panel to be a region named ${quote(section.title)}`,
        () => describeControl(panel),
      );
    }
  }

  expectFocus(section: Section): void {
    const { focused, root } = this.page;
    ensure(
      focused === this.button(section),
      `the focus on ${quote(section.title)}`,
      () => `it on ${focused && focused !== root ? describeControl(focused) : 'nothing'}`,
    );
  }
}
