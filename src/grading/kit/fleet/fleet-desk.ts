import { ensure } from '../../browser/failure.ts';
import type { ApiRequest } from '../../browser/network/api.ts';
import { textOf } from '../../browser/style/shown-text.ts';
import { listOf, quote } from '../../browser/wording.ts';
import type { Context } from '../check.ts';
import { isTicked } from '../find/controls.ts';
import type { Page } from '../page.ts';
import type { Region } from '../region.ts';
import { FLEET_URL, fleetApi } from './fleet-api.ts';
import type { Fleet, FleetDevice } from './make-fleet.ts';

const API_PATH = new URL(FLEET_URL).pathname;

/** The Fleet Desk app, open on a server that holds `fleet`. */
export class FleetDesk {
  readonly page: Page;
  readonly fleet: Fleet;

  constructor(page: Page, fleet: Fleet) {
    this.page = page;
    this.fleet = fleet;
  }

  static async open({ open }: Context, fleet: Fleet, url = '/devices'): Promise<FleetDesk> {
    return new FleetDesk(await open({ api: fleetApi(fleet), url, step: `opened ${url}` }), fleet);
  }

  /** The names in the list of devices, from the top. */
  names(): string[] {
    return this.page.select('tbody tr a[href*="/devices/"]').map((link) => textOf(link));
  }

  expectRows(devices: readonly Pick<FleetDevice, 'name'>[]): void {
    const [wanted, shown] = [devices.map(({ name }) => name), this.names()];
    const tell = (names: string[]): string => (names.length > 0 ? listOf(names.map(quote)) : 'no device');
    ensure(wanted.join('\n') === shown.join('\n'), `the list to show ${tell(wanted)}`, () => tell(shown));
  }

  row({ name }: FleetDevice): Region {
    const row = this.page.select('tbody tr').find((one) => this.page.within(one).shows(name));
    ensure(row, `a row for ${quote(name)}`, () => this.page.describe());
    return this.page.within(row);
  }

  /** Ticks or unticks a device's row. */
  tick(device: FleetDevice): Promise<void> {
    return this.page.press(this.row(device).get('checkbox', 'select'));
  }

  /** Presses a device's maintenance switch. */
  flip(device: FleetDevice): Promise<void> {
    return this.page.press(this.page.get('switch', device.name));
  }

  expectMaintenance({ name }: FleetDevice, isOn: boolean): void {
    const word = (on: boolean): string => (on ? 'on' : 'off');
    const shown = isTicked(this.page.get('switch', name));
    ensure(shown === isOn, `the switch of ${quote(name)} to be ${word(isOn)}`, `it ${word(shown)}`);
  }

  /** Chooses an option of the select with this name. */
  choose(name: string, option: string): Promise<void> {
    const select = this.page.get('combobox', name);
    const found = Array.from(select.querySelectorAll('option')).find(
      ({ text }) => text.toLowerCase() === option.toLowerCase(),
    );
    ensure(found, `the ${quote(name)} select to offer ${quote(option)}`, 'no such option');
    return this.page.choose(select, found, `chose ${quote(option)} under ${quote(name)}`);
  }

  /** The requests so far with this method, to a path such as `/devices/1`. */
  requests(method: string, path: string): ApiRequest[] {
    return this.page.api.requests.filter(
      (one) => one.method === method && one.url.pathname === API_PATH + path,
    );
  }

  /** Those of them that wait for `page.release`. */
  held(method: string, path: string): ApiRequest[] {
    return this.requests(method, path).filter((one) => this.page.api.held.includes(one));
  }
}
