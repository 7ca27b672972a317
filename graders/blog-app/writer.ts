import {
  type ApiRequest,
  type Context,
  describePlace,
  describeValue,
  ensure,
  expectPath,
  hasTiedMessage,
  isNamed,
  type Page,
  pathOf,
  POSTS_URL,
  quote,
  type Random,
  shortestNamed,
} from 'react-katas/kit';
import type { BlogPost } from './blog-api.ts';
import { Blog, blogPosts, expectValue } from './page.ts';

export const FIELDS = ['title', 'body'] as const;
export type Field = (typeof FIELDS)[number];
export type Draft = Record<Field, string>;

const LOG_IN = ['Log in', 'Login', 'Sign in'];
const LOG_OUT = ['Log out', 'Logout', 'Sign out'];
const MESSAGES = { title: 'title is required', body: 'at least 20' };

/** Words with no space at either end, where counting one is free. */
export function bodyOf(random: Random, length: number): string {
  return `${random
    .words(Math.ceil(length / 5))
    .join(' ')
    .slice(0, length - 1)}s`;
}

export function makeDraft(random: Random): Draft {
  return { title: random.words(2).join(' '), body: bodyOf(random, 30) };
}

/** The log-in and the dashboard, as a writer uses them. */
export class Writer {
  readonly page: Page;
  /** The name that was last logged in with. */
  name = '';

  constructor(readonly blog: Blog) {
    this.page = blog.page;
  }

  static async open({ open, random }: Context, url = '/login'): Promise<Writer> {
    return new Writer(await Blog.open(open, blogPosts(random), url));
  }

  static async openDashboard(context: Context, url?: string): Promise<Writer> {
    const writer = await Writer.open(context, url);
    await writer.enter(context.random.word());
    return writer;
  }

  /** A header's box may be called "Search by title or name". */
  box(name: string | string[]): HTMLInputElement {
    const boxes = this.page.all('textbox', name).filter((box) => !isNamed(box, 'search'));
    return (shortestNamed(boxes) ?? this.page.get('textbox', name)) as HTMLInputElement;
  }

  get nameBox(): HTMLInputElement {
    return this.box(['Name', 'Username']);
  }

  /** A header may have a button of the same name, which only leads to the form. */
  #buttonBeside(box: HTMLElement, name: string | string[]): HTMLElement {
    const buttons = this.page.all('button', name);
    let around = box.parentElement;
    while (around && !buttons.some((button) => around!.contains(button))) around = around.parentElement;
    return (
      shortestNamed(buttons.filter((button) => around?.contains(button))) ?? this.page.get('button', name)
    );
  }

  async giveName(name: string): Promise<void> {
    this.name = name;
    await this.page.fill(
      this.nameBox,
      name,
      name === '' ? 'emptied the name' : `gave the name ${quote(name)}`,
    );
  }

  pressLogIn(): Promise<void> {
    return this.page.press(this.#buttonBeside(this.nameBox, LOG_IN));
  }

  async logIn(name: string): Promise<void> {
    await this.giveName(name);
    await this.pressLogIn();
  }

  /** Logs in and reaches the dashboard, whether or not the redirects work: other checks judge those. */
  async enter(name: string): Promise<void> {
    if (pathOf(this.page) !== '/login') await this.page.goTo('/login');
    await this.page.step(`logged in as ${quote(name)}`, () => this.logIn(name));
    if (pathOf(this.page) !== '/dashboard') await this.page.goTo('/dashboard');
    expectPath(this.page, '/dashboard', 'being logged in');
  }

  async logOut(): Promise<void> {
    await this.page.press(this.page.get('button', LOG_OUT));
    await this.page.confirm();
  }

  expectDashboard(): void {
    this.blog.expectAt('/dashboard');
    this.page.expectShown(this.name, `the name ${quote(this.name)} to be shown`);
  }

  expectOutside(): void {
    ensure(pathOf(this.page) !== '/dashboard', 'to be on a public page, being logged out', () =>
      describePlace(this.page),
    );
  }

  async expectTurnedAway(): Promise<void> {
    await this.page.goTo('/dashboard');
    expectPath(this.page, '/login', 'being logged out');
  }

  get publishButton(): HTMLElement {
    return this.#buttonBeside(this.box('title'), 'Publish');
  }

  /** Changes a field and leaves it. */
  fill(field: Field, text: string): Promise<void> {
    const value = field === 'title' ? `the title ${quote(text)}` : `a body of ${text.length} characters`;
    return this.page.step(text === '' ? `cleared the ${field}` : `entered ${value}`, async () => {
      await this.page.atOnce(() => this.page.fill(this.box(field), text));
      await this.page.key('Tab');
    });
  }

  write(draft: Draft): Promise<void> {
    return this.page.step(`wrote a valid post called ${quote(draft.title)}`, async () => {
      for (const field of FIELDS) await this.fill(field, draft[field]);
    });
  }

  pressPublish(): Promise<void> {
    return this.page.press(this.publishButton);
  }

  /** Publishes a post, and gives it as the API stored it. */
  async publish(draft: Draft): Promise<BlogPost> {
    const [stored, sent] = [this.blog.posts.length, this.sent.length];
    await this.write(draft);
    await this.pressPublish();
    this.expectSent(sent + 1, 'or more');
    const post = this.blog.posts[stored];
    const { body } = this.sent[sent]!;
    ensure(
      post,
      'a title, a body and an author, sent as JSON with the header Content-Type: application/json',
      `the API refuse ${describeValue(body)} with status 400`,
    );
    return post;
  }

  expectDraft(draft: Draft): void {
    for (const field of FIELDS) expectValue(this.box(field), draft[field], `the ${field}`);
  }

  expectStored({ title, body, author }: BlogPost, draft: Draft): void {
    const wanted = { title: draft.title, body: draft.body, author: this.name };
    // A form's data has \r\n for a line break.
    const got = { title, body: body.replaceAll('\r', ''), author };
    ensure(
      JSON.stringify(got) === JSON.stringify(wanted),
      `the API to get ${describeValue(wanted)}`,
      describeValue(got),
    );
  }

  /** The requests to add a post. */
  get sent(): ApiRequest[] {
    return this.page.api.requests.filter(({ method }) => method === 'POST');
  }

  expectSent(count: number, orMore?: 'or more'): void {
    const { length } = this.sent;
    const tell = (times: number): string => ['no request', 'one request'][times] ?? `${times} requests`;
    ensure(orMore ? length >= count : length === count, `${tell(count)} to POST ${POSTS_URL}`, tell(length));
  }

  /** Of the two fields, just these show a message. */
  expectMessages(...wrong: Field[]): void {
    for (const field of FIELDS) {
      const box = this.box(field);
      const isShown =
        this.page.shows(MESSAGES[field]) ||
        (box.getAttribute('aria-invalid') === 'true' && hasTiedMessage(box));
      if (wrong.includes(field)) {
        const wanted = `a message for the ${field}: ${quote(MESSAGES[field])}, or text tied to a field with aria-invalid="true"`;
        ensure(isShown, wanted, () => this.page.describe());
      } else
        ensure(!isShown, `no message for the ${field}`, () => `one, in ${this.page.describe()}`, {
          about: 'absence',
        });
    }
  }
}
