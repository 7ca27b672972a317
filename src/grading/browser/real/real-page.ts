import type { UserEvent } from '@testing-library/user-event';
import type { Load, LoadedPage, PageOptions } from '../driver.ts';
import { Environment } from '../environment.ts';
import { IMPORTED } from '../style/sheet-texts.ts';
import { type Adopt, adopter } from '../window/adopt.ts';
import { addPlayback } from '../window/playback.ts';
import { answerPrompts } from '../window/prompts.ts';
import { define } from '../window/window.ts';
import { drawFrames } from './frames.ts';
import { Keyboard } from './keyboard.ts';
import { Mouse } from './mouse.ts';
import { holdPageLoads, timeTraversals, visit } from './navigation.ts';
import { setOtherClocks } from './other-clocks.ts';
import { realUser } from './real-user.ts';
import type { RealRealm } from './real-realm.ts';
import type { WorkWindow } from './work-window.ts';

/** One page load in a real browser. Only time, the network and prompts are the kit's. */
export class RealPage extends Environment implements LoadedPage {
  readonly body: HTMLElement;
  readonly adopt: Adopt;
  readonly user: UserEvent;
  readonly #tab: WorkWindow;
  readonly #options: PageOptions;
  readonly #letLeave: () => void;

  constructor(tab: WorkWindow, realm: RealRealm, now: number, options: PageOptions) {
    const { program } = options;
    const { console: shown } = realm.window;
    super(realm, { ...options, now, sheet: program.sheet, stackTraceLimit: 30 });
    const { window, clock } = this;
    const { document } = window;
    this.#tab = tab;
    this.#options = options;
    this.body = document.body;
    this.adopt = adopter(window);

    const sheet = Object.assign(document.createElement('style'), { textContent: program.css });
    sheet.setAttribute(IMPORTED, '');
    document.head.append(sheet);
    // Someone who debugs the work looks for its output in the developer tools.
    if (program.sourceMap) define(window, { console: shown });
    answerPrompts(window, options.output);
    addPlayback(window, clock);
    setOtherClocks(realm, clock, program);
    drawFrames(realm, clock, program);
    const onLeave = (url: string, navigate: () => void): void => options.onLoad(this.#load(url, navigate));
    this.#letLeave = holdPageLoads(window, onLeave);
    timeTraversals(realm, clock, onLeave);

    const keyboard = new Keyboard(tab.host, clock);
    this.user = realUser(window, new Mouse({ ...options, host: tab.host, realm, clock, keyboard }), keyboard);
  }

  reloading(): Load {
    const { location } = this.window;
    return this.#load(location.href, () => location.reload());
  }

  visiting(url: string): Load {
    return this.#load(url, () => visit(this.window.location, url));
  }

  override close(): void {
    this.#letLeave();
    super.close();
  }

  #load(url: string, navigate: () => void): Load {
    return {
      url,
      perform: async () => {
        this.close();
        return new RealPage(this.#tab, await this.#tab.load(navigate), this.clock.now, this.#options);
      },
    };
  }
}
