import {
  type Context,
  describeControl,
  ensure,
  type FleetAlert,
  FleetDesk,
  type FleetDevice,
  listOf,
  makeFleet,
  type Page,
  quote,
  type Region,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';

type Three<Item> = [Item, Item, Item, ...Item[]];

export interface Opened {
  desk: FleetDesk;
  page: Page;
  devices: Three<FleetDevice>;
  alerts: Three<FleetAlert>;
}

/** Opens the app on a fleet of `count` devices. The first three are online, and their ids are 1, 2 and 3. */
export async function openAt(context: Context, url: string, count = 3): Promise<Opened> {
  const desk = await FleetDesk.open(context, makeFleet(context.random, count), url);
  const { devices, alerts } = desk.fleet;
  return {
    desk,
    page: desk.page,
    devices: [...devices] as Three<FleetDevice>,
    alerts: [...alerts] as Three<FleetAlert>,
  };
}

export function press(page: Page, name: string): Promise<void> {
  return page.press(page.get('button', name));
}

export function follow(page: Page, name: string): Promise<void> {
  return page.press(page.get('link', name));
}

export function fill(page: Page, name: string, text: string): Promise<void> {
  return page.fill(page.get('textbox', name), text);
}

export function expectValue(page: Page, name: string, text: string): void {
  const { value } = page.get('textbox', name) as HTMLInputElement;
  expect(value, `the text in the ${quote(name)} box`).toBe(text);
}

export function expectPath(page: Page, path: string): void {
  expect(page.url.pathname, 'the address').toBe(path);
}

export function expectFocus(page: Page, control: Element): void {
  const { focused } = page;
  ensure(focused === control, `the focus to be on ${describeControl(control)}`, () =>
    focused && focused !== page.root ? `it on ${describeControl(focused)}` : 'it on no control',
  );
}

export function dialogOf(page: Page): Region {
  return page.within(page.get('dialog'));
}

export function expectNoDialog(page: Page): void {
  ensure(page.all('dialog').length === 0, 'the dialog to close', 'it still open');
}

/** The temperatures under "Live status", from the top. */
export function temperatures(page: Page): number[] {
  return page.select('tbody tr').map((row) => Number(/(\d+\.\d) °C/.exec(textOf(row))?.[1]));
}

/** The temperatures that the server has sent for a device, newest first. */
export function sentTemperatures(desk: FleetDesk, { id }: FleetDevice): number[] {
  return desk
    .requests('GET', `/devices/${id}/reading`)
    .filter(({ state }) => state === 'answered')
    .map(({ reply }) => (reply as { temperature: number }).temperature)
    .reverse();
}

export function acknowledge(page: Page, { deviceName }: FleetAlert): Promise<void> {
  return press(page, `Acknowledge ${deviceName}`);
}

export function expectAlerts(page: Page, alerts: readonly FleetAlert[]): void {
  const shown = page.select('main li strong').map((message) => quote(textOf(message)));
  const wanted = alerts.map(({ message }) => quote(message));
  ensure(shown.join() === wanted.join(), `the alerts ${listOf(wanted)}, in that order`, listOf(shown));
}

/** What "Go to device" offers. */
export function matches(page: Page): string[] {
  return page.select('header a[href*="/devices/"]').map((link) => textOf(link));
}
