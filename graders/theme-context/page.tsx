import type { ComponentType, ReactNode } from 'react';
import {
  type Context,
  describeValue,
  ensure,
  type Page,
  plainCopy,
  quote,
  type RenderArgs,
  textOf,
} from 'react-katas/kit';

interface ThemeValue {
  theme?: unknown;
  toggleTheme?: () => void;
}

/** What a check builds its page from: the student's components, and the grader's own. */
interface Parts {
  App: ComponentType<{ children?: ReactNode }>;
  Provider: ComponentType<{ initialTheme?: string; children?: ReactNode }>;
  /** A memo component that calls the hook, shows the theme and has buttons to flip it. */
  Reader: ComponentType<{ name: string }>;
  /** Calls the hook and shows nothing; what it throws is kept in `thrown`. */
  Outsider: ComponentType;
}

/** A page of the grader's components, which use the student's provider and hook. */
export class Readers {
  page!: Page;
  renders = 0;
  mounts = 0;
  thrown: unknown;

  static async open(
    open: Context['open'],
    step: string,
    draw: (parts: Parts) => ReactNode,
  ): Promise<Readers> {
    const readers = new Readers();
    let parts: Parts | undefined;
    readers.page = await open({ step, render: (scene) => draw((parts ??= readers.#makeParts(scene))) });
    return readers;
  }

  flip(name: string, times: 'once' | 'twice' = 'once'): Promise<void> {
    const step = `called toggleTheme ${times === 'once' ? '' : 'twice in one handler '}from the ${name} component`;
    return this.page.press(this.page.within(this.#reader(name)).get('button', times), step);
  }

  /** A `<button role="switch">` is a button too, though a screen reader calls it a switch. */
  themeButton(): HTMLElement {
    const [first, ...others] = this.page.all('switch', 'theme').filter((one) => one.localName === 'button');
    const isAlone = others.length + this.page.all('button', 'theme').length === 0;
    return first && isAlone ? first : this.page.only('button', 'theme');
  }

  expectThemes(themes: Record<string, string>): void {
    for (const [name, theme] of Object.entries(themes)) {
      const seen = textOf(this.#reader(name).querySelector('output')!);
      ensure(seen === quote(theme), `the ${name} component to get the theme ${quote(theme)}`, seen);
    }
  }

  expectMounts(mounts: number): void {
    ensure(this.mounts === mounts, 'the children to keep their state', 'them unmounted and mounted afresh');
  }

  async expectNoRenders(action: () => unknown): Promise<void> {
    const { renders } = this;
    await action();
    ensure(this.renders === renders, 'the memo components not to render again', 'them render again');
  }

  #reader(name: string): HTMLElement {
    const [reader] = this.page.select(`[data-reader="${name}"]`);
    ensure(reader, `the ${name} component, passed in as children, to be shown`, () => this.page.describe());
    return reader;
  }

  #makeParts({ App, exports, React }: RenderArgs<object>): Parts {
    const saw = `only the exports ${describeValue(Object.keys(exports))}`;
    ensure(exports.ThemeProvider, 'an export named ThemeProvider', saw);
    ensure(typeof exports.useTheme === 'function', 'an exported function named useTheme', saw, {
      about: 'export',
    });
    const useTheme = exports.useTheme as () => ThemeValue | undefined;
    const onRender = (): void => {
      this.renders++;
    };
    const onMount = (): void => {
      this.mounts++;
    };
    const onThrown = (error: unknown): void => {
      this.thrown = error;
    };

    const Reader = React.memo(({ name }: { name: string }) => {
      const value = useTheme();
      React.useEffect(onRender);
      React.useEffect(onMount, []);
      const flip = (times: number): void => {
        ensure(
          typeof value?.toggleTheme === 'function',
          'useTheme() to give a toggleTheme function',
          describeValue(plainCopy(value)),
        );
        for (let call = 0; call < times; call++) value.toggleTheme();
      };
      return (
        <p data-reader={name}>
          {name} <output>{describeValue(plainCopy(value?.theme))}</output>
          <button onClick={() => flip(1)}>flip once</button>
          <button onClick={() => flip(2)}>flip twice</button>
        </p>
      );
    });
    const Outsider = (): null => {
      try {
        useTheme();
      } catch (error) {
        onThrown(error);
      }
      return null;
    };
    return { App, Provider: exports.ThemeProvider as Parts['Provider'], Reader, Outsider };
  }
}
