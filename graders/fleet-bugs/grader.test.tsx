import { check, ensure, FleetDesk, makeFleet, quote } from 'react-katas/kit';
import { expect } from 'vitest';
import {
  acknowledge,
  dialogOf,
  expectAlerts,
  expectFocus,
  expectNoDialog,
  expectPath,
  expectValue,
  fill,
  follow,
  matches,
  openAt,
  press,
  sentTemperatures,
  temperatures,
} from './page.ts';

check('list-works', async (context) => {
  const { desk, page, devices } = await openAt(context, '/', 11);
  const [first, second] = devices;
  desk.expectRows(devices.slice(0, 10));
  for (const fact of [first.site, first.status, `${first.battery}%`]) desk.row(first).expectShown(fact);
  await desk.tick(first);

  page.api.holding = true;
  await page.press(page.within(page.get('navigation', 'pages')).get('button', 'Next'));
  desk.expectRows(devices.slice(0, 10));
  await page.release();
  desk.expectRows(devices.slice(10));
  await desk.tick(devices[10]!);
  page.expectShown('2 selected');
  await press(page, 'Clear selection');
  page.expectNotShown('selected');

  await page.goTo('/devices?status=degraded');
  await press(page, 'Name');
  desk.expectRows(devices.filter(({ status }) => status === 'degraded').reverse());
  await desk.choose('Status', 'online');
  const asked = desk.requests('GET', '/devices').length;
  await page.hurry(
    () => fill(page, 'Search', second.name.slice(0, 2)),
    () => fill(page, 'Search', second.name),
  );
  desk.expectRows([second]);
  expect(page.url.searchParams.get('q'), 'the search in the address').toBe(second.name);
  expect(desk.requests('GET', '/devices').length - asked, 'the number of searches sent').toBe(1);

  page.api.fault = 500;
  await press(page, 'Refresh');
  await page.waitOutRetries(() => page.shows('Could not load'));
  page.api.fault = undefined;
  second.site = context.random.word();
  await press(page, 'Try again');
  desk.row(second).expectShown(second.site);
});

check('maintenance-works', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  const [first, second] = devices;
  page.api.holding = true;
  await desk.flip(first);
  desk.expectMaintenance(first, true);
  await page.release();
  expect(first.maintenance, 'what the server holds').toBe(true);

  page.api.holding = true;
  await desk.flip(second);
  await page.release(desk.held('PATCH', '/devices/2'), 500);
  desk.expectMaintenance(second, false);
  page.expectShown(`Could not change ${second.name}`);
  await page.release();

  await follow(page, first.name);
  desk.expectMaintenance(first, true);
  page.api.holding = true;
  await desk.flip(first);
  desk.expectMaintenance(first, false);
});

check('device-works', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1');
  const [device] = devices;
  const [note, reason] = [context.random.word(), context.random.word()];
  for (const fact of [device.name, device.model, device.firmware]) page.expectShown(fact);

  await fill(page, 'New note', note);
  await page.key('e');
  await press(page, 'Add note');
  page.expectShown(`${note}e`);
  await press(page, `Delete ${note}`);
  page.expectNotShown(note);

  await press(page, 'Restart');
  ensure(dialogOf(page).root.contains(page.focused), 'the focus to be in the dialog', 'it outside');
  await page.key('Shift+Tab');
  ensure(dialogOf(page).root.contains(page.focused), 'the focus to stay in the dialog', 'it outside');
  await fill(page, 'Reason', reason);
  await press(page, 'Restart now');
  expectNoDialog(page);
  const restarts = desk.requests('POST', '/devices/1/restart').map(({ body }) => body);
  expect(restarts, 'the restarts sent').toEqual([{ reason }]);

  const before = sentTemperatures(desk, device).length;
  await page.wait(9000);
  await page.settle();
  const sent = sentTemperatures(desk, device);
  const count = sent.length - before;
  ensure(count >= 3 && count <= 5, 'a reading about every three seconds', `${count} in that time`);
  expect(temperatures(page), 'the temperatures').toEqual(sent.slice(0, 5));
  page.api.fault = 500;
  await page.waitOutRetries(() => page.shows('Connection lost'));
  page.expectShown('Connection lost');
  page.api.fault = undefined;

  await page.press(page.get('heading', device.name), 'pressed the heading');
  await page.key('e');
  expectPath(page, '/devices/1/edit');
});

check('form-works', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1/edit');
  const [device, other] = devices;
  const [name, tag] = [context.random.word(), context.random.word()];
  await fill(page, 'Name', ' ');
  await fill(page, 'Seconds', '9');
  await press(page, 'Save');
  page.expectShown('Give the device a name');
  page.expectShown('from 10 to 3600');
  expect(desk.requests('PATCH', '/devices/1').length, 'the number of saves').toBe(0);

  await fill(page, 'Name', other.name);
  await fill(page, 'Seconds', '10');
  await desk.choose('Site', other.site);
  await fill(page, 'Tag 2', tag);
  await press(page, 'Remove tag 1');
  await press(page, 'Save');
  page.expectShown('Another device has that name');
  expectValue(page, 'Tag 1', tag);

  await fill(page, 'Name', name);
  await press(page, 'Save');
  expectPath(page, '/devices/1');
  page.get('heading', name);
  const saved = [device.name, device.site, device.reportEvery, device.tags];
  expect(saved, 'what the server holds').toEqual([name, other.site, 10, [tag]]);
});

check('alerts-work', async (context) => {
  const { desk, page, alerts } = await openAt(context, '/alerts');
  const [info, critical, warning] = alerts;
  const comment = context.random.word();
  expectAlerts(page, alerts);
  await page.press(page.get('checkbox', 'Most severe first'));
  expectAlerts(page, [critical, warning, info]);

  await fill(page, `Comment on ${warning.deviceName}`, comment);
  page.api.holding = true;
  await acknowledge(page, warning);
  expectAlerts(page, [critical, info]);
  await page.release();
  const sent = desk.requests('POST', `/alerts/${warning.id}/acknowledge`).map(({ body }) => body);
  expect(sent, 'what was sent').toEqual([{ comment }]);
  page.expectShown('Acknowledged the alert');
  await page.wait(4500);
  page.expectNotShown('Acknowledged the alert');
  await acknowledge(page, info);
  await press(page, 'Dismiss');
  page.expectNotShown('Acknowledged the alert');

  await fill(page, 'Go to device', info.deviceName);
  expect(matches(page), 'the matches').toEqual([info.deviceName]);
  await page.press(page.within(page.select('header')[0]!).get('link', info.deviceName));
  expectPath(page, `/devices/${info.deviceId}`);
});

check('nothing-matches', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices?page=2', 11);
  await desk.choose('Status', 'offline');
  desk.expectRows(devices.filter(({ status }) => status === 'offline'));
  await page.back();
  await desk.choose('Site', devices[1].site);
  desk.expectRows(devices.filter(({ site }) => site === devices[1].site));
  await page.back();
  await fill(page, 'Search', devices[0].name);
  desk.expectRows([devices[0]]);
  await page.goTo('/devices?page=2');
  await press(page, 'Name');
  desk.expectRows(devices.toReversed().slice(0, 10));
});

check('other-sites-listed', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices', 11);
  const [, one, other] = devices;
  const at = ({ site }: typeof one) => devices.filter((device) => device.site === site);
  await desk.choose('Site', one.site);
  desk.expectRows(at(one));
  await desk.choose('Site', other.site);
  desk.expectRows(at(other));
  await page.back();
  desk.expectRows(at(one));
});

check('search-text-stays', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  const [{ name }] = devices;
  await fill(page, 'Search', name.slice(0, -1));
  expectFocus(page, page.get('textbox', 'Search'));
  await page.type(page.get('textbox', 'Search'), name.slice(-1));
  await press(page, 'Clear filters');
  expectValue(page, 'Search', '');
  desk.expectRows(devices);
  await page.back();
  expectValue(page, 'Search', name);
  desk.expectRows([devices[0]]);
});

check('alert-vanishes', async (context) => {
  const { desk, page, alerts } = await openAt(context, '/alerts');
  const [first, second, third] = alerts;
  page.api.holding = true;
  await acknowledge(page, second);
  await page.release(desk.held('POST', `/alerts/${second.id}/acknowledge`), 500);
  expectAlerts(page, alerts);
  page.expectShown('Could not acknowledge');

  await acknowledge(page, first);
  await acknowledge(page, third);
  await page.release(desk.held('POST', `/alerts/${first.id}/acknowledge`), 'network');
  expectAlerts(page, [first, second]);
});

check('one-letter-tags', async (context) => {
  const { page, devices } = await openAt(context, '/devices/1/edit');
  const [first, second] = devices[0].tags;
  await page.press(page.get('textbox', 'Tag 2'));
  for (const key of ['End', 'l', 'y']) await page.key(key);
  expectValue(page, 'Tag 2', `${second}ly`);
  await page.press(page.get('textbox', 'Tag 1'));
  for (const key of ['Home', 'u', 'n']) await page.key(key);
  expectValue(page, 'Tag 1', `un${first}`);
  await press(page, 'Save');
  expect(devices[0].tags, 'the saved tags').toEqual([`un${first}`, `${second}ly`]);
});

check('form-opens-itself', async (context) => {
  const { page, devices } = await openAt(context, '/devices/1');
  await follow(page, 'Devices');
  await page.key('e');
  expectPath(page, '/devices');
  await follow(page, devices[1].name);
  await page.key('e');
  expectPath(page, '/devices/2/edit');
  await page.back();
  expectPath(page, '/devices/2');
});

check('flat-battery', async (context) => {
  const fleet = makeFleet(context.random, 2);
  const flat = Object.assign(fleet.devices[0]!, { battery: 0 });
  const wired = Object.assign(fleet.devices[1]!, { battery: null });
  const desk = await FleetDesk.open(context, fleet);
  desk.row(flat).expectShown('0%');
  desk.row(flat).expectNotShown('Mains');
  desk.row(wired).expectShown('Mains');
  await follow(desk.page, flat.name);
  desk.page.expectShown('0%');
});

check('form-closes-early', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1/edit');
  const tags = [...devices[0].tags, context.random.word()];
  await press(page, 'Add tag');
  expect(desk.requests('PATCH', '/devices/1').length, 'the number of saves').toBe(0);
  await fill(page, 'Tag 3', tags[2]!);
  await page.press(page.get('textbox', 'Name'));
  await page.key('Enter');
  expect(devices[0].tags, 'the saved tags').toEqual(tags);
  expectPath(page, '/devices/1');
});

check('place-lost-after-dialog', async (context) => {
  const { page } = await openAt(context, '/devices/1');
  for (const close of [
    () => page.key('Escape'),
    () => press(page, 'Cancel'),
    () => press(page, 'Restart now'),
  ]) {
    await press(page, 'Restart');
    await close();
    expectNoDialog(page);
    expectFocus(page, page.get('button', 'Restart'));
  }
});

check('thrown-back-to-list', async (context) => {
  const { page, devices } = await openAt(context, '/devices');
  const [{ name }] = devices;
  for (const [link, path] of [
    [name, '/devices/1'],
    ['Alerts', '/alerts'],
  ] as const) {
    await page.hurry(
      () => fill(page, 'Search', name),
      () => follow(page, link),
    );
    expectPath(page, path);
    expect(page.url.search, 'the query in the address').toBe('');
    await page.goTo('/devices');
  }
});

check('comment-moves', async (context) => {
  const { desk, page, alerts } = await openAt(context, '/alerts');
  const [first, second, third] = alerts;
  const [comment, other] = [context.random.word(), context.random.word()];
  await fill(page, `Comment on ${second.deviceName}`, comment);
  await page.press(page.get('checkbox', 'Most severe first'));
  expectValue(page, `Comment on ${second.deviceName}`, comment);
  await fill(page, `Comment on ${third.deviceName}`, other);
  await acknowledge(page, second);
  const sent = desk.requests('POST', `/alerts/${second.id}/acknowledge`).map(({ body }) => body);
  expect(sent, 'what was sent').toEqual([{ comment }]);
  expectValue(page, `Comment on ${third.deviceName}`, other);
  expectValue(page, `Comment on ${first.deviceName}`, '');
});

check('place-lost-after-sort', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  await press(page, 'Battery');
  expectFocus(page, page.get('button', 'Battery'));
  await press(page, 'Name');
  expectFocus(page, page.get('button', 'Name'));
  await page.key('Enter');
  desk.expectRows(devices.toReversed());
  expectFocus(page, page.get('button', 'Name'));
  await fill(page, 'Search', devices[0].name);
  expectFocus(page, page.get('textbox', 'Search'));
});

check('old-name-listed', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  const [first, second, third] = devices;
  await desk.choose('Status', 'online');
  await page.goTo('/devices/1/edit');
  await fill(page, 'Name', `Zone ${context.random.word()}`);
  await press(page, 'Save');
  await follow(page, 'Devices');
  desk.expectRows([second, third, first]);
  await desk.choose('Status', 'online');
  desk.expectRows([second, third, first]);
});

check('wrong-matches', async (context) => {
  const { page, devices } = await openAt(context, '/alerts');
  const [first, second, third] = devices;
  for (const [early, late, fault] of [
    [first, second, undefined],
    [third, first, 500],
  ] as const) {
    page.api.holding = true;
    await fill(page, 'Go to device', early.name);
    const older = page.api.held;
    await fill(page, 'Go to device', late.name);
    const newer = page.api.held.filter((request) => !older.includes(request));
    await page.release(newer, undefined, `let the reply for ${quote(late.name)} arrive`);
    page.api.holding = false;
    await page.release(older, fault, `let the request for ${quote(early.name)} ${fault ? 'fail' : 'end'}`);
    expect(matches(page), 'the matches').toEqual([late.name]);
    page.expectNotShown('The search failed');
  }
});

check('status-stops', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1');
  for (const [fault, ms] of [
    [500, 4000],
    ['network', 16_000],
  ] as const) {
    page.api.fault = fault;
    await page.wait(ms, `waited ${ms / 1000} s while the API was down`);
    const before = sentTemperatures(desk, devices[0]).length;
    page.api.fault = undefined;
    await page.wait(7000, 'waited 7 s after it came back');
    await page.settle();
    page.expectNotShown('Connection lost');
    const sent = sentTemperatures(desk, devices[0]);
    ensure(sent.length >= before + 2, 'two more readings', `${sent.length - before}`);
    expect(temperatures(page)[0], 'the newest temperature').toBe(sent[0]);
  }
});

check('edits-vanish', async (context) => {
  const { page, devices } = await openAt(context, '/devices/1/edit');
  const { window } = page;
  const name = context.random.word();
  await fill(page, 'Name', name);
  for (const [step, target, types] of [
    ['came back from another tab', window.document, ['visibilitychange']],
    ['lost the network and got it back', window, ['offline', 'online']],
  ] as const) {
    devices[0].battery! -= 1;
    await page.wait(31_000);
    await page.act(step, () => {
      for (const type of types) target.dispatchEvent(new window.Event(type, { bubbles: true }));
    });
    expectValue(page, 'Name', name);
  }
});

check('note-follows', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1');
  await page.goTo('/devices/2');
  await fill(page, 'New note', context.random.word());
  await page.back();
  page.get('heading', devices[0].name);
  expectValue(page, 'New note', '');
  const own = sentTemperatures(desk, devices[0]);
  const foreign = temperatures(page).find((temperature) => !own.includes(temperature));
  ensure(
    foreign === undefined,
    `only the readings of ${quote(devices[0].name)}`,
    `${foreign} °C, which it never sent`,
  );
});

check('order-sticks', async (context) => {
  const { page, alerts } = await openAt(context, '/alerts');
  const toggle = () => page.press(page.get('checkbox', 'Most severe first'));
  page.api.holding = true;
  await toggle();
  await toggle();
  expectAlerts(page, alerts);
  await toggle();
  await page.goTo('/nowhere', 'left the page');
  await follow(page, 'Alerts');
  if ((page.get('checkbox', 'Most severe first') as HTMLInputElement).checked) await toggle();
  expectAlerts(page, alerts);
});

check('choice-undone', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices', 4);
  const [{ name }] = devices;
  await page.hurry(
    () => fill(page, 'Search', name),
    () => desk.choose('Status', 'degraded'),
  );
  expect(Object.fromEntries(page.url.searchParams), 'the address').toEqual({ q: name, status: 'degraded' });
  await desk.choose('Status', 'All');
  await page.hurry(
    () => fill(page, 'Search', ''),
    () => press(page, 'Name'),
  );
  desk.expectRows(devices.toReversed());
});

check('both-switches-go-back', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  const [first, second, third] = devices;
  const fail = ({ id, name }: typeof first) =>
    page.release(desk.held('PATCH', `/devices/${id}`), 500, `let the save for ${quote(name)} fail`);
  page.api.holding = true;
  for (const device of devices) await desk.flip(device);
  await fail(first);
  desk.expectMaintenance(first, false);
  desk.expectMaintenance(second, true);
  await fail(second);
  desk.expectMaintenance(first, false);
  desk.expectMaintenance(second, false);
  desk.expectMaintenance(third, true);
});

check('switch-flickers', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices');
  const [first, second] = devices;
  const answerLists = () => page.release(desk.held('GET', '/devices'), undefined, 'let the list arrive');
  page.api.holding = true;
  await press(page, 'Refresh');
  await desk.flip(first);
  await answerLists();
  desk.expectMaintenance(first, true);

  await page.release(desk.held('PATCH', '/devices/1'), undefined, 'let the save end');
  await desk.flip(second);
  await answerLists();
  desk.expectMaintenance(first, true);
  desk.expectMaintenance(second, true);
});

check('requests-go-on', async (context) => {
  const { desk, page } = await openAt(context, '/alerts');
  for (const [id, isSlow, fault] of [
    [1, true, undefined],
    [2, true, 500],
    [3, false, undefined],
  ] as const) {
    const path = `/devices/${id}/reading`;
    await page.goTo(`/devices/${id}`);
    page.api.holding = isSlow;
    if (isSlow) await page.wait(3000, 'waited until a slow reading was on its way');
    await page.back();
    const asked = desk.requests('GET', path).length;
    page.api.holding = false;
    if (isSlow) await page.release(desk.held('GET', path), fault);
    await page.release(undefined, undefined, '');
    await page.wait(7000);
    expect(desk.requests('GET', path).length - asked, 'the readings asked for after leaving').toBe(0);
  }
});

check('reason-cut-short', async (context) => {
  const { desk, page, devices } = await openAt(context, '/devices/1');
  await press(page, 'Restart');
  const before = sentTemperatures(desk, devices[0]).length;
  await fill(page, 'Reason', context.random.word());
  await page.wait(3500);
  expectFocus(page, page.get('textbox', 'Reason'));
  await page.key('Tab');
  await page.wait(3500);
  expectFocus(page, dialogOf(page).get('button', 'Restart now'));
  ensure(sentTemperatures(desk, devices[0]).length > before, 'readings to go on behind the dialog', 'none');
  await page.key('Escape');
  expectNoDialog(page);
});

check('wrong-device-shown', async (context) => {
  const { page, devices } = await openAt(context, '/devices/1');
  const [first, second] = devices;
  page.api.holding = true;
  await page.goTo('/devices/2');
  page.expectNotShown(first.name);
  page.expectNotShown(first.site);
  page.expectShown('Loading');
  await page.release();
  page.get('heading', second.name);
});

check('note-comes-back', async (context) => {
  const { desk, page } = await openAt(context, '/devices/1');
  const [first, second, third] = desk.fleet.notes.filter(({ deviceId }) => deviceId === 1);
  const added = context.random.word();
  const answer = (method: string, path: string, step: string) =>
    page.release(desk.held(method, `/devices/1/notes${path}`), undefined, step);
  page.api.holding = true;
  await press(page, `Delete ${first!.text}`);
  await press(page, `Delete ${second!.text}`);
  await fill(page, 'New note', added);
  await press(page, 'Add note');

  await answer('DELETE', `/${first!.id}`, 'let the first deletion end');
  await answer('GET', '', '');
  await answer('DELETE', `/${second!.id}`, 'let the second end');
  page.expectNotShown(first!.text);
  await answer('GET', '', '');
  await answer('POST', '', 'let the new note be saved');
  page.expectNotShown([first!.text, second!.text]);
  await page.release(undefined, undefined, '');
  for (const text of [third!.text, added]) page.get('button', `Delete ${text}`);
});

check('messages-pile-up', async (context) => {
  const { page, alerts } = await openAt(context, '/alerts');
  const start = page.now;
  const until = (ms: number) => page.wait(start + ms - page.now, `waited until ${ms / 1000} s had passed`);
  for (const [index, alert] of alerts.entries()) {
    if (index > 0) await until(index * 2000);
    await page.atOnce(() => acknowledge(page, alert));
  }
  for (const [index, { deviceName }] of alerts.entries()) {
    const message = `Acknowledged the alert on ${deviceName}`;
    await until(index * 2000 + 4500);
    page.expectShown(message);
    await until(index * 2000 + 5800);
    page.expectNotShown(message);
  }
});
