import { writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { Browser, Page, ViewportSize } from 'playwright-core';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { palettePng } from './palette-png.ts';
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
    const pixels = await pixelsOf(await page.screenshot({ animations: 'disabled' }), browser);
    writeFileSync(path.join(PACKAGE_ROOT, 'docs', 'pictures', `${name}.png`), palettePng(pixels, viewport));
    await page.close();
    console.log(`Took docs/pictures/${name}.png`);
  };
}

/** Red, green, blue and alpha of each pixel. A blank page reads them, since our own pages may load nothing. */
async function pixelsOf(png: Buffer, browser: Browser): Promise<Buffer> {
  const page = await browser.newPage();
  const address = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    const reader = new FileReader();
    reader.readAsDataURL(new Blob([canvas.getImageData(0, 0, image.width, image.height).data]));
    await new Promise((resolve) => reader.addEventListener('load', resolve));
    return reader.result as string;
  }, png.toString('base64'));
  await page.close();
  return Buffer.from(address.split(',')[1]!, 'base64');
}
