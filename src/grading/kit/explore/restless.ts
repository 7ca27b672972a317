// What an impatient user does to any page, and the values that ordinary life holds.
import { ensure } from '../../browser/failure.ts';
import { describeControl } from '../find/controls.ts';
import type { Page } from '../page.ts';
import type { Move } from './model.ts';

interface HasPage {
  page: Pick<Page, 'wait' | 'act' | 'window' | 'key' | 'loads'> & {
    setProps: (changes: object, step: string) => Promise<void>;
  };
}

/** One move that must change nothing: time passes, the window gets the focus again, or the parent renders. */
export function restless<World extends HasPage>(
  under: string,
  when?: Move<World>['when'],
  waitMs = 12_000,
): Move<World> {
  return {
    under,
    when,
    async run({ page }) {
      if (waitMs > 0) await page.wait(waitMs);
      await page.act('came back to the window, which said that it was online', () => {
        for (const type of ['blur', 'focus', 'online', 'resize'])
          page.window.dispatchEvent(new page.window.Event(type));
      });
      await page.setProps({}, 'had the parent render again');
    },
  };
}

/** Presses Enter in a box, which must not load the page again. */
export async function pressEnterIn(page: HasPage['page'], box: HTMLElement): Promise<void> {
  const { loads } = page;
  await page.act('', () => box.focus());
  await page.key('Enter', `pressed Enter in ${describeControl(box)}`);
  ensure(page.loads === loads, 'no page load', 'the page reload');
}

export const EDGES = {
  bytes: [16, 0, 255, 15, 17, 1, 128, 254, 9, 100],
  names: ['Al', 'Zoë', "O'Neil", 'Jean-Luc van der Berg Jr.', '李明'],
  emails: [
    'ann@my-shop.com',
    'a@b.co',
    'Ann_Lee9@Example.COM',
    'x@mail.a-very-long-name.photography',
    '7@163.com',
  ],
} as const;
