import {
  type ApiRequest,
  type Context,
  ensure,
  type Fault,
  isNamed,
  isTicked,
  type Page,
  quote,
  shows,
  showsError,
} from 'react-katas/kit';
import { type Todo, todosApi } from './todos-api.ts';

/** Enough turns of settling for three retries with back-off. */
const RETRY_TURNS = 9;

/** Opens a list of two open to-dos and a completed one. From then on, every reply waits to be released. */
export async function openList({ open, random }: Context): Promise<TodoList> {
  const firstId = random.int(10, 90);
  const todos = [false, false, true].map((completed, index) => ({
    id: firstId + index,
    title: random.word(),
    completed,
  }));
  const page = await open({ api: todosApi(todos), step: 'opened the list and slowed the API down' });
  page.api.holding = true;
  return new TodoList(page, todos as [Todo, Todo, Todo]);
}

export class TodoList {
  constructor(
    readonly page: Page,
    /** What the server has. */
    readonly todos: [Todo, Todo, Todo],
  ) {}

  /** By its name, or else by the text beside it: only `shows-todos` minds a label that is not tied. */
  checkbox({ title }: Todo): HTMLElement {
    const boxes = this.page.all('checkbox');
    const beside = (): HTMLElement[] =>
      boxes.filter((one) => shows(one.closest('li') ?? one.parentElement!, title));
    return (
      boxes.find((one) => isNamed(one, title)) ??
      (beside().length === 1 ? beside()[0]! : this.page.get('checkbox', title))
    );
  }

  press(todo: Todo): Promise<void> {
    const box = this.checkbox(todo);
    return this.page.press(box, `${isTicked(box) ? 'unticked' : 'ticked'} ${quote(todo.title)}`);
  }

  /** The checkboxes agree with the server, except those of `flipped`. */
  expectTicks(...flipped: Todo[]): void {
    const word = (ticked: boolean): string => (ticked ? 'ticked' : 'unticked');
    for (const todo of this.todos) {
      const wanted = todo.completed !== flipped.includes(todo);
      const box = this.checkbox(todo);
      ensure(isTicked(box) === wanted, `${quote(todo.title)} to be ${word(wanted)}`, `it ${word(!wanted)}`);
    }
  }

  get saves(): ApiRequest[] {
    return this.page.api.requests.filter(({ method }) => method !== 'GET');
  }

  get pendingLists(): ApiRequest[] {
    return this.page.api.held.filter(({ method }) => method === 'GET');
  }

  pendingSaves({ id }: Todo): ApiRequest[] {
    return this.page.api.held.filter(
      ({ method, url }) => method === 'PATCH' && url.pathname === `/todos/${id}`,
    );
  }

  expectSaving(todo: Todo): void {
    ensure(this.pendingSaves(todo).length > 0, `a PATCH request to /todos/${todo.id}`, () => {
      const last = this.saves.at(-1);
      return last?.state === 'pending' ? `${last.method} ${last.url.href}` : 'none';
    });
  }

  acceptSave(todo: Todo): Promise<void> {
    this.expectSaving(todo);
    return this.page.release(
      this.pendingSaves(todo),
      undefined,
      `let the save of ${quote(todo.title)} succeed`,
    );
  }

  /** Lets a save succeed. Lists that were asked for before that then arrive, and know nothing of it. */
  async acceptBeforeOldList(todo: Todo): Promise<void> {
    const { page } = this;
    const [asked, handlers, before] = [this.pendingLists, page.api.handlers, structuredClone(this.todos)];
    await this.acceptSave(todo);
    const old = this.pendingLists.filter((one) => asked.includes(one));
    if (old.length === 0) return;
    page.api.handlers = todosApi(before);
    await page.release(old, undefined, 'let a list arrive that was read before that save');
    page.api.handlers = handlers;
    ensure(
      isTicked(this.checkbox(todo)) === todo.completed,
      `the saved change to ${quote(todo.title)} to stay`,
      'it undone',
      'A list that is on its way knows nothing of a later save. Cancel that request, or keep the change until a newer list has come.',
    );
  }

  /** Fails a save and its retries. Every other request stays pending. */
  failSave(todo: Todo, fault: Extract<Fault, string | number>): Promise<void> {
    this.expectSaving(todo);
    const how = fault === 'network' ? 'a network failure' : `the status ${fault}`;
    const undone = (): boolean => showsError(this.page) && isTicked(this.checkbox(todo)) === todo.completed;
    return this.page.step(`let the save of ${quote(todo.title)} end in ${how}`, async () => {
      for (let turn = 0; turn < RETRY_TURNS; turn++) {
        await this.page.release(this.pendingSaves(todo), fault);
        if (undone() && this.pendingSaves(todo).length === 0) return;
      }
    });
  }

  async answerLists(step = 'let the list arrive'): Promise<void> {
    if (this.pendingLists.length > 0) await this.page.release(this.pendingLists, undefined, step);
  }

  /** Someone else has changed the list, and the page is to find that out. */
  async expectRefetch(changed: Todo, added: string): Promise<void> {
    ensure(this.pendingLists.length > 0, 'a new request for the list', 'none');
    changed.completed = !changed.completed;
    this.todos.push({ id: this.todos.length, title: added, completed: false });
    await this.answerLists(
      `let the list arrive, in which someone had flipped ${quote(changed.title)} and added ${quote(added)}`,
    );
    this.expectTicks();
  }
}
