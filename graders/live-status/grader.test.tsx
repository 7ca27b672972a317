import { check, checkStrictMode, explore, ensure, follow, spy } from 'react-katas/kit';
import { expect } from 'vitest';
import { callsOnly, model } from './model.ts';
import {
  BROKEN,
  changeService,
  CLEAN,
  drop,
  expectSockets,
  openStatus,
  RECONNECTED_MS,
  send,
  sendStatus,
} from './page.ts';

check('connects', async (context) => {
  const [service, status] = context.random.words(2) as [string, string];
  const page = await openStatus(context, service);
  await sendStatus(page, service, status);
  page.expectShown(status);
});

check('shows-status', async (context) => {
  const service = context.random.word();
  const page = await openStatus(context, service);
  expectSockets(page, service);
  let earlier = 'waiting';
  page.expectShown(earlier);
  for (const status of context.random.words(3)) {
    await sendStatus(page, service, status);
    page.expectShown(status);
    page.expectNotShown(earlier);
    page.expectNotShown('waiting');
    earlier = status;
  }
  expectSockets(page, service);
});

check('other-messages', async (context) => {
  const [service, status, other] = context.random.words(3) as [string, string, string];
  const onStatus = spy<[string]>();
  const page = await openStatus(context, service, { onStatus });
  await sendStatus(page, service, status);
  const calls = onStatus.calls.length;
  for (const message of [
    `{"type":"forecast","status":"${other}"}`,
    other,
    'null',
    '{"type":"status"}',
    '{"type":"status","status":503}',
  ]) {
    await send(page, service, [message], `had it send ${message}`);
    page.expectShown(status);
    page.expectNotShown([other, 'offline', 'waiting']);
    expect(onStatus.calls.length - calls, 'the number of further onStatus calls').toBe(0);
  }
});

check('follows-service', async (context) => {
  const [first, second] = context.random.words(2) as [string, string];
  const page = await openStatus(context, first);
  let status = context.random.word();
  await sendStatus(page, first, status);
  for (const service of [second, first]) {
    await changeService(page, service);
    expectSockets(page, service);
    page.expectNotShown(status);
    page.expectShown('waiting');
    status = context.random.word();
    await sendStatus(page, service, status);
    page.expectShown(status);
  }
  await page.wait(RECONNECTED_MS);
  expectSockets(page, first);
});

check('closes-on-removal', async (context) => {
  const page = await openStatus(context, context.random.word());
  await page.unmount();
  expectSockets(page);
  await page.wait(RECONNECTED_MS);
  expectSockets(page);
});

check('closes-while-connecting', async (context) => {
  const page = await openStatus(context, context.random.word(), { atOnce: true });
  await page.step('removed the component while its socket was still connecting', () => page.unmount());
  await page.wait(RECONNECTED_MS);
  expectSockets(page);
});

check('tells-parent', follow(callsOnly, 'status', 'status', 'status', 'change'));

check('latest-callback', async (context) => {
  const [service, first, second] = context.random.words(3) as [string, string, string];
  const [older, newer] = [spy<[string]>(), spy<[string]>()];
  const page = await openStatus(context, service, { onStatus: older });
  await sendStatus(page, service, first);
  await page.setProps({ onStatus: newer }, 'passed a new onStatus');
  await sendStatus(page, service, second);
  const [before, after] = [older, newer].map(({ calls }) => calls.map(([status]) => status));
  expect(after, 'the statuses given to the new onStatus').toEqual([second]);
  expect(before, 'the statuses given to the old onStatus').toEqual([first]);
});

check('keeps-socket', async (context) => {
  const [service, status] = context.random.words(2) as [string, string];
  const page = await openStatus(context, service);
  const opened = page.sockets.length;
  await sendStatus(page, service, status);
  await page.setProps({ onStatus() {} }, 'rendered it again with the same service and a new onStatus');
  expect(page.sockets.length - opened, 'the number of further sockets opened').toBe(0);
  expectSockets(page, service);
  page.expectShown(status);
});

check('reconnects', async (context) => {
  const service = context.random.word();
  const page = await openStatus(context, service);
  for (const code of [BROKEN, CLEAN, BROKEN, BROKEN]) {
    const opened = page.sockets.length;
    await drop(page, service, code);
    page.expectShown('offline');
    await page.wait(900);
    ensure(page.sockets.length === opened, 'a wait of at least a second', 'a new socket already');
    page.expectShown('offline');
    await page.wait(RECONNECTED_MS - 900);
    expectSockets(page, service);
    expect(page.sockets.length - opened, 'the number of new sockets').toBe(1);
    const status = context.random.word();
    await sendStatus(page, service, status);
    page.expectShown(status);
    page.expectNotShown('offline');
  }
});

check('keeps-trying', async (context) => {
  const [service, status] = context.random.words(2) as [string, string];
  let down = false;
  const page = await openStatus(context, service, { refusesSockets: () => down });
  down = true;
  await page.step('took the server down, so that no socket could connect', () => drop(page, service, BROKEN));
  for (let waits = 0; waits < 7; waits++) {
    const opened = page.sockets.length;
    await page.wait(RECONNECTED_MS);
    const tries = page.sockets.length - opened;
    ensure(tries >= 1 && tries <= 6, 'another try every 1 to 5 seconds', `${tries} tries in the last wait`);
  }
  down = false;
  await page.wait(RECONNECTED_MS, 'brought the server back and waited');
  expectSockets(page, service);
  await sendStatus(page, service, status);
  page.expectShown(status);
});

check('own-close-is-not-offline', async (context) => {
  let offline = false;
  const page = await openStatus(context, context.random.word(), {
    onRender: (now) => (offline ||= now.shows('offline')),
  });
  await changeService(page, context.random.word());
  ensure(!offline, 'no "offline", since the server closed nothing', 'that word put on the page');
});

check('closes-reconnected-socket', async (context) => {
  const service = context.random.word();
  const page = await openStatus(context, service);
  await drop(page, service, BROKEN);
  await page.wait(RECONNECTED_MS);
  await page.unmount();
  expectSockets(page);
});

check('cancels-wait', async (context) => {
  const [first, second] = context.random.words(2) as [string, string];
  const page = await openStatus(context, first);
  await drop(page, first, BROKEN);
  let opened = page.sockets.length;
  await changeService(page, second);
  page.expectNotShown('offline');
  await page.wait(RECONNECTED_MS);
  expectSockets(page, second);
  const strays = page.sockets.slice(opened).filter(({ url }) => url.pathname.endsWith(first));
  expect(strays.length, 'the number of new sockets to the old service').toBe(0);

  await drop(page, second, BROKEN);
  opened = page.sockets.length;
  await page.unmount();
  await page.wait(RECONNECTED_MS);
  expect(page.sockets.length - opened, 'the number of sockets opened after removal').toBe(0);
});

check('independent', async (context) => {
  const [removed, kept, first, second] = context.random.words(4) as [string, string, string, string];
  let services = [removed, kept];
  const page = await openStatus(context, kept, {
    step: 'opened a page with two copies',
    render: ({ App, props }) =>
      services.map((service) => (
        <div key={service} data-copy>
          <App {...props} service={service} />
        </div>
      )),
  });
  expectSockets(page, removed, kept);
  await sendStatus(page, removed, first);
  await sendStatus(page, kept, second);
  const [left, right] = page.select('[data-copy]').map((copy) => page.within(copy));
  ensure(left && right, 'both copies to be shown', () => page.describe());
  left.expectShown(first);
  right.expectShown(second);
  await drop(page, kept, BROKEN);
  services = [kept];
  await page.setProps({}, 'removed the first copy');
  await page.wait(RECONNECTED_MS);
  expectSockets(page, kept);
});

checkStrictMode('shows-status', 'tells-parent', 'own-close-is-not-offline', 'reconnects');

explore(model);
