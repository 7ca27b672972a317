import type { PageScript, Realm } from '../environment.ts';
import { ensure } from '../failure.ts';
import { attachSight } from '../sight.ts';
import type { PageWindow } from '../window/window.ts';
import type { Host } from './host.ts';
import { visit } from './navigation.ts';
import { OUTSIDE } from './reach.ts';
import type { RealRealm } from './real-realm.ts';
import { realSight } from './real-sight.ts';
import { Holds, sleep } from './real-time.ts';

/** Besides local and session storage, which the kit empties itself. */
const STORES = 'cookies,indexeddb,cache_storage,file_systems,storage_buckets';

/**
 * The pop-up that the work runs in. It has the kit's origin, so the kit reads its page directly. It has no opener,
 * parent or top, so nothing leads back.
 */
export class WorkWindow {
  readonly host: Host;
  /** Hears the unhandled rejections of the page, and of promises that the kit gave it. */
  onRejection: ((reason: unknown) => void) | undefined;
  readonly #holds = new Holds();
  #window: PageWindow | undefined;

  constructor(host: Host) {
    this.host = host;
    this.#hearRejections(window);
    // The mock API reads bodies here.
    this.#holds.watch(window);
  }

  /** The next page gets a new window, of which nothing that ran before has a handle. */
  close(): void {
    this.#window?.close();
    this.#window = undefined;
  }

  /** A page with no history and nothing stored. */
  async open(url: string): Promise<RealRealm> {
    if (!this.#window || this.#window.closed) {
      this.#window = window.open('', '_blank', 'popup,width=1024,height=768') as PageWindow;
      this.#window.opener = null;
      await this.host.adoptWindow();
    }
    const { location } = this.#window;
    const realm = await this.load(() => visit(location, url, true));
    realm.window.name = '';
    realm.window.localStorage.clear();
    realm.window.sessionStorage.clear();
    await Promise.all([
      this.host.send('Page.resetNavigationHistory'),
      this.host.send('Storage.clearDataForOrigin', { origin: window.origin, storageTypes: STORES }),
    ]);
    return realm;
  }

  /** Gives the page that `navigate` leads to. Every address has the same blank one, with no script. */
  async load(navigate: () => void): Promise<RealRealm> {
    const page = this.#window!;
    const old = page.document;
    navigate();
    while (!page.closed && (page.document === old || page.document.readyState !== 'complete')) await sleep(1);
    await Promise.all([
      // From here on, animations move only when the kit moves them.
      this.host.send('Animation.setPlaybackRate', { playbackRate: 0 }),
      this.host.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...OUTSIDE }),
    ]);
    this.#hearRejections(page);
    attachSight(page.document, realSight(page));

    const holds = this.#holds;
    holds.watch(page);
    const requestFrame = page.requestAnimationFrame.bind(page);
    return {
      window: page,
      holds,
      evaluate: evaluator(page),
      readFile: this.host.readFile,
      frame: () => new Promise((resolve) => requestFrame(() => resolve())),
      async turn() {
        await holds.turn();
        ensure(!page.closed, 'the page to stay open', 'it close its window');
      },
    };
  }

  #hearRejections(target: Window): void {
    target.addEventListener('unhandledrejection', ({ reason }) => this.onRejection?.(reason));
  }
}

/** The browser keeps compiled code from page to page only for a `<script>`, which the page can watch being added. */
function evaluator(page: PageWindow): Realm['evaluate'] {
  const { document } = page;
  const evaluate = page.eval;
  const texts = ({ name, code }: PageScript, start = ''): string => `${start}${code}\n//# sourceURL=${name}`;
  return (script) => {
    if (script.isSecret) return evaluate(texts(script));
    const element = document.createElement('script');
    element.textContent = texts(script, 'document.currentScript.value=');
    document.documentElement.append(element);
    element.remove();
    // A script that does not compile has no value, and this throws its error.
    return Reflect.get(element, 'value') ?? evaluate(texts(script));
  };
}
