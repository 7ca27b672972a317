import type { ComponentType, ReactNode } from 'react';
import { type Context, describeControl, ensure, type Page, type RenderArgs } from 'react-katas/kit';
import type { Props } from './starter/App.tsx';

export interface ParentProps {
  startsOpen?: boolean;
  /** Keeps it open, whatever it asks. */
  refuses?: boolean;
  /** Puts a link before the other children, and a select after them. */
  hasMore?: boolean;
  /** Gives the text box among the children `autoFocus`. */
  autoFocus?: boolean;
}

export type Opener = 'First opener' | 'Second opener';
export type Way = 'Escape' | 'close' | 'save';

/** Enough to go round twice, with a few controls of the work's own. */
const MOST_TABS = 20;

/** A parent with two buttons that open the dialog, and a small form to put in it. */
export class Modal {
  page!: Page<ParentProps>;
  closeCalls = 0;
  /** Has a child add a last control from its own state, with no render of the parent. */
  growChild = (): void => {};
  readonly #title: string;
  readonly #text: string;

  constructor(title: string, text: string) {
    this.#title = title;
    this.#text = text;
  }

  static async mount({ open, random }: Context, props: ParentProps = {}): Promise<Modal> {
    const modal = new Modal(random.word(), random.word());
    let Parent: ComponentType<ParentProps> | undefined;
    modal.page = await open({
      props,
      step: `opened the page with the dialog ${props.startsOpen ? 'open' : 'closed'}`,
      render(scene) {
        Parent ??= modal.#makeParent(scene);
        return <Parent {...scene.props} />;
      },
    });
    return modal;
  }

  #makeParent({ App, React }: RenderArgs<ParentProps>): ComponentType<ParentProps> {
    const Dialog = App as unknown as ComponentType<Props>;
    const [title, text] = [this.#title, this.#text];
    const count = (): number => this.closeCalls++;
    const onMount = (grow: () => void): void => void (this.growChild = grow);
    function Child(): ReactNode {
      const [isGrown, setGrown] = React.useState(false);
      React.useEffect(() => onMount(() => setGrown(true)), []);
      return isGrown && <input aria-label="Reason" />;
    }
    return function Parent({ startsOpen = false, refuses = false, hasMore, autoFocus }): ReactNode {
      const [open, setOpen] = React.useState(startsOpen);
      const [note, setNote] = React.useState('');
      return (
        <>
          <button type="button" onClick={() => setOpen(true)}>
            First opener
          </button>
          <div data-parent style={{ overflow: 'hidden' }}>
            <Dialog
              open={open}
              title={title}
              onClose={() => {
                count();
                if (!refuses) setOpen(false);
              }}
            >
              {hasMore && <a href="#help">Help</a>}
              <p data-text>{text}</p>
              <input
                aria-label="Note"
                autoFocus={autoFocus}
                value={note}
                onChange={(event) => setNote(event.target.value)}
              />
              <button type="button" onClick={() => setOpen(false)}>
                Save
              </button>
              {hasMore && (
                <select aria-label="Size">
                  <option>Small</option>
                </select>
              )}
              <Child />
              <button type="button" disabled>
                Send
              </button>
            </Dialog>
          </div>
          <button type="button" onClick={() => setOpen(true)}>
            Second opener
          </button>
        </>
      );
    };
  }

  dialog(): HTMLElement {
    return this.page.all('dialog', this.#title)[0] ?? this.page.get('dialog');
  }

  expectNamed(): void {
    this.page.get('dialog', this.#title);
  }

  control(role: string, name: string): HTMLElement {
    return this.page.within(this.dialog()).get(role, name);
  }

  /** Found by its text, since it may be hidden from screen readers while the dialog is open. */
  opener(name: Opener): HTMLElement {
    const button = this.page.select('button').find((one) => one.textContent === name);
    ensure(button, 'the page behind the dialog to be shown', () => this.page.describe());
    return button;
  }

  open(name: Opener = 'First opener'): Promise<void> {
    return this.page.press(this.opener(name), `opened it with the "${name}" button`);
  }

  close(way: Way): Promise<void> {
    if (way === 'Escape') return this.page.key('Escape');
    return this.page.press(
      this.control('button', way),
      way === 'save' ? 'pressed "Save", on which the parent closes it' : undefined,
    );
  }

  async pressContents(): Promise<void> {
    this.expectOpen();
    await this.page.press(this.page.select('[data-text]')[0]!, 'pressed the text in the dialog');
    await this.page.press(this.control('textbox', 'note'), 'pressed the box in it');
  }

  /** Opens it, and counts the calls of onClose that pressing "Save" brings. Some dialogs make one as they close. */
  async callsOnSave(by: 'mouse' | 'Enter'): Promise<number> {
    await this.open();
    const before = this.closeCalls;
    if (by === 'mouse') await this.close('save');
    else {
      await this.page.act('', () => this.control('button', 'save').focus());
      await this.page.key('Enter', 'pressed "Save" with the Enter key');
    }
    return this.closeCalls - before;
  }

  async typeNote(): Promise<void> {
    await this.page.type(
      this.control('textbox', 'note'),
      'a',
      'typed in a box, which made the parent render',
    );
    this.expectFocus(this.control('textbox', 'note'));
  }

  /** Presses the key until it has been all the way round. */
  async goRound(key: 'Tab' | 'Shift+Tab'): Promise<void> {
    const { page } = this;
    const controls = [
      this.control('button', 'close'),
      ...page
        .within(this.dialog())
        .select('[href="#help"], [aria-label="Note"], [aria-label="Size"], [aria-label="Reason"]'),
      this.control('button', 'save'),
    ];
    const met: Element[] = [];
    await page.step(`went round with ${key}`, async () => {
      for (let tabs = 0; tabs < MOST_TABS && new Set(met).size === met.length; tabs++) {
        await page.key(key);
        // The body stands for the browser's own controls.
        if (page.focused !== page.root) this.expectFocusInside();
        met.push(...controls.filter((one) => one === page.focused));
      }
    });
    const missed = controls.find((one) => !met.includes(one));
    if (missed) ensure(false, `${key} to reach ${describeControl(missed)}`, 'it never get the focus');
    ensure(met.length > controls.length, `${key} to come round again`, () => this.#describeFocus());
  }

  expectOpen(): void {
    this.page.within(this.dialog()).expectShown(this.#text, 'the dialog to show its children');
    this.control('button', 'close');
  }

  expectClosed(): void {
    this.page.expectNotShown([this.#title, this.#text], 'the dialog to be closed');
    ensure(this.page.all('dialog').length === 0, 'no dialog', 'an empty one');
    ensure(
      !this.#isBlocked(),
      'the page to be usable again',
      'it still inert or aria-hidden',
      "What you did to the page when the dialog opened must be undone when it closes, in the same effect's clean-up.",
    );
  }

  expectModal(): void {
    const dialog = this.dialog();
    if (dialog.closest('dialog') && !this.#canFocusPage()) return;
    ensure(
      !dialog.closest('[data-parent]'),
      'a portal, or a <dialog> opened with showModal()',
      "a dialog inside its parent's element that is not modal",
    );
    ensure(
      dialog.getAttribute('aria-modal') === 'true' || this.#isBlocked(),
      'aria-modal="true" on the dialog',
      'none',
    );
  }

  expectFocusInside(): void {
    ensure(this.dialog().contains(this.page.focused), 'the focus in the dialog', () => this.#describeFocus());
  }

  expectFocus(element: Element): void {
    ensure(this.page.focused === element, `the focus on ${describeControl(element)}`, () =>
      this.#describeFocus(),
    );
  }

  /** Behind a modal <dialog>, nothing takes the focus. */
  #canFocusPage(): boolean {
    const [before, opener] = [this.page.focused as HTMLElement, this.opener('First opener')];
    opener.focus();
    const took = this.page.focused === opener;
    before.focus();
    return took;
  }

  #isBlocked(): boolean {
    return this.opener('First opener').closest('[inert], [aria-hidden="true"]') !== null;
  }

  #describeFocus(): string {
    const { focused, root } = this.page;
    return `it on ${focused && focused !== root ? describeControl(focused) : 'nothing'}`;
  }
}
