import {
  check,
  checkStrictMode,
  explore,
  describeValue,
  ensure,
  expectError,
  expectFetchedByQuery,
  expectNoError,
  isDisabled,
  quote,
} from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { openList, type TodoList } from './page.ts';
import { type Todo, todosApi } from './todos-api.ts';

check('has-checkboxes', async (context) => {
  const list = await openList(context);
  for (const todo of list.todos) list.checkbox(todo);
});

check('shows-todos', async (context) => {
  const list = await openList(context);
  for (const { title } of list.todos) list.page.get('checkbox', title);
  list.expectTicks();
});

/** Presses a checkbox, and follows its save to the end. */
async function expectSaved(list: TodoList, todo: Todo, meanwhile?: () => void): Promise<void> {
  const [completed, before] = [!todo.completed, list.saves.length];
  list.page.api.holding = true;
  await list.press(todo);
  list.expectTicks(todo);
  meanwhile?.();
  list.expectSaving(todo);
  const body = list.saves.at(-1)?.body as Partial<Todo> | undefined;
  ensure(body?.completed === completed, `the JSON body ${describeValue({ completed })}`, describeValue(body));
  await list.page.release();
  list.expectTicks();
  expect(list.saves.length, 'the number of saves').toBe(before + 1);
}

check('flips-early', async (context) => {
  const list = await openList(context);
  await expectSaved(list, list.todos[0]);
});

check('any-press', async (context) => {
  const list = await openList(context);
  const [open, other, done] = list.todos;
  for (const todo of [open, done, open]) {
    await expectSaved(list, todo, () =>
      ensure(!isDisabled(list.checkbox(other)), `${quote(other.title)} to stay usable`, 'it disabled'),
    );
  }
});

check('rolls-back', async (context) => {
  for (const fault of [500, 'network'] as const) {
    const list = await openList(context);
    const [open, , done] = list.todos;
    const todo = fault === 500 ? open : done;
    expectNoError(list.page);
    await list.press(todo);
    expectNoError(list.page);
    await list.failSave(todo, fault);
    list.expectTicks();
    expectError(list.page);
  }
});

check('refetches', async (context) => {
  const list = await openList(context);
  const [todo, first, second] = list.todos;
  await list.press(todo);
  // A list that was asked for before the save ended is no proof.
  await list.answerLists();
  await list.acceptSave(todo);
  list.expectTicks();
  expectNoError(list.page);
  await list.expectRefetch(todo, context.random.word());

  await list.press(first);
  await list.press(second);
  // The later save ends first, unless the page sends its saves one at a time.
  const [early, late] = list.pendingSaves(second).length > 0 ? [second, first] : [first, second];
  await list.acceptSave(early);
  await list.answerLists();
  await list.acceptSave(late);
  await list.expectRefetch(todo, context.random.word());
});

check('refetches-after-failure', async (context) => {
  const list = await openList(context);
  const [todo, other] = list.todos;
  await list.press(todo);
  await list.failSave(todo, 500);
  await list.expectRefetch(other, context.random.word());
});

check('own-rollback', async (context) => {
  const list = await openList(context);
  const [first, second] = list.todos;
  await list.press(first);
  await list.press(second);
  list.expectTicks(first, second);
  await list.failSave(first, 500);
  list.expectTicks(second);
  expectError(list.page);
  await list.acceptSave(second);
  await list.answerLists();
  expectError(list.page);
});

check('older-list', async (context) => {
  const list = await openList(context);
  const [first, second] = list.todos;
  await list.press(first);
  await list.acceptSave(first);
  await list.press(second);
  await list.answerLists('let the list arrive that was asked for in between');
  list.expectTicks(second);
});

check('overlapping-saves', async (context) => {
  const list = await openList(context);
  const [first, second] = list.todos;
  await list.press(first);
  await list.press(second);
  await list.acceptSave(first);
  await list.answerLists();
  list.expectTicks(second);
  await list.acceptSave(second);
  list.expectTicks();
});

check('uses-query', async ({ open, random }) => {
  const api = todosApi([{ id: 1, title: random.word(), completed: false }]);
  await expectFetchedByQuery(await open({ api, holding: true, step: 'opened the page with a slow API' }));
});

checkStrictMode('flips-early', 'rolls-back');

explore(model);
