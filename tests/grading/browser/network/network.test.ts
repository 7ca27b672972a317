import { expect, test } from 'vitest';
import { makePosts, postsApi, POSTS_URL } from '../../../../src/grading/kit/index.ts';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

const loader = (load: string, top = '') =>
  app(
    `const [text, setText] = useState('loading');
    useEffect(() => {
      const stop = new AbortController(); const { signal } = stop; const url = '${POSTS_URL}?_limit=2';
      ${load}.then((posts) => setText(posts instanceof Array && posts.length + ' posts'), (e) => signal.aborted || setText(e.message));
      return () => stop.abort();
    }, []);
    return text`,
    top,
  );
const FETCH = loader('fetch(url, { signal }).then((r) => r.ok ? r.json() : Promise.reject(Error(r.status)))');
const AXIOS = loader('axios.get(url, { signal }).then((r) => r.data)', "import axios from 'axios';");

test.each([
  ['fetch', FETCH, 'Failed to fetch'],
  ['axios', AXIOS, 'Network Error'],
])('%s is held, answered, aborted and failed', async (_, source, broken) => {
  const outcome = await tryCheck(
    source,
    async ({ open, random }) => {
      const api = postsApi(makePosts(random));
      const page = await open({ api, holding: true });
      expect([page.text(), page.api.held.length]).toEqual(['loading', 1]);
      await page.release();
      page.expectShown('2 posts');
      (await open({ api, fault: 503 })).expectShown('503');
      (await open({ api, fault: 'network' })).expectShown(broken);
    },
    true,
  );
  expect(outcome).toEqual(PASSED);
});

test.each([
  ['arrives', (page) => page.release(), '2 posts'],
  ['breaks off', (page) => page.release(page.api.held, 'network'), 'TypeError'],
  ['is aborted', (page) => page.press(page.get('button')), 'AbortError'],
])('a body that comes after its headers %s', async (_, finish, ending) => {
  const source = app(`const [text, setText] = useState('asking');
    const [stop] = useState(() => new AbortController());
    useEffect(() => void fetch('${POSTS_URL}?_limit=2', { signal: stop.signal })
      .then((r) => (setText('reading ' + r.status), r.json()))
      .then((posts) => setText(posts.length + ' posts'), (e) => setText(e.name)), []);
    return <button onClick={() => stop.abort()}>{text}</button>`);
  const outcome = await tryCheck(source, async ({ open, random }) => {
    const page = await open({ api: postsApi(makePosts(random)), holding: true });
    await page.releaseHeaders(page.api.held);
    expect([page.text(), page.api.held.length]).toEqual(['reading 200', 1]);
    await finish(page);
    expect([page.text(), page.api.held.length]).toEqual([ending, 0]);
  });
  expect(outcome).toEqual(PASSED);
});

test('a request that is not served fails as it would offline, and is mentioned only with a failure', async () => {
  const source = app(`const [text, setText] = useState('');
    useEffect(() => { fetch('/stats'); fetch('/api/posts').catch((error) => setText(error.message)); }, []);
    return text`);
  const shows = (text) =>
    tryCheck(source, async ({ open }) => (await open({ api: postsApi([]) })).expectShown(text));
  expect(await shows('Failed to fetch')).toEqual(PASSED);
  expect(await shows('posts')).toMatchObject({ cause: expect.stringMatching(/\/api\/posts.*offline/) });
});

test("a post's user and comments are served, and never held or counted", async () => {
  const source = app(`const [text, setText] = useState('');
    const get = (path) => fetch('https://jsonplaceholder.typicode.com' + path).then((r) => r.json());
    useEffect(() => void Promise.all(['/users/2', '/comments?postId=3'].map(get))
      .then(([user, comments]) => setText(user.id + ' ' + comments.length)), []);
    return text`);
  const outcome = await tryCheck(source, async ({ open, random }) => {
    const page = await open({ api: postsApi(makePosts(random)), holding: true });
    expect([page.text(), page.api.requests]).toEqual(['2 5', []]);
  });
  expect(outcome).toEqual(PASSED);
});

test('a check with no handlers can still hold a request', async () => {
  const outcome = await tryCheck(FETCH, async ({ open }) => {
    expect((await open({ holding: true })).api.held.length).toBe(1);
  });
  expect(outcome).toEqual(PASSED);
});

test('a query retries in virtual time, and is seen to fetch', async () => {
  const source = app(
    `const { status } = useQuery({ queryKey: ['a'], queryFn: () => fetch('${POSTS_URL}/1').then((r) => r.json()) }); return status`,
    "import { useQuery } from '@tanstack/react-query';",
  );
  const outcome = await tryCheck(source, async ({ open, random }) => {
    const posts = makePosts(random);
    const failing = await open({ api: postsApi(posts), fault: 'network' });
    await failing.waitOutRetries();
    expect([failing.text(), failing.api.requests.length]).toEqual(['error', 4]);
    const page = await open({ api: postsApi(posts) });
    expect([page.libraries.queryFetched, page.api.requests[0]!.duringQuery]).toEqual([[posts[0]], true]);
  });
  expect(outcome).toEqual(PASSED);
});

test('a WebSocket talks to the grader', async () => {
  const source = app(`const [text, setText] = useState('');
    useEffect(() => {
      const socket = new WebSocket('wss://chat.test/a');
      socket.onopen = () => socket.send('hello');
      socket.addEventListener('message', (event) => setText(event.data));
      return () => socket.close();
    }, []);
    return text`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open({ socketUrl: 'wss://chat.test/' });
    const socket = page.sockets[0]!;
    await page.act('got a message', () => socket.send('news'));
    expect([page.text(), socket.received, socket.isOpen]).toEqual(['news', ['hello'], true]);
    await page.unmount();
    expect(socket.isOpen).toBe(false);
  });
  expect(outcome).toEqual(PASSED);
});

test('a refused WebSocket never opens, and closes as a broken one does', async () => {
  const source = app(`const [text, setText] = useState('');
    useEffect(() => {
      const socket = new WebSocket('wss://chat.test/a');
      for (const type of ['open', 'error', 'close']) {
        socket.addEventListener(type, (event) => setText((old) => old + ' ' + (event.code ?? type)));
      }
    }, []);
    return text`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open({ socketUrl: 'wss://chat.test/', refusesSockets: () => true });
    expect([page.text(), page.sockets[0]!.isOpen]).toEqual(['error 1006', false]);
  });
  expect(outcome).toEqual(PASSED);
});

test('an error in a WebSocket handler is an uncaught error', async () => {
  const source = app(`useEffect(() => {
      new WebSocket('wss://chat.test/a').onmessage = (event) => JSON.parse(event.data);
    }, []);
    return null`);
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open({ socketUrl: 'wss://chat.test/' });
    await page.act('got a message', () => page.sockets[0]!.send('ping'));
  });
  expect(outcome).toMatchObject({ status: 'failed' });
  expect(JSON.stringify(outcome)).toContain('SyntaxError');
});
