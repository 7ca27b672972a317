import { homedir } from 'node:os';
import path from 'node:path';
import type { Browser, Page, ViewportSize } from 'playwright-core';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { PATIENCE_MS } from './run-kata.ts';

/** Opens a page of that size, lets `pose` fill it, and saves it as docs/pictures/NAME.png. */
export type Camera = (
  name: string,
  size: ViewportSize,
  pose: (page: Page) => Promise<unknown>,
) => Promise<void>;

export function camera(browser: Browser, scratch: string): Camera {
  return async (name, viewport, pose) => {
    const page = await browser.newPage({ viewport, locale: 'en-US', timezoneId: 'UTC' });
    page.setDefaultTimeout(PATIENCE_MS);
    await pose(page);
    const text = await page.locator('body').innerText();
    const shown = [scratch, PACKAGE_ROOT, homedir()].find((folder) => text.includes(folder + path.sep));
    if (shown) throw new Error(`The picture "${name}" would show the path ${shown}.`);
    await page.screenshot({
      path: path.join(PACKAGE_ROOT, 'docs', 'pictures', `${name}.png`),
      animations: 'disabled',
    });
    await page.close();
    console.log(`Took docs/pictures/${name}.png`);
  };
}
