import { check, checkStrictMode, explore, ensure, follow, listOf, quote, textOf } from 'react-katas/kit';
import { looksOf } from './looks.ts';
import { model, placeOnly } from './model.ts';
import { ABOUT, HOME, type Place, PLACES, PRODUCTS, Site } from './page.ts';

check('pages', async ({ open }) => {
  for (const place of PLACES) (await Site.open(open, place)).expectOnlyAt(place);
});

check('links', async ({ open }) => {
  (await Site.open(open, HOME)).menu();
});

check('nav', async ({ open }) => {
  for (const place of PLACES) (await Site.open(open, place)).navLinks();
});

check('follows-links', async ({ open }) => {
  // One page that lacks its heading or its links is the concern of the checks above.
  const broken: Place[] = [];
  for (const place of [PRODUCTS, ABOUT]) {
    const there = await Site.open(open, place);
    if (!there.hasHeading(place) || !there.hasMenu) broken.push(place);
  }
  const site = await Site.open(open, HOME);
  // From each page to each other one, since every page may have a nav of its own.
  for (const place of [PRODUCTS, ABOUT, HOME, ABOUT, PRODUCTS, HOME]) {
    if (broken.length === 1 && place === broken[0]) continue;
    await site.follow(place);
    ensure(site.page.loads === 0, 'no page load', 'the browser load the whole page again');
    site.expectAt(place);
  }
});

check('back', follow(placeOnly, 'follow', 'follow', 'follow', 'back', 'back', 'back'));

check('aria-current', async ({ open }) => {
  const site = await Site.open(open, HOME);
  await site.tour((place) => site.expectCurrent(place));
});

check('highlight', async ({ open }) => {
  const site = await Site.open(open, HOME);
  const stops: { place: Place; address: string; looks: string[][] }[] = [];
  await site.tour(async (place) => {
    // A :focus style is no highlight.
    await site.page.act('', (user) => user.click(site.page.root));
    const { pathname, search } = site.page.url;
    stops.push({ place, address: pathname + search, looks: PLACES.map((each) => looksOf(site.link(each))) });
    for (const here of stops) {
      const link = PLACES.indexOf(here.place);
      const looks = here.looks[link]!;
      for (const elsewhere of stops.filter((stop) => stop.place !== here.place)) {
        ensure(
          looks.some((look) => !elsewhere.looks[link]!.includes(look)),
          `the ${quote(here.place.word)} link to have a class or style at ${here.address} that it lacks at ${elsewhere.address}`,
          looks.length === 0 ? 'no class or style on it' : `only what it has at both: ${listOf(looks)}`,
        );
      }
    }
  });
});

check('routes', async ({ open }) => {
  const { page } = await Site.open(open, HOME);
  const seen = new Map<string, Place>();
  for (const place of PLACES) {
    if (place !== HOME) await page.goTo(place.path);
    ensure(
      page.select().some((element) => page.routes(element).length > 0 && textOf(element) !== ''),
      'a React Router route to render the page',
      'nothing on the page that came from a route',
    );
    const routes = JSON.stringify(page.routes());
    // A route such as /:page does pick between pages; a catch-all does not.
    const twin = page.routes().some(({ path }) => path?.includes(':')) ? undefined : seen.get(routes);
    ensure(!twin, `a route of its own for ${place.path}`, `the same route as for ${twin?.path}`);
    seen.set(routes, place);
  }
});

checkStrictMode('follows-links', 'back');

explore(model);
