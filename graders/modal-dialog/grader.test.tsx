import { check, checkStrictMode, ensure, explore, follow } from 'react-katas/kit';
import { model } from './model.ts';
import { Modal } from './page.tsx';

check('appears', async (context) => {
  const modal = await Modal.mount(context);
  await modal.open();
  modal.control('button', 'save');
});

check('opens', async (context) => {
  const modal = await Modal.mount(context);
  modal.expectClosed();
  await modal.open();
  modal.expectNamed();
  modal.expectOpen();
  await modal.close('save');
  modal.expectClosed();
});

check('is-modal', async (context) => {
  const modal = await Modal.mount(context);
  await modal.open();
  modal.expectModal();
});

check('takes-focus', async (context) => {
  const modal = await Modal.mount(context);
  await modal.open();
  modal.expectFocusInside();
  (await Modal.mount(context, { startsOpen: true })).expectFocusInside();
});

check('keeps-focus', async (context) => {
  const modal = await Modal.mount(context);
  await modal.open();
  await modal.goRound('Shift+Tab');
  await modal.page.setProps({ hasMore: true }, 'had the parent add a link and a select to it');
  await modal.goRound('Tab');
});

check('asks-to-close', async (context) => {
  const modal = await Modal.mount(context);
  for (const way of ['Escape', 'close'] as const) {
    await modal.open();
    await modal.pressContents();
    await modal.close(way);
    modal.expectClosed();
    const calls = modal.closeCalls;
    await modal.page.key('Escape');
    ensure(modal.closeCalls === calls, 'no call of onClose while it is closed', 'a call');
  }
  const [byMouse, byKey] = [await modal.callsOnSave('mouse'), await modal.callsOnSave('Enter')];
  ensure(
    byKey <= byMouse,
    'no call of onClose for a press on its contents',
    'a call',
    "A button that is pressed with a key gets a click at the position 0, 0. Tell the backdrop by the event's target, not by its position.",
  );
});

check('returns-focus', follow(model, 'justOpen', 'close', 'justOpen', 'close', 'justOpen', 'close'));

check('parent-decides', async (context) => {
  const modal = await Modal.mount(context);
  await modal.open();
  await modal.typeNote();
  await modal.page.act('moved the focus to "Save"', () => modal.control('button', 'save').focus());
  await modal.page.setProps({ refuses: true }, 'had the parent pass an onClose that leaves it open');
  modal.expectFocus(modal.control('button', 'save'));
  for (const way of ['Escape', 'close'] as const) {
    await modal.close(way);
    modal.expectOpen();
  }
});

checkStrictMode('returns-focus');

explore(model);
