import { check, checkStrictMode, explore, ensure, quote } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { Dashboard } from './page.tsx';

check('loads', async (context) => {
  const dashboard = await Dashboard.open(context);
  await dashboard.load(...dashboard.widgets);
  for (const widget of dashboard.widgets) dashboard.section(widget).expectShown(widget.text);
});

check('sections', async (context) => {
  const dashboard = await Dashboard.open(context);
  dashboard.expectOrder();
  await dashboard.load(...dashboard.widgets);
  dashboard.expectOrder();
});

check('load-separately', async (context) => {
  const dashboard = await Dashboard.open(context);
  const [first, second, third] = dashboard.widgets;
  for (const widget of dashboard.widgets) {
    ensure(widget.loads > 0, `a call of load() for ${quote(widget.title)}`, 'none');
    dashboard.expectLoading(widget, 'in any case');
  }
  await dashboard.load(third);
  dashboard.expectWidget(third);
  dashboard.expectLoading(first);
  dashboard.expectLoading(second);
  await dashboard.load(first, second);
  for (const widget of dashboard.widgets) dashboard.expectWidget(widget);
});

check('widget-suspends', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [slow, other] = dashboard.widgets;
  await dashboard.load(other);
  await dashboard.use(other);
  let arrive = (): void => {};
  slow.data = new Promise((resolve) => (arrive = resolve));
  await dashboard.page.step(`let ${quote(slow.title)} load a widget that suspends`, () =>
    dashboard.load(slow),
  );
  dashboard.expectLoading(slow);
  await dashboard.use(other);
  dashboard.expectWidget(other, 2);
  await dashboard.page.act('let the data arrive', () => {
    slow.data = undefined;
    arrive();
  });
  dashboard.expectWidget(slow);
  dashboard.expectWidget(other, 2);
});

check('load-fails', async (context) => {
  const dashboard = await Dashboard.open(context);
  const [working, failing, slow] = dashboard.widgets;
  await dashboard.load(working);
  await dashboard.use(working);
  await dashboard.failLoad(failing);
  dashboard.expectFailed(failing);
  dashboard.headed(failing);
  dashboard.expectWidget(working, 1);
  dashboard.expectLoading(slow);
  await dashboard.load(slow);
  dashboard.expectWidget(slow);
});

check('widget-throws', async (context) => {
  const dashboard = await Dashboard.open(context);
  const [early, late, working] = dashboard.widgets;
  await dashboard.break(early);
  await dashboard.load(early, late, working);
  await dashboard.waitForFailure(early);
  dashboard.expectFailed(early);
  await dashboard.use(working);
  await dashboard.break(late);
  await dashboard.use(late);
  await dashboard.waitForFailure(late);
  dashboard.expectFailed(late);
  dashboard.expectWidget(working, 1);
});

check('retries-load', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [widget] = dashboard.widgets;
  await dashboard.failLoad(widget);
  await dashboard.retryLoad(widget);
  await dashboard.load(widget);
  dashboard.expectWidget(widget);
});

check('retries-render', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [widget] = dashboard.widgets;
  await dashboard.break(widget);
  await dashboard.load(widget);
  await dashboard.waitForFailure(widget);
  await dashboard.mend(widget);
  await dashboard.retry(widget);
  dashboard.expectWidget(widget);
});

check('retries-again', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [widget] = dashboard.widgets;
  for (let failures = 0; failures < 6; failures++) {
    await dashboard.page.step('made load() reject and pressed Retry', async () => {
      await dashboard.failLoad(widget);
      dashboard.expectFailed(widget);
      await dashboard.retryLoad(widget);
    });
  }
  await dashboard.break(widget);
  await dashboard.load(widget);
  await dashboard.waitForFailure(widget);
  await dashboard.retry(widget);
  await dashboard.waitForFailure(widget);
  dashboard.expectFailed(widget);
  await dashboard.mend(widget);
  await dashboard.retry(widget);
  dashboard.expectWidget(widget);
});

check('retry-stays-local', async (context) => {
  const dashboard = await Dashboard.open(context);
  const [working, retried, failed] = dashboard.widgets;
  await dashboard.load(working);
  await dashboard.use(working);
  await dashboard.failLoad(retried);
  await dashboard.failLoad(failed);
  failed.endLoads('arrives');
  const { loads } = working;
  await dashboard.retryLoad(retried);
  await dashboard.load(retried);
  dashboard.expectWidget(working, 1);
  expect(working.loads - loads, `the number of further load() calls for ${quote(working.title)}`).toBe(0);
  dashboard.expectFailed(failed);
});

check('parent-renders', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [widget, other] = dashboard.widgets;
  await dashboard.load(widget);
  await dashboard.failLoad(other);
  await dashboard.use(widget);
  const { loads } = widget;
  await dashboard.show([widget, other], 'passed the same sections with new load functions');
  dashboard.expectWidget(widget, 1);
  widget.title = context.random.word();
  await dashboard.show([widget, other], `renamed the first to ${quote(widget.title)}`);
  dashboard.expectWidget(widget, 1);
  expect(widget.loads - loads, `the number of further load() calls for ${quote(widget.title)}`).toBe(0);
  await dashboard.retryLoad(other);
  ensure(
    !other.loadedStale,
    'a call of the newest load()',
    'a call of one from an earlier render',
    'Retry uses a load that was kept in state, a ref or a callback. Read it from the current props.',
  );
});

check('sections-change', async (context) => {
  const dashboard = await Dashboard.open(context, 2);
  const [removed, kept, added] = dashboard.widgets;
  await dashboard.load(removed, kept);
  await dashboard.use(kept);
  const { loads } = kept;
  await dashboard.show([kept, removed], 'swapped the sections');
  dashboard.expectOrder();
  dashboard.expectWidget(kept, 1);
  await dashboard.show([added, kept], `removed ${quote(removed.title)} and put ${quote(added.title)} first`);
  dashboard.page.expectNotShown([removed.title, removed.text]);
  dashboard.expectOrder();
  await dashboard.load(added);
  dashboard.expectWidget(added);
  dashboard.expectWidget(kept, 1);
  expect(kept.loads - loads, `the number of further load() calls for ${quote(kept.title)}`).toBe(0);
  await dashboard.show([], 'passed no sections');
  dashboard.page.expectNotShown([added.title, kept.title]);
});

checkStrictMode('load-separately', 'retries-load');

explore(model);
