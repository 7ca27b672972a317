// Bundled with a project that has a main file, and run in its page. The main file runs as it is written, but
// what it would render is held here, and shown by `Project`: a component that the grader mounts as it does an App.
import {
  type ComponentType,
  type Context,
  createContext,
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type ReactNode,
  useContext,
  useSyncExternalStore,
} from 'react';
import * as dom from 'react-dom';
import { createRoot as createRealRoot, type Root, type RootOptions } from 'react-dom/client';
import type { IndexPage } from '../../intake/project/project.ts';

/** What outlasts a hot update in the preview, which runs this file again. */
interface Kept {
  props: Context<object | null>;
  stage: HTMLElement;
  isDressed?: boolean;
}

const kept: Kept = ((globalThis as Record<symbol, Kept>)[Symbol.for('react-katas')] ??= {
  props: createContext<object | null>(null),
  stage: document.getElementById('root')!,
});
const listeners = new Set<() => void>();
const roots = new Map<Element | null, Root>();
let tree: ReactNode = null;

/** Puts the index.html's own content around the place where the app is mounted. */
export function dressPage({
  body,
  title,
  attributes,
}: Pick<IndexPage, 'body' | 'title' | 'attributes'>): void {
  if (kept.isDressed) return;
  kept.isDressed = true;
  const content = Object.assign(document.createElement('template'), { innerHTML: body }).content;
  const twin = content.querySelector('#root');
  const copy = (to: Element, pairs: [string, string][]): void => {
    for (const [name, value] of pairs) if (/^[a-z][\w-]*$/.test(name)) to.setAttribute(name, value);
  };
  copy(document.documentElement, attributes.html);
  copy(document.body, attributes.body);
  copy(
    kept.stage,
    Array.from(twin?.attributes ?? [], ({ name, value }) => [name, value]),
  );
  if (twin) twin.replaceWith(kept.stage);
  else kept.stage.removeAttribute('id');
  document.body.prepend(content);
  document.title = title;
}

/** The first root is the app's. Later ones, such as a toast's, are real. */
export function createRoot(container: Element | null, options?: RootOptions): Root {
  if (roots.size > 0 || (!container && kept.isDressed)) return createRealRoot(container!, options);
  if (container && !container.contains(kept.stage)) {
    kept.stage.style.display = 'contents';
    container.replaceChildren(kept.stage);
  }
  const show = (next: ReactNode): void => {
    tree = next;
    for (const listener of listeners) listener();
  };
  const root = { render: show, unmount: () => show(null) };
  roots.set(container, root);
  return root;
}

/** `ReactDOM.render`. React 18 still has it, and unmounts by `unmountComponentAtNode` only what that rendered. */
export function render(content: ReactNode, container: Element | null, ...rest: unknown[]): Root {
  const real = Reflect.get(dom, 'render') as typeof render | undefined;
  if (real && roots.size > 0 && !roots.has(container)) return real(content, container, ...rest);
  const root = roots.get(container) ?? createRoot(container);
  roots.set(container, root);
  root.render(content);
  return root;
}

export function hydrateRoot(container: Element | null, content: ReactNode): Root {
  const root = createRoot(container);
  root.render(content);
  return root;
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** In React 18 a ref is no prop, so it has to be forwarded. */
export const Project: ForwardRefExoticComponent<object> = forwardRef(function Project(props, ref) {
  return createElement(
    kept.props.Provider,
    // oxlint-disable-next-line react/refs -- It is handed on, and not read.
    { value: ref ? { ...props, ref } : props },
    useSyncExternalStore(subscribe, () => tree),
  );
});

/** Stands where the main file put the graded component. The grader's props win over the main file's. */
export function Graded({ __of: Component, ...own }: { __of: ComponentType<object> }): ReactNode {
  const props = { ...own, ...useContext(kept.props) };
  // A component that renders itself again gives the inner one props of its own.
  return createElement(kept.props.Provider, { value: null }, createElement(Component, props));
}

/** The same, for a component that is given as a value. */
export function graded(Component: ComponentType<object>): ComponentType<object> {
  return (own) => createElement(Graded, { ...own, __of: Component });
}

/** Stands for the main file's StrictMode: each check decides whether to have one. */
export function Lenient({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
