import {
  type ApiRequest,
  type Context,
  ensure,
  type Fault,
  FleetDesk,
  type FleetDevice,
  isTicked,
  listOf,
  makeFleet,
  quote,
} from 'react-katas/kit';

const namesOf = (devices: readonly FleetDevice[]): string =>
  devices.length > 0 ? listOf(devices.map(({ name }) => quote(name))) : 'no device';

/** The list of devices, with the buttons that change the selected ones. */
export class BulkDesk extends FleetDesk {
  /** Opens a fleet of `count` devices that are all online, after `prepare` has had its say. */
  static async of(
    context: Context,
    count: number,
    prepare?: (devices: FleetDevice[]) => void,
  ): Promise<BulkDesk> {
    const fleet = makeFleet(context.random, count);
    for (const device of fleet.devices) device.status = 'online';
    prepare?.(fleet.devices);
    return new BulkDesk((await FleetDesk.open(context, fleet)).page, fleet);
  }

  device(id: number): FleetDevice {
    return this.fleet.devices[id - 1]!;
  }

  async select(...ids: number[]): Promise<void> {
    for (const id of ids) await this.tick(this.device(id));
  }

  press(name: string): Promise<void> {
    return this.page.press(this.page.get('button', name));
  }

  selectAll(): Promise<void> {
    return this.page.press(this.page.get('checkbox', 'select all'));
  }

  /** Presses the button while the server holds its replies. */
  begin(name = 'Start maintenance'): Promise<void> {
    this.page.api.holding = true;
    return this.page.press(this.page.get('button', name), `pressed ${quote(name)} while the server was slow`);
  }

  saves(): ApiRequest[] {
    return this.page.api.requests.filter(({ method }) => method === 'PATCH');
  }

  /** The devices whose requests wait for a reply, the first sent first. */
  underWay(): FleetDevice[] {
    return this.saves()
      .filter((save) => this.page.api.held.includes(save))
      .map(({ url }) => this.device(Number(url.pathname.split('/').at(-1))));
  }

  /** Answers the request of one such device, and gives that device. */
  async answer(place: number, fault?: Fault): Promise<FleetDevice> {
    const device = this.underWay().at(place);
    ensure(device, 'a request to wait for its reply', 'none');
    const step = `let the request for ${quote(device.name)} ${fault ? 'fail' : 'succeed'}`;
    await this.page.release(this.held('PATCH', `/devices/${device.id}`), fault, step);
    return device;
  }

  expectStored(...ids: number[]): void {
    const stored = this.fleet.devices.filter(({ maintenance }) => maintenance);
    this.#expect(ids, stored, 'in maintenance on the server');
  }

  expectOn(...ids: number[]): void {
    this.#expect(ids, this.#rowsWith('switch'), 'switched on');
  }

  expectSelected(...ids: number[]): void {
    this.#expect(ids, this.#rowsWith('checkbox'), 'selected');
  }

  #rowsWith(role: string): FleetDevice[] {
    const names = this.names();
    return this.fleet.devices.filter(
      (device) => names.includes(device.name) && isTicked(this.row(device).get(role)),
    );
  }

  #expect(ids: number[], found: FleetDevice[], state: string): void {
    const wanted = namesOf(this.fleet.devices.filter(({ id }) => ids.includes(id)));
    ensure(wanted === namesOf(found), `${wanted} to be ${state}`, `${namesOf(found)} ${state}`);
  }
}
