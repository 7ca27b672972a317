import {
  check,
  checkStrictMode,
  explore,
  type Context,
  describeValue,
  ensure,
  follow,
  plainCopy,
} from 'react-katas/kit';
import { app, keepingState, providers } from './model.tsx';
import { Readers } from './page.tsx';

function openPair(open: Context['open'], initialTheme?: string): Promise<Readers> {
  const tag = initialTheme ? `<ThemeProvider initialTheme="${initialTheme}">` : '<ThemeProvider>';
  return Readers.open(open, `put two components that call useTheme in ${tag}`, ({ Provider, Reader }) => (
    <Provider initialTheme={initialTheme}>
      <Reader name="first" />
      <section>
        <div>
          <Reader name="deeper" />
        </div>
      </section>
    </Provider>
  ));
}

check('reaches', async ({ open }) => {
  (await openPair(open, 'light')).expectThemes({ first: 'light', deeper: 'light' });
});

check('provides', async ({ open }) => {
  for (const initialTheme of [undefined, 'dark', 'light']) {
    const theme = initialTheme ?? 'light';
    (await openPair(open, initialTheme)).expectThemes({ first: theme, deeper: theme });
  }
});

check('flips', async ({ open }) => {
  const readers = await openPair(open, 'light');
  for (const [name, theme] of [
    ['first', 'dark'],
    ['deeper', 'light'],
    ['deeper', 'dark'],
  ] as const) {
    await readers.flip(name);
    readers.expectThemes({ first: theme, deeper: theme });
  }
});

check('flips-twice', async ({ open }) => {
  const readers = await openPair(open, 'light');
  await readers.flip('first', 'twice');
  readers.expectThemes({ first: 'light', deeper: 'light' });
});

check('keeps-state', async ({ open }) => {
  const readers = await openPair(open, 'light');
  const { mounts } = readers;
  await readers.flip('first');
  readers.expectMounts(mounts);
});

check('nearest', async ({ open }) => {
  const step = 'put one provider, starting dark, inside another, and a third beside them';
  const readers = await Readers.open(open, step, ({ Provider, Reader }) => (
    <>
      <Provider>
        <Reader name="outer" />
        <Provider initialTheme="dark">
          <Reader name="inner" />
        </Provider>
      </Provider>
      <Provider>
        <Reader name="third" />
      </Provider>
    </>
  ));
  const themes = { outer: 'light', inner: 'dark', third: 'light' };
  readers.expectThemes(themes);
  for (const name of ['inner', 'outer', 'third', 'inner'] as const) {
    await readers.flip(name);
    themes[name] = themes[name] === 'light' ? 'dark' : 'light';
    readers.expectThemes(themes);
  }
});

check('starts-afresh', async ({ open }) => {
  let later = false;
  const readers = await Readers.open(open, 'opened a page with one provider', ({ Provider, Reader }) => (
    <>
      <Provider>
        <Reader name="first" />
      </Provider>
      {later && (
        <Provider initialTheme="light">
          <Reader name="later" />
        </Provider>
      )}
    </>
  ));
  await readers.flip('first');
  later = true;
  await readers.page.setProps({}, 'added <ThemeProvider initialTheme="light"> beside it');
  readers.expectThemes({ first: 'dark', later: 'light' });
});

check('outside', async ({ open }) => {
  let isLate = false;
  const readers = await Readers.open(
    open,
    'called useTheme beside a provider, not inside it',
    ({ Provider, Reader, Outsider }) => (
      <>
        <Provider>
          <Reader name="inside" />
        </Provider>
        {isLate && <Outsider />}
      </>
    ),
  );
  isLate = true;
  await readers.page.setProps({}, '');
  const { thrown } = readers;
  const isError = Object.prototype.toString.call(thrown) === '[object Error]';
  ensure(
    isError && /ThemeProvider/i.test((thrown as Error).message),
    'an Error whose message contains "ThemeProvider"',
    thrown === undefined ? 'nothing thrown' : `it throw ${describeValue(plainCopy(thrown))}`,
  );
});

check('stable-value', async ({ open }) => {
  const readers = await openPair(open, 'light');
  await readers.expectNoRenders(() =>
    readers.page.setProps({}, 'rendered the provider again with the same theme'),
  );
});

check('app', follow(app, 'press', 'press', 'flip'));

checkStrictMode('flips', 'app');

explore(keepingState(providers), keepingState(app));
