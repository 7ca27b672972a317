import {
  type Context,
  ensure,
  isDisabled,
  listOf,
  type Page,
  quote,
  roleOf,
  shows,
  spy,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';
import type { FileNode, Props } from './starter/App.tsx';

export interface Row {
  node: FileNode;
  parent?: FileNode;
  level: number;
}

export type Key = 'ArrowDown' | 'ArrowUp' | 'ArrowLeft' | 'ArrowRight' | 'Home' | 'End';

/** The ids of the starting tree: OUTER holds INNER (which holds DEEP), then TWIN, whose name is also TOP's. */
export const [OUTER, INNER, DEEP, TWIN, EMPTY, TOP] = ['1', '2', '3', '4', '5', '6'] as const;

const everyNode = (nodes: FileNode[]): FileNode[] =>
  nodes.flatMap((node) => [node, ...everyNode(node.children ?? [])]);
const outline = (nodes: FileNode[]): string =>
  nodes.map(({ name, children }) => (children ? `${name} [${outline(children)}]` : name)).join(', ');
const BOX = ['name', 'rename', 'filename'];
const apartFrom =
  (item: Element) =>
  (one: Element): boolean =>
    one !== item && roleOf(one) === 'treeitem';
const isTree = (value: unknown): value is FileNode[] =>
  Array.isArray(value) &&
  value.every(
    (node: FileNode | null) =>
      typeof node?.name === 'string' && (node.children === undefined || isTree(node.children)),
  );

/** The page, and beside it the tree that it should show. It plays the parent too. */
export class Explorer {
  page!: Page<Props>;
  nodes: FileNode[];
  readonly openIds = new Set<string>();
  /** null is none. After an edit it is undefined, since the brief leaves it free. */
  selectedId: string | null | undefined = null;
  /** Whether the parent passes edits back. */
  accepts = true;
  /** Whether edits are also checked for changing the tree that was given. */
  guards = false;
  /** Whether the levels, and aria-expanded on a file, are checked too. */
  mindsMarkup = false;
  readonly #onChange = spy<[FileNode[]]>();

  constructor(nodes: FileNode[]) {
    this.nodes = nodes;
  }

  static async open({ open, random }: Context): Promise<Explorer> {
    const twin = random.word();
    const explorer = new Explorer([
      {
        id: OUTER,
        name: random.word(),
        children: [
          { id: INNER, name: random.word(), children: [{ id: DEEP, name: random.word() }] },
          { id: TWIN, name: twin },
        ],
      },
      { id: EMPTY, name: random.word(), children: [] },
      { id: TOP, name: twin },
    ]);
    explorer.page = await open<Props>({
      props: { nodes: structuredClone(explorer.nodes), onChange: explorer.#onChange },
      step: `opened the tree ${outline(explorer.nodes)}`,
      render: ({ App, props }) => (
        <>
          <button type="button">Before</button>
          <App {...props} />
        </>
      ),
    });
    return explorer;
  }

  rows(nodes = this.nodes, level = 1, parent?: FileNode): Row[] {
    return nodes.flatMap((node) => [
      { node, parent, level },
      ...(node.children && this.openIds.has(node.id) ? this.rows(node.children, level + 1, node) : []),
    ]);
  }

  get selected(): Row | undefined {
    return this.rows().find(({ node }) => node.id === this.selectedId);
  }

  async press(...ids: string[]): Promise<void> {
    for (const id of ids) {
      const { node, parent } = this.rows().find((row) => row.node.id === id)!;
      const item = this.#item(id);
      const name = this.page
        .within(item)
        .select()
        .findLast(
          (one) => one.closest('[role="treeitem"]') === item && shows(one, node.name, apartFrom(item)),
        );
      await this.page.press(
        name ?? item,
        `pressed ${quote(node.name)}${parent ? ` in ${quote(parent.name)}` : ''}`,
      );
      this.selectedId = id;
      if (node.children && !this.openIds.delete(id)) this.openIds.add(id);
      this.expectTree();
    }
  }

  async tabIn(): Promise<void> {
    await this.page.press(this.page.get('button', /^before$/i), 'pressed a button before it');
    await this.page.step('pressed Tab until the tree was reached', async () => {
      for (let tabs = 0; tabs < 10 && !this.#tree().contains(this.page.focused); tabs++)
        await this.page.key('Tab');
    });
    const { selectedId } = this;
    // Arriving may select the first item.
    this.selectedId ??= undefined;
    if (selectedId !== undefined) this.#expectFocus(selectedId ?? this.nodes[0]!.id);
    else ensure(this.#tree().contains(this.page.focused), 'Tab to reach the tree', 'it pass the tree by');
  }

  /** An item with a tabindex above 0 would come before the whole page. */
  async expectInPageOrder(): Promise<void> {
    await this.page.key('Tab');
    ensure(
      !this.#tree().contains(this.page.focused),
      'Tab to reach a button before the tree first',
      'it go to an item',
    );
  }

  async tabOut(): Promise<void> {
    await this.page.key('Tab');
    ensure(!this.#tree().contains(this.page.focused), 'one Tab to leave the tree', 'the focus still in it');
  }

  /** Presses keys while the selected item has the focus. */
  async keys(...keys: Key[]): Promise<void> {
    for (const key of keys) {
      const { node, parent } = this.selected!;
      const shown = this.rows().map((row) => row.node);
      const isOpen = this.openIds.has(node.id);
      const at = shown.indexOf(node);
      const to = {
        ArrowDown: shown[at + 1],
        ArrowUp: shown[at - 1],
        Home: shown[0],
        End: shown.at(-1),
        ArrowRight: isOpen ? node.children?.[0] : node,
        ArrowLeft: isOpen ? node : parent,
      }[key];
      if (key === 'ArrowRight' && node.children) this.openIds.add(node.id);
      if (key === 'ArrowLeft') this.openIds.delete(node.id);
      this.selectedId = (to ?? node).id;
      await this.page.key(key);
      this.expectTree();
      this.#expectFocus(this.selectedId);
    }
  }

  /** Presses a button that shows the box, types, and ends with a key. */
  async enter(button: string, text: string, key = 'Enter'): Promise<void> {
    await this.page.press(this.#button(button));
    const box = this.page.get('textbox', BOX) as HTMLInputElement;
    ensure(this.page.focused === box, 'the focus in the box', 'it elsewhere');
    expect(box.value, 'the text in the box').toBe(button === 'rename' ? this.selected!.node.name : '');
    await this.page.fill(box, text);
    await this.page.key(key);
    expect(this.page.loads, 'the number of page loads').toBe(0);
  }

  /** Shows the box with one button, and leaves it there unless it puts the next button out of reach. */
  async showBoxBefore(button: string, next: string): Promise<void> {
    await this.page.press(this.#button(button));
    if (this.page.get('textbox', BOX).closest('dialog, [role$="dialog"]')) return this.giveUp();
    const [control] = this.page.all('button', next);
    if (!control || isDisabled(control) || control.closest('[inert], [aria-hidden="true"]'))
      await this.giveUp();
  }

  async add(kind: 'file' | 'folder', text: string): Promise<void> {
    const { node, parent } = this.selected ?? {};
    const folder = node?.children ? node : parent;
    await this.enter(`new ${kind}`, text);
    if (folder) this.openIds.add(folder.id);
    await this.#expectEdit((nodes, find) =>
      (folder ? find(folder.id).children! : nodes).push({
        id: '',
        name: text.trim(),
        ...(kind === 'folder' && { children: [] }),
      }),
    );
  }

  async rename(text: string): Promise<void> {
    const { id } = this.selected!.node;
    await this.enter('rename', text);
    await this.#expectEdit((_, find) => (find(id).name = text.trim()));
  }

  async remove(): Promise<void> {
    const { node, parent } = this.selected!;
    await this.page.press(this.#button('delete'));
    await this.page.confirm();
    await this.#expectEdit((nodes, find) => {
      const siblings = parent ? find(parent.id).children! : nodes;
      siblings.splice(siblings.indexOf(find(node.id)), 1);
    });
  }

  /** Presses Delete and Rename with nothing selected, whether or not they say that they are disabled. */
  async editNothing(text: string): Promise<void> {
    for (const name of ['delete', 'rename']) {
      if (!this.page.all('button', name).some((one) => !one.closest('[role="tree"]'))) continue;
      await this.page.press(this.#button(name));
      if (name === 'delete') await this.page.confirm();
    }
    const [box] = this.page.all('textbox', BOX);
    if (box) {
      await this.page.fill(box, text);
      await this.page.key('Enter');
      await this.giveUp();
    }
    // A call with the tree as it is changes nothing.
    for (const [given] of this.#onChange.calls.splice(0))
      expect(given, 'the tree given to onChange').toEqual(this.nodes);
    this.#expectNoBox();
  }

  emptyFromOutside(): Promise<void> {
    Object.assign(this, { nodes: [], selectedId: null });
    return this.page.setProps({ nodes: [] }, 'had the parent pass no nodes');
  }

  /** The parent takes away the selected item, which is at the top level. */
  removeFromOutside(): Promise<void> {
    const { node } = this.selected!;
    this.nodes = this.nodes.filter((one) => one !== node);
    this.selectedId = undefined;
    return this.page.setProps(
      { nodes: structuredClone(this.nodes) },
      `had the parent pass nodes without ${quote(node.name)}`,
    );
  }

  /** Presses Escape in the box, if it is still there. */
  async giveUp(): Promise<void> {
    const [box] = this.page.all('textbox', BOX);
    if (!box) return;
    await this.page.act('', () => box.focus());
    await this.page.key('Escape');
  }

  expectNoEdit(): void {
    expect(this.#onChange.calls.length, 'the number of calls of onChange').toBe(0);
    this.#expectNoBox();
    this.expectTree();
  }

  expectTree(): void {
    // An empty tree may be left out.
    if (this.nodes.length === 0 && this.page.all('tree').length === 0) return;
    const [rows, items] = [this.rows(), this.#items()];
    ensure(
      items.length === rows.length &&
        rows.every(({ node }, at) => shows(items[at]!, node.name, apartFrom(items[at]!))),
      `the items ${listOf(rows.map(({ node }) => quote(node.name)))}`,
      () =>
        items.length === 0
          ? 'no treeitem'
          : listOf(items.map((item) => quote(textOf(item, apartFrom(item))))),
    );
    rows.forEach(({ node, level }, at) => {
      const [item, name] = [items[at]!, quote(node.name)];
      const groups = this.page
        .within(this.#tree())
        .select('[role="group"]')
        .filter((group) => group.contains(item));
      if (this.mindsMarkup)
        expect(
          Number(item.getAttribute('aria-level') ?? groups.length + 1),
          `the level of ${name}, by its groups or its aria-level,`,
        ).toBe(level);
      if (this.mindsMarkup || node.children)
        expect(item.getAttribute('aria-expanded') ?? 'left out', `aria-expanded on ${name}`).toBe(
          node.children ? String(this.openIds.has(node.id)) : 'left out',
        );
      const isSelected = node.id === this.selectedId;
      if (this.selectedId !== undefined)
        ensure(
          (item.getAttribute('aria-selected') === 'true') === isSelected,
          `${name} ${isSelected ? 'to' : 'not to'} have aria-selected="true"`,
          isSelected ? 'it without' : 'it selected',
        );
    });
  }

  /** Makes the edit on a copy, compares that with what `onChange` got, and passes it back. A new node has the id ''. */
  async #expectEdit(edit: (nodes: FileNode[], find: (id: string) => FileNode) => unknown): Promise<void> {
    const wanted = structuredClone(this.nodes);
    edit(wanted, (id) => everyNode(wanted).find((node) => node.id === id)!);
    const calls = this.#onChange.calls.splice(0);
    expect(calls.length, 'the number of calls of onChange').toBe(1);
    const given: unknown = calls[0]![0];
    ensure(
      isTree(given) && outline(given) === outline(wanted),
      `onChange to get the tree ${outline(wanted)}`,
      () => (isTree(given) ? outline(given) || 'an empty one' : 'something that is not a list of nodes'),
    );
    const ids = everyNode(wanted).map(({ id }) => id);
    everyNode(given).forEach(({ id, name }, at) => {
      if (ids[at] !== '') expect(id, `the id of ${quote(name)}`).toBe(ids[at]);
      else
        ensure(
          typeof id === 'string' && !ids.includes(id),
          `${quote(name)} to get a string that no other node has as its id`,
          `the id ${JSON.stringify(id)}`,
        );
    });
    if (this.guards)
      expect(this.page.heldProps().nodes, 'the nodes prop, which must stay untouched,').toEqual(this.nodes);
    this.selectedId = undefined;
    if (this.accepts) await this.page.setProps({ nodes: structuredClone((this.nodes = given)) }, '');
    else await this.page.setProps({}, 'had the parent keep the old tree');
    this.#expectNoBox();
    this.expectTree();
  }

  #expectNoBox(): void {
    ensure(this.page.all('textbox', BOX).length === 0, 'the box to be gone', 'it still there');
  }

  #expectFocus(id: string): void {
    const item = this.#item(id);
    const { focused, root } = this.page;
    const describe = (one: Element): string => quote(textOf(one, apartFrom(one)));
    ensure(
      focused === item,
      `the focus on the treeitem ${describe(item)}`,
      () =>
        `it on ${focused && focused !== root ? `<${focused.localName}> ${describe(focused)}` : 'nothing'}`,
    );
  }

  #tree(): HTMLElement {
    return this.page.get('tree', 'files');
  }

  #items(): HTMLElement[] {
    return this.page.within(this.#tree()).all('treeitem');
  }

  #item(id: string): HTMLElement {
    this.expectTree();
    return this.#items()[this.rows().findIndex(({ node }) => node.id === id)]!;
  }

  #button(name: string): HTMLElement {
    const button = this.page.all('button', name).find((one) => !this.#tree().contains(one));
    ensure(button, `a button outside the tree whose name contains ${quote(name)}`, () =>
      this.page.describe(),
    );
    return button;
  }
}
