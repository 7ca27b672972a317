import { type Model, type Page, type Random, restless, under } from 'react-katas/kit';
import { expect } from 'vitest';
import {
  BROKEN,
  changeService,
  CLEAN,
  drop,
  expectSockets,
  openStatus,
  type Props,
  RECONNECTED_MS,
  send,
  sendStatus,
} from './page.ts';

interface World {
  page: Page<Props>;
  random: Random;
  services: string[];
  service: string;
  /** Between a lost connection and the next status, what is shown is mostly free. */
  phase: 'waiting' | 'shown' | 'offline' | 'back';
  sent: string[];
  /** What the latest onStatus of the time was told. */
  heard: string[];
  callback: () => Props['onStatus'];
}

const isOnline = ({ phase }: World): boolean => phase !== 'offline';

function switchTo(world: World, service: string): Promise<void> {
  return changeService(Object.assign(world, { service, phase: 'waiting' }).page, service);
}

/** Compares what onStatus was told, and nothing on the page. */
export const callsOnly: Model<World> = {
  async start(context) {
    const services = context.random.words(3);
    const heard: string[] = [];
    let latest: unknown;
    const callback = (): Props['onStatus'] => {
      const own = (status: string): void =>
        void heard.push(own === latest ? status : `${status}, to an old onStatus`);
      return (latest = own);
    };
    const page = await openStatus(context, services[0]!, { onStatus: callback() });
    return {
      page,
      random: context.random,
      services,
      service: services[0]!,
      phase: 'waiting',
      sent: [],
      heard,
      callback,
    };
  },
  moves: {
    status: {
      under: 'shows-status',
      when: isOnline,
      run(world, choose) {
        const { page, random, sent, service } = world;
        const word = random.word();
        const statuses = choose([
          [word],
          [sent.at(-1) ?? word],
          [random.word(), word],
          [sent.at(-2) ?? word],
        ]);
        sent.push(...statuses);
        world.phase = 'shown';
        return sendStatus(page, service, ...statuses);
      },
    },
    emptyStatus: {
      under: 'shows-status',
      when: isOnline,
      most: 0,
      run(world) {
        world.sent.push('');
        world.phase = 'shown';
        return sendStatus(world.page, world.service, '');
      },
    },
    sameStatus: {
      under: 'reconnects',
      when: (world) => isOnline(world) && world.sent.length > 0,
      run(world) {
        const { page, service, sent } = Object.assign(world, { phase: 'shown' });
        sent.push(sent.at(-1)!);
        return sendStatus(page, service, sent.at(-1)!);
      },
    },
    junk: {
      under: 'other-messages',
      when: isOnline,
      run({ page, service }, choose) {
        const messages = choose([
          ['{"type":"hello"}', 'ping'],
          ['', '[]', '7'],
          ['{"status":"x"}', '{"type":"status","status":null}'],
        ]);
        return send(page, service, messages, `had the server send ${messages.join(' and ')}`);
      },
    },
    drop: {
      under: 'reconnects',
      when: isOnline,
      run: (world, choose) =>
        drop(
          Object.assign(world, { phase: 'offline' }).page,
          world.service,
          choose([BROKEN, CLEAN, 1001, 4000]),
        ),
    },
    reconnect: {
      under: 'reconnects',
      when: (world) => !isOnline(world),
      run: (world) => Object.assign(world, { phase: 'back' }).page.wait(RECONNECTED_MS),
    },
    change: {
      under: 'follows-service',
      run: (world, choose) => switchTo(world, choose(world.services.filter((one) => one !== world.service))),
    },
    thereAndBack: {
      under: 'follows-service',
      run: (world) =>
        world.page.hurry(
          ...[world.services.find((one) => one !== world.service)!, world.service].map(
            (one) => () => switchTo(world, one),
          ),
        ),
    },
    newCallback: {
      under: 'latest-callback',
      run: ({ page, callback }) =>
        page.atOnce(() => page.setProps({ onStatus: callback() }, 'passed a new onStatus')),
    },
    restless: { ...restless('keeps-socket', isOnline), most: 4 },
  },
  expect: ({ sent, heard }) => expect(heard, 'the statuses given to onStatus').toEqual(sent),
};

export const model: Model<World> = {
  ...callsOnly,
  steps: 70,
  stories: [
    ['emptyStatus', 'status', 'emptyStatus', 'drop', 'reconnect', 'emptyStatus'],
    ['status', ...Array.from({ length: 4 }, () => ['drop', 'reconnect', 'sameStatus']).flat()],
    [
      'junk',
      'status',
      'change',
      'junk',
      'status',
      'drop',
      'reconnect',
      'status',
      'restless',
      'drop',
      'thereAndBack',
      'restless',
    ],
  ],
  expect(world) {
    const { page, service, phase, sent } = world;
    under('tells-parent', () => callsOnly.expect(world));
    if (phase === 'offline') return page.expectShown('offline');
    expectSockets(page, service);
    if (phase === 'back') return;
    const shown = phase === 'waiting' ? 'waiting' : sent.at(-1)!;
    if (shown !== '') page.expectShown(shown);
    for (const other of new Set(['waiting', 'offline', ...sent]))
      if (other !== shown && other !== '') page.expectNotShown(other);
  },
};
