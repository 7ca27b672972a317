import type { ComponentType, ReactNode } from 'react';
import {
  type Context,
  describeControl,
  ensure,
  type Page,
  quote,
  type Random,
  type RenderArgs,
  shows,
} from 'react-katas/kit';
import type { TabListProps, TabPanelProps, TabProps, TabsProps } from './starter/App.tsx';

export interface Item {
  value: string;
  name: string;
  content: string;
  disabled?: boolean;
}

export interface Props {
  items: Item[];
}

interface Parts {
  Tabs: ComponentType<TabsProps>;
  TabList: ComponentType<TabListProps>;
  Tab: ComponentType<TabProps>;
  TabPanel: ComponentType<TabPanelProps>;
}

interface Layout {
  /** Puts each tab and panel inside a component and an element of the grader's. */
  wrapped?: boolean;
  /** More tabs, inside the first panel. */
  inner?: Item[];
}

export const makeItem = (random: Random): Item => ({
  value: random.word(),
  name: random.word(),
  content: random.word(),
});

export const makeItems = (random: Random): [Item, Item, Item, Item] => [
  makeItem(random),
  makeItem(random),
  makeItem(random),
  makeItem(random),
];

const Wrapper = ({ draw }: { draw: () => ReactNode }): ReactNode => <div role="presentation">{draw()}</div>;

function drawTabs(
  parts: Parts,
  label: string,
  items: Item[],
  first: Item,
  { wrapped, inner }: Layout,
): ReactNode {
  const { Tabs, TabList, Tab, TabPanel } = parts;
  const each = (draw: (item: Item) => ReactNode): ReactNode =>
    items.map((item) => (wrapped ? <Wrapper key={item.value} draw={() => draw(item)} /> : draw(item)));
  return (
    <Tabs defaultValue={first.value}>
      <TabList label={label}>
        {each(({ value, name, disabled }) => (
          <Tab key={value} value={value} disabled={disabled}>
            {name}
          </Tab>
        ))}
      </TabList>
      {each(({ value, content }) => (
        <TabPanel key={value} value={value}>
          <p>{content}</p>
          {inner && value === first.value && drawTabs(parts, 'Inner', inner, inner[0]!, {})}
        </TabPanel>
      ))}
    </Tabs>
  );
}

export class TabsPage {
  readonly page: Page<Props>;
  readonly label: string;
  items: Item[];

  constructor(page: Page<Props>, label: string, items: Item[]) {
    this.page = page;
    this.label = label;
    this.items = items;
  }

  static async open(
    { open, random }: Context,
    items: Item[],
    first: Item,
    layout: Layout = {},
  ): Promise<TabsPage> {
    const label = random.word();
    let missing: string | undefined;
    const render = ({ exports, props }: RenderArgs<Props>): ReactNode => {
      missing = ['Tabs', 'TabList', 'Tab', 'TabPanel'].find((name) => !exports[name]);
      return (
        !missing && (
          <>
            <button type="button">Before</button>
            {drawTabs(exports as unknown as Parts, label, props.items, first, layout)}
            <button type="button">After</button>
          </>
        )
      );
    };
    const names = items.map(({ name, disabled }) => quote(name) + (disabled ? ' (disabled)' : '')).join(', ');
    const step = `opened the tabs ${names}${layout.wrapped ? ', each wrapped in a component,' : ''} on ${quote(first.name)}${layout.inner ? ', whose panel holds more tabs' : ''}`;
    const page = await open({ props: { items }, render, step });
    ensure(!missing, `an export named ${missing}`, 'none');
    return new TabsPage(page, label, items);
  }

  tab({ name }: Item): HTMLElement {
    return this.page.within(this.#list()).get('tab', name);
  }

  panel({ name, content }: Item): HTMLElement {
    const panel = this.page.all('tabpanel').findLast((one) => shows(one, content));
    ensure(
      panel,
      `a tabpanel that shows ${quote(content)}, for the tab ${quote(name)}`,
      () => `no such panel, and ${this.page.describe()}`,
    );
    return panel;
  }

  press(item: Item): Promise<void> {
    return this.page.press(this.tab(item));
  }

  focus(item: Item): Promise<void> {
    return this.page.act(`moved the focus to ${quote(item.name)}`, () => this.tab(item).focus());
  }

  change(items: Item[], step: string): Promise<void> {
    this.items = items;
    return this.page.setProps({ items }, step);
  }

  async expectKey(key: string, item: Item): Promise<void> {
    await this.page.key(key);
    this.expectFocus(this.tab(item));
    this.expectSelected(item);
  }

  async expectTabStops(selected: Item): Promise<void> {
    await this.#tabIn();
    // Radix takes the first Tab after a press on a tab for a press too, and leaves the focus on the list.
    if (this.page.focused === this.#list()) await this.#tabIn();
    this.expectFocus(this.tab(selected));
    await this.page.key('Tab');
    this.expectFocus(this.panel(selected));
    await this.page.key('Tab');
    this.expectFocus(this.page.get('button', 'after'));
  }

  expectSelected(selected: Item): void {
    for (const item of this.items) {
      if (item === selected || this.tab(item).hasAttribute('aria-selected'))
        this.#expectState(item, item === selected);
      if (item === selected) this.panel(item);
      else this.page.expectNotShown(item.content, `the panel of ${quote(item.name)} not to be shown`);
    }
  }

  /** `expectSelected` lets an unselected tab go without the attribute. */
  expectOthersFalse(selected: Item): void {
    for (const item of this.items) if (item !== selected) this.#expectState(item, false);
  }

  #expectState(item: Item, isSelected: boolean): void {
    const state = this.tab(item).getAttribute('aria-selected');
    ensure(
      state === String(isSelected),
      `aria-selected="${isSelected}" on ${quote(item.name)}`,
      state === null ? 'no aria-selected' : quote(state),
    );
  }

  expectTied(item: Item): void {
    const [tab, panel] = [this.tab(item), this.panel(item)];
    for (const [from, attribute, to] of [
      [tab, 'aria-controls', panel],
      [panel, 'aria-labelledby', tab],
    ] as const) {
      const found = from.ownerDocument.getElementById(from.getAttribute(attribute) ?? '');
      ensure(
        found === to,
        `${attribute} on ${describeControl(from)} to hold the id of its ${to === tab ? 'tab' : 'panel'}`,
        found ? 'an id that leads to another element' : 'no id of an element',
      );
    }
  }

  /** A lone list will do whatever its name, which `shows-default` judges. */
  #list(): HTMLElement {
    const lists = this.page.all('tablist');
    return lists.length === 1 ? lists[0]! : this.page.get('tablist', this.label);
  }

  async #tabIn(): Promise<void> {
    await this.page.press(this.page.get('button', 'before'), 'pressed a button before the tabs');
    await this.page.key('Tab');
  }

  expectFocus(element: Element): void {
    const { focused, root } = this.page;
    const describe = (one: Element | null): string =>
      one && one !== root ? describeControl(one) : 'nothing';
    ensure(focused === element, `the focus on ${describe(element)}`, () => `it on ${describe(focused)}`);
  }
}
