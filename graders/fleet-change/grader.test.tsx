import { check, ensure } from 'react-katas/kit';
import { expect } from 'vitest';
import { BulkDesk } from './page.ts';

const FAILED = 'could not be changed';
const idsOf = (devices: { id: number }[]): number[] => devices.map(({ id }) => id);

check('starts', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  await desk.select(1, 3);
  await desk.press('Start maintenance');
  desk.expectStored(1, 3);
  desk.expectOn(1, 3);
});

check('ends', async (context) => {
  const desk = await BulkDesk.of(context, 4, ([first, , third, fourth]) => {
    first!.maintenance = third!.maintenance = fourth!.maintenance = true;
  });
  await desk.select(1, 2, 3);
  await desk.press('End maintenance');
  desk.expectStored(4);
  desk.expectOn(4);
  const most = Math.max(...[1, 2, 3].map((id) => desk.requests('PATCH', `/devices/${id}`).length));
  expect(most, 'the number of requests for one device').toBe(1);
});

check('other-pages', async (context) => {
  const desk = await BulkDesk.of(context, 12);
  await desk.select(2);
  await desk.press('Next');
  await desk.select(12);
  await desk.press('Start maintenance');
  desk.expectStored(2, 12);
  await desk.press('Previous');
  desk.expectOn(2);
});

check('at-once', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  await desk.select(1, 2);
  await desk.begin();
  desk.expectOn(1, 2);
});

check('no-flip-back', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  const { page } = desk;
  const deliverLists = (): Promise<void> =>
    page.release(desk.held('GET', '/devices'), undefined, 'let any list arrive');
  await desk.selectAll();
  await desk.begin('Refresh');
  await desk.begin();
  await deliverLists();
  desk.expectOn(1, 2, 3);
  await desk.answer(0);
  await deliverLists();
  desk.expectOn(1, 2, 3);
});

check('one-fails', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  await desk.selectAll();
  await desk.begin();
  const failed = await desk.answer(0, 500);
  const others = [1, 2, 3].filter((id) => id !== failed.id);
  desk.expectOn(...others);
  await desk.page.release();
  desk.expectStored(...others);
  desk.expectOn(...others);
});

check('back-as-it-was', async (context) => {
  const desk = await BulkDesk.of(context, 3, ([first]) => void (first!.maintenance = true));
  await desk.select(1, 2);
  await desk.begin();
  await desk.answer(0, 'network');
  if (desk.underWay().length > 0) await desk.answer(0, 'network');
  desk.expectOn(1);
});

check('counts-failures', async (context) => {
  const offline = context.random.int(2, 3);
  const desk = await BulkDesk.of(context, 5, (devices) => {
    for (const device of devices.slice(1, 1 + offline)) device.status = 'offline';
  });
  await desk.select(1);
  await desk.press('Start maintenance');
  desk.page.expectNotShown(FAILED);
  await desk.select(2, 3, 4, 5);
  await desk.press('Start maintenance');
  desk.page.expectShown(`${offline} ${FAILED}`);
});

check('failed-stay-selected', async (context) => {
  const desk = await BulkDesk.of(context, 3, ([, second]) => void (second!.status = 'offline'));
  await desk.selectAll();
  await desk.press('Start maintenance');
  desk.expectSelected(2);
});

check('selected-meanwhile', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  await desk.select(1, 2);
  await desk.begin();
  await desk.select(3);
  await desk.page.release();
  desk.expectSelected(3);
  desk.expectStored(1, 2);
});

check('one-at-a-time', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  const { page } = desk;
  const pressIfThere = async (name: string): Promise<void> => {
    const [button] = page.all('button', name);
    if (button) await page.press(button);
  };
  await desk.select(1, 2);
  page.api.holding = true;
  await page.hurry(
    () => desk.press('Start maintenance'),
    () => pressIfThere('Start maintenance'),
  );
  await pressIfThere('End maintenance');
  await page.release();
  expect(desk.saves().length, 'the number of requests for two devices').toBe(2);
  await desk.select(3);
  await desk.press('Start maintenance');
  expect(desk.device(3).maintenance, 'whether a later change was saved').toBe(true);
});

check('list-works', async (context) => {
  const desk = await BulkDesk.of(context, 3);
  await desk.select(1, 2);
  desk.page.expectShown('2 selected');
  await desk.flip(desk.device(3));
  desk.expectStored(3);
  desk.expectOn(3);
  await desk.press('Clear selection');
  desk.expectSelected();
});

check('three-at-a-time', async (context) => {
  const desk = await BulkDesk.of(context, 7);
  await desk.selectAll();
  await desk.begin();
  expect(desk.underWay().length, 'the number of requests under way').toBe(3);
  await desk.page.release();
  desk.expectStored(1, 2, 3, 4, 5, 6, 7);
});

check('next-at-once', async (context) => {
  const desk = await BulkDesk.of(context, 6);
  await desk.selectAll();
  await desk.begin();
  for (const [place, fault] of [[1], [-1, 500]] as const) {
    await desk.answer(place, fault);
    expect(desk.underWay().length, 'the number of requests under way').toBe(3);
  }
});

check('flips-in-turn', async (context) => {
  const desk = await BulkDesk.of(context, 5);
  await desk.selectAll();
  await desk.begin();
  desk.expectOn(...idsOf(desk.underWay()));
  const changed = await desk.answer(0);
  desk.expectOn(changed.id, ...idsOf(desk.underWay()));
});

check('progress', async (context) => {
  const count = context.random.int(5, 7);
  const desk = await BulkDesk.of(context, count);
  await desk.selectAll();
  await desk.begin();
  desk.page.expectShown(`0 of ${count} done`);
  await desk.answer(0);
  await desk.answer(0, 500);
  desk.page.expectShown(`2 of ${count} done`);
  desk.page.expectNotShown(/-\d+ of/, 'no count below zero');
});

check('progress-after-clear', async (context) => {
  const desk = await BulkDesk.of(context, 4);
  await desk.selectAll();
  await desk.begin();
  const [clear] = desk.page.all('button', 'Clear selection');
  if (clear) await desk.page.press(clear);
  desk.page.expectShown('of 4 done');
});

check('stops', async (context) => {
  const desk = await BulkDesk.of(context, 6);
  await desk.selectAll();
  await desk.begin();
  const sent = idsOf(desk.underWay());
  await desk.press('Stop');
  await desk.page.release();
  desk.expectStored(...sent);
  desk.expectOn(...sent);
  desk.expectSelected(...idsOf(desk.fleet.devices).filter((id) => !sent.includes(id)));
  desk.page.expectNotShown(FAILED);
});

check('after-stop', async (context) => {
  const desk = await BulkDesk.of(context, 7);
  await desk.selectAll();
  await desk.begin();
  await desk.press('Stop');
  await desk.page.release();
  await desk.begin();
  desk.page.expectShown('0 of 4 done');
  await desk.page.release();
  const left = desk.fleet.devices.filter(({ maintenance }) => !maintenance).length;
  ensure(left === 0, 'the next change to reach every selected device', `${left} of them unchanged`);
});
