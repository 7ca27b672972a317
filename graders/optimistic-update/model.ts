import {
  expectError,
  expectNoError,
  isDisabled,
  isTicked,
  type Model,
  type Page,
  restless,
  under,
} from 'react-katas/kit';
import { expect } from 'vitest';
import { openList, type TodoList } from './page.ts';
import type { Todo } from './todos-api.ts';

interface World {
  page: Page;
  list: TodoList;
  /** Those that were pressed, and whose save has not ended. */
  saving: Todo[];
  /** After the next press, an error may stay or go. */
  error: 'none' | 'shown' | 'free';
}

const idle = ({ list, saving }: World): Todo[] =>
  list.todos.filter((todo) => !saving.includes(todo) && !isDisabled(list.checkbox(todo)));
const sent = ({ list, saving }: World): Todo[] => saving.filter((todo) => list.pendingSaves(todo).length > 0);

function press(world: World, todo: Todo): Promise<void> {
  world.saving.push(todo);
  if (world.error === 'shown') world.error = 'free';
  return world.list.press(todo);
}

function ended(world: World, todo: Todo): Todo {
  world.saving = world.saving.filter((one) => one !== todo);
  return todo;
}

export const model: Model<World> = {
  steps: 50,
  stories: [
    ['press', 'accept', 'press', 'accept', 'listArrives'],
    ['press', 'pressBack'],
    ['press', 'accept', 'pressTwo', 'acceptBeforeOldList', 'acceptBeforeOldList', 'listArrives'],
    [
      'press',
      'slow',
      'listArrives',
      'fail',
      'listArrives',
      'restless',
      'press',
      'fail',
      'press',
      'accept',
      'listArrives',
      'pressTwo',
      'accept',
      'fail',
      'listArrives',
    ],
  ],
  async start(context) {
    const list = await openList(context);
    return { page: list.page, list, saving: [], error: 'none' };
  },
  moves: {
    press: {
      under: 'flips-early',
      when: (world) => idle(world).length > 0,
      run: (world, choose) => press(world, choose(idle(world))),
    },
    pressTwo: {
      under: 'flips-early',
      when: (world) => idle(world).length > 1,
      run: (world) =>
        world.page.hurry(
          ...idle(world)
            .slice(-2)
            .map((todo) => () => press(world, todo)),
        ),
    },
    accept: {
      under: 'overlapping-saves',
      when: (world) => sent(world).length > 0,
      run: (world, choose) => world.list.acceptSave(ended(world, choose(sent(world).toReversed()))),
    },
    acceptBeforeOldList: {
      under: 'refetches',
      when: (world) => sent(world).length > 0,
      most: 0,
      run: (world) => world.list.acceptBeforeOldList(ended(world, sent(world)[0]!)),
    },
    fail: {
      under: 'own-rollback',
      when: (world) => sent(world).length > 0,
      run: (world, choose) =>
        Object.assign(world, { error: 'shown' }).list.failSave(
          ended(world, choose(sent(world))),
          choose([500, 'network', 404] as const),
        ),
    },
    pressBack: {
      under: 'overlapping-saves',
      most: 0,
      when: ({ saving }) => saving.length > 0,
      async run(world) {
        const { page, list } = world;
        const todo = ended(world, world.saving[0]!);
        const first = list.pendingSaves(todo);
        const saysDisabled = isDisabled(list.checkbox(todo));
        await list.press(todo);
        if (saysDisabled) under('any-press', () => list.expectTicks(todo));
        // A page may ignore a press on a box that is being saved.
        if (isTicked(list.checkbox(todo)) === todo.completed) world.saving.push(todo);
        await page.release(first, undefined, 'let the first save succeed');
        await list.answerLists();
      },
    },
    listArrives: {
      under: 'older-list',
      when: ({ list }) => list.pendingLists.length > 0,
      run: ({ list }) => list.answerLists(),
    },
    slow: {
      under: 'older-list',
      when: ({ saving }) => saving.length > 0,
      most: 2,
      run: ({ page }) => page.wait(6000),
    },
    restless: {
      ...restless('rolls-back', ({ saving, list }) => saving.length + list.pendingLists.length === 0),
      most: 3,
    },
  },
  // A page may abort a slow save.
  isOver: ({ list }) => list.saves.some(({ state }) => state === 'aborted'),
  expect(world) {
    const { page, list, saving, error } = world;
    list.expectTicks(...saving);
    if (error !== 'free')
      under('rolls-back', () => (error === 'shown' ? expectError(page) : expectNoError(page)));
    if (saving.length === 0)
      expect(page.api.held.length - list.pendingLists.length, 'the number of further saves').toBe(0);
  },
};
