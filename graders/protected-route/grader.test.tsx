import { check, checkStrictMode, explore, ensure } from 'react-katas/kit';
import { model } from './model.ts';
import { HOME, LOG_IN, PRIVATE, PROFILE, SETTINGS, Site } from './page.ts';

check('home', async ({ open }) => {
  const site = await Site.open(open, '/');
  site.expectAt(HOME);
  for (const place of PRIVATE) site.link(place);
});

check('redirects', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.open(open, place.path);
    site.expectPath('/login', 'being logged out');
  }
});

check('starts-logged-out', async ({ open }) => {
  const site = await Site.open(open, '/');
  await site.follow(PROFILE);
  // One open page is a missing guard, which is another rule.
  if (site.showsHeading(PROFILE)) await site.follow(SETTINGS);
  ensure(
    !site.showsHeading(SETTINGS) || site.path !== SETTINGS.path,
    'to start logged out',
    'both private pages open',
  );
});

check('no-flash', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.open(open, place.path);
    site.expectNoGlimpse();
    // A guard that is already mounted must hold too.
    for (const next of PRIVATE) {
      if (site.page.all('link', next.word).length === 0) continue;
      await site.follow(next);
      site.expectPath('/login', 'being logged out');
      site.expectNoGlimpse();
    }
  }
});

check('logs-in', async ({ open }) => {
  const site = await Site.open(open, PROFILE.path);
  await site.reachLogin();
  await site.logIn();
  if (!site.isAtPrivatePage) await site.follow(PROFILE);
  ensure(site.isAtPrivatePage, 'to be logged in, and let into /profile', () => site.describe());
});

check('login-button', async ({ open }) => {
  (await Site.open(open, '/login')).page.get('button', LOG_IN);
});

check('private-pages', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.open(open, place.path);
    ensure(site.path !== place.path || !site.showsHeading(place), `${place.path} to be protected`, () =>
      site.describe(),
    );
    await site.enter(place);
    site.expectAt(place);
  }
});

check('links-everywhere', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.open(open, place.path);
    await site.reachLogin();
    for (const each of PRIVATE) site.link(each);
    await site.enter(place);
    for (const each of PRIVATE) site.link(each);
  }
});

check('returns', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.open(open, place.path);
    await site.logIn();
    site.expectPath(place.path, 'which was asked for');
  }
  const site = await Site.open(open, '/');
  await site.follow(PROFILE);
  if (site.page.all('link', SETTINGS.word).length === 0) await site.page.visit(SETTINGS.path);
  else await site.follow(SETTINGS);
  await site.logIn();
  site.expectPath(SETTINGS.path, 'which was asked for last');
});

check('returns-with-query', async ({ open, random }) => {
  for (const place of PRIVATE) {
    const query = new URLSearchParams({ tab: random.word(), find: random.words(2).join('&') });
    const address = `${place.path}?${query.toString()}`;
    const site = await Site.open(open, address);
    await site.logIn();
    const { searchParams } = site.page.url;
    const kept = [...query].every(([name, value]) => searchParams.get(name) === value);
    ensure(site.path === place.path && kept, `to be at ${address}`, () => site.describe());
  }
});

check('direct-login', async ({ open }) => {
  const site = await Site.open(open, '/login');
  await site.logIn();
  site.expectPath(PROFILE.path);
});

check('back', async ({ open }) => {
  for (const arrive of [(site: Site) => site.follow(SETTINGS), (site: Site) => site.page.visit('/login')]) {
    const site = await Site.open(open, '/');
    await arrive(site);
    await site.reachLogin();
    await site.logIn();
    await site.page.back();
    ensure(site.path !== '/login', 'any page but the log-in page', () => site.describe());
  }
});

check('stays-logged-in', async ({ open }) => {
  const site = await Site.openLoggedIn(open, PROFILE);
  for (const place of [SETTINGS, PROFILE, HOME, SETTINGS, HOME, PROFILE]) {
    // A link to the home page is optional.
    if (place === HOME && site.page.all('link', HOME.word).length === 0) continue;
    await site.follow(place);
    if (place !== HOME) site.expectPath(place.path, 'still logged in');
  }
});

check('logs-out', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.openLoggedIn(open, place);
    await site.logOut();
    site.expectPublicPage();
    site.glimpses.clear();
    await site.page.back();
    site.expectPublicPage();
    for (const next of PRIVATE) {
      await site.follow(next);
      site.expectPath('/login', 'being logged out');
    }
    site.expectNoGlimpse();
  }
});

check('logout-lasts', async ({ open }) => {
  for (const place of PRIVATE) {
    const site = await Site.openLoggedIn(open, place);
    await site.logOut();
    site.glimpses.clear();
    await site.page.reload();
    site.notePublicHeadings();
    await site.page.visit(place.path);
    site.expectPath('/login', 'being logged out');
    site.expectNoGlimpse();
  }
});

checkStrictMode('returns', 'back', 'logs-out');

explore(model);
