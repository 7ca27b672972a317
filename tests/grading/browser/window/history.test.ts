import { expect, test } from 'vitest';
import { app, PASSED, tryCheck } from '../../kit/try-check.ts';

const ROUTES = `<Routes><Route index element={<Link to="/b" state="kept">to b</Link>} /><Route path="b" element={<B />} /></Routes>`;
const TOP = `import { BrowserRouter, createBrowserRouter, Link, Route, Routes } from 'react-router-dom';
import { useLocation } from 'react-router'; import { RouterProvider } from 'react-router/dom';
const B = () => <h1>b {useLocation().state}</h1>;`;

test.each([
  ['no router', app(`return ${ROUTES}`, TOP)],
  ['a BrowserRouter', app(`return <BrowserRouter>${ROUTES}</BrowserRouter>`, TOP)],
  [
    'a data router',
    app(
      'return <RouterProvider router={router} />',
      `${TOP} const router = createBrowserRouter([
        { index: true, element: <Link to="/b" state="kept">to b</Link> },
        { path: 'b', loader: ({ request }) => request.url, element: <B /> }]);`,
    ),
  ],
])('work that brings %s is routed, and history outlives a reload', async (_, source) => {
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    await page.press(page.get('link'));
    expect([page.url.pathname, page.loads]).toEqual(['/b', 0]);
    expect(page.routes(page.get('heading'))).toEqual([{ path: 'b', index: false }]);
    await page.reload();
    page.expectShown('b kept');
    await page.back();
    expect(page.routes()).toEqual([{ path: undefined, index: true }]);
    expect([page.text(), page.loads]).toEqual(['to b', 1]);
  });
  expect(outcome).toEqual(PASSED);
});

test('plain links, forms and location load a page; storage and cookies are kept', async () => {
  const source = app(
    `return <form><a href="/next">link</a><a href="#part">part</a><input name="q" defaultValue="a b" /><button>send</button>
      <button type="button" onClick={() => location.replace('/last')}>leave</button>
      <p>{localStorage.visits} {document.cookie}</p></form>`,
    `localStorage.visits = Number(localStorage.visits ?? 0) + 1; document.cookie ||= 'first=' + localStorage.visits;`,
  );
  const outcome = await tryCheck(source, async ({ open }) => {
    const page = await open();
    const trail: string[] = [];
    const note = () => trail.push(`${page.url.href.slice(page.url.origin.length)} ${page.loads}`);
    for (const [role, name] of [
      ['link', 'part'],
      ['link', 'link'],
      ['button', 'send'],
      ['button', 'leave'],
    ]) {
      await page.press(page.get(role!, name));
      note();
    }
    await page.back();
    note();
    expect(trail).toEqual(['/#part 0', '/next 1', '/next?q=a+b 2', '/last 3', '/next 4']);
    page.expectShown('5 first=1');
  });
  expect(outcome).toEqual(PASSED);
});
