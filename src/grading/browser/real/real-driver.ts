import type { Driver } from '../driver.ts';
import { START_TIME } from '../window/clock.ts';
import { tamperedPart } from '../window/tampering.ts';
import { holdPageLoads } from './navigation.ts';
import { RealPage } from './real-page.ts';
import { afterTasks } from './real-time.ts';
import type { WorkWindow } from './work-window.ts';

/** The judge whose verdict stands: the browser that the kit runs in. */
export function realDriver(tab: WorkWindow): Driver {
  let letLeave: (() => void) | undefined;
  const open = (url: string): ReturnType<WorkWindow['open']> => (letLeave?.(), tab.open(url));
  return {
    async openPage({ url, storage }, options) {
      const realm = await open(url);
      for (const [key, value] of storage) realm.window.localStorage.setItem(key, value);
      return new RealPage(tab, realm, START_TIME, options);
    },
    async openRealm(url) {
      const realm = await open(url);
      // Vitest's matchers colour their messages where they find this.
      Reflect.set(realm.window, 'chrome', undefined);
      letLeave = holdPageLoads(realm.window);
      return realm;
    },
    watchRejections(onRejection) {
      tab.onRejection = onRejection;
      return async () => {
        await afterTasks();
        tab.onRejection = undefined;
      };
    },
    tamperedPart: (page) => tamperedPart(page, window, (member) => typeof member === 'function'),
  };
}
