import { getResponse } from 'msw';
import { describe, expect, test } from 'vitest';
import { makePosts, POSTS_URL, postsApi } from '../../../src/grading/kit/posts-api.ts';
import { createRandom } from '../../../src/grading/kit/random.ts';
import { WORDS } from '../../../src/grading/kit/words.ts';

const posts = makePosts(createRandom(1));
const send = async (rest, init?) =>
  (await getResponse(postsApi(posts), new Request(POSTS_URL + rest, init)))!;
const ids = async (rest) => (await (await send(rest)).json()).map(({ id }) => id);
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

describe('makePosts', () => {
  test('has the shape of the real posts, and follows the seed', () => {
    expect(Object.keys(posts[0])).toEqual(['userId', 'id', 'title', 'body']);
    expect([posts[9], posts[10], posts[99]].map(({ userId }) => userId)).toEqual([1, 2, 10]);
    expect(posts.every(({ body }) => body.split('\n').length === 4)).toBe(true);
    expect(makePosts(createRandom(1))).toEqual(posts);
    expect(makePosts(createRandom(2))).not.toEqual(posts);
  });

  test('each title and body occurs once on a page that shows them all', () => {
    const many = makePosts(createRandom(3), 1000);
    const texts = [...many.map(({ title }) => title), ...many.map(({ body }) => body)];
    const page = texts.join(' ');
    expect(texts.filter((text) => page.indexOf(text) !== page.lastIndexOf(text))).toEqual([]);
  });

  test('no word holds another, or one that graders look for', () => {
    const text = makePosts(createRandom(4), 1000).map(({ title, body }) => `${title} ${body}`);
    const words = [...new Set(text.join(' ').split(/\s/))];
    const taken = [...WORDS, ...words, 'load', 'error', 'fail', 'wrong', 'no', 'post', 'match', 'result'];
    expect(words).toHaveLength(128);
    expect(words.filter((word) => taken.filter((part) => word.includes(part)).length > 1)).toEqual([]);
  });
});

describe('postsApi', () => {
  test.each([
    ['', range(1, 100)],
    ['/', range(1, 100)],
    ['/?userId=3', range(21, 30)],
    ['?id=2&id=30&userId=1', [2]],
    ['?id[]=2&id[]=30', [2, 30]],
    ['?userId=77', []],
    [`?q=${posts[41].title.toUpperCase()}`, [42]],
    ['?q=&limit=2&page=2&_per_page=1&_start=5', range(1, 100)],
    ['?_start=5&_limit=2', [6, 7]],
    ['?_limit=0', []],
    ['?_page=2', range(11, 20)],
    ['?_page=junk&_limit=3', [1, 2, 3]],
    ['?_page=11', []],
    ['?_start=2&_end=4', [3, 4]],
    ['?_start=2&_end=4&_page=1&_limit=1', [1]],
    ['?_sort=userId,id&_order=desc,asc&_limit=2', [91, 92]],
    ['?id_gte=9&id_lte=11&id_ne=10', [9, 11]],
    [`?title_like=^${posts[6].title.toUpperCase()}$`, [7]],
  ])('GET /posts%s', async (rest, expected) => {
    expect(await ids(rest)).toEqual(expected);
  });

  test('counts and links only when it slices', async () => {
    const header = async (rest, name) => (await send(rest)).headers.get(name);
    expect(await header('', 'Content-Type')).toBe('application/json; charset=utf-8');
    expect(await header('', 'X-Total-Count')).toBeNull();
    expect(await header('?userId=1&_limit=2', 'X-Total-Count')).toBe('10');
    expect(await header('?_limit=2', 'Link')).toBeNull();
    expect(await header('?_page=1&_limit=100', 'Link')).toBe('');
    expect(await header('?_page=10', 'Link')).toBe(
      `<${POSTS_URL}?_page=1>; rel="first", <${POSTS_URL}?_page=9>; rel="prev", <${POSTS_URL}?_page=10>; rel="last"`,
    );
  });

  test('gives one post, with related records on request, or 404', async () => {
    expect(await (await send('/7/')).json()).toEqual(posts[6]);
    const full = await (await send('/12?_embed=comments&_expand=user')).json();
    expect([full.comments.map(({ id }) => id), full.user.id]).toEqual([range(56, 60), 2]);
    const missing = await send('/101');
    expect([missing.status, await missing.json()]).toEqual([404, {}]);
  });

  test.each([
    ['POST', '', 201, { title: 'x', id: 101 }],
    ['PUT', '/1', 200, { title: 'x', id: 1 }],
    ['PATCH', '/1', 200, { ...posts[0], title: 'x' }],
    ['DELETE', '/1', 200, {}],
    ['PATCH', '/101', 404, {}],
  ])('answers %s /posts%s and stores nothing', async (method, rest, status, body) => {
    const headers = { 'Content-Type': 'application/json' };
    const response = await send(rest, { method, headers, body: '{"title":"x"}' });
    expect([response.status, await response.json()]).toEqual([status, body]);
    expect(await (await send('')).json()).toEqual(makePosts(createRandom(1)));
  });
});
