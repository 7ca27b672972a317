import { ensure, type Model, type Page, restless, under } from 'react-katas/kit';
import { PRIVATE, PROFILE, Site } from './page.ts';

interface World {
  page: Page;
  site: Site;
  /** A log-in may survive a page load or not. */
  isIn: boolean | undefined;
  /** Where logging in leads; unknown after a move on which the brief is silent. */
  wanted: string | undefined;
  /** An address was asked for, and no log-in has led there yet. */
  isOwed: boolean;
}

const addressOf = ({ page: { url }, site }: World): string => site.path + url.search;
const canLogIn = ({ site }: World): boolean => site.path === '/login' && site.offersLogIn;

async function ask(world: World, address: string, go: () => Promise<void>): Promise<void> {
  const { site } = world;
  site.glimpses.clear();
  await go();
  if (world.isIn ?? site.path !== '/login') {
    world.isIn = true;
    return ensure(addressOf(world) === address, `to be at ${address}, still logged in`, () =>
      site.describe(),
    );
  }
  site.expectPath('/login', 'being logged out');
  if (world.isIn === false) under('no-flash', () => site.expectNoGlimpse());
  Object.assign(world, { isIn: false, wanted: address, isOwed: true });
}

async function logIn(world: World, press: () => Promise<void>): Promise<void> {
  const { site, wanted } = world;
  await press();
  ensure(
    wanted ? addressOf(world) === wanted : site.path !== '/login',
    wanted ? `to be at ${wanted}` : 'to be logged in',
    () => site.describe(),
  );
  Object.assign(world, { isIn: true, wanted: undefined, isOwed: false });
}

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['follow', 'follow', 'logIn', 'backOnceIn'],
    ['follow', 'logIn', 'openLogin', 'logIn', 'logOut', 'openLogin', 'logIn'],
    [
      'visit',
      'follow',
      'logIn',
      'follow',
      'logOut',
      'follow',
      'logIn',
      'restless',
      'follow',
      'logOut',
      'back',
      'back',
    ],
  ],
  async start({ open }) {
    const site = await Site.open(open, '/');
    return { page: site.page, site, isIn: false, wanted: undefined, isOwed: false };
  },
  moves: {
    follow: {
      under: 'redirects',
      run(world, choose) {
        const place = choose(PRIVATE.toReversed());
        return ask(world, place.path, () => world.site.follow(place));
      },
    },
    visit: {
      under: 'redirects',
      most: 4,
      run(world, choose) {
        const address = choose(['/settings?tab=email', '/profile?id=0&tag=a&tag=b', '/settings']);
        if (world.isIn) world.isIn = undefined;
        return ask(world, address, () => world.page.visit(address));
      },
    },
    openLogin: {
      under: 'direct-login',
      most: 4,
      run(world) {
        Object.assign(world, {
          isIn: world.isIn ? undefined : world.isIn,
          wanted: world.isOwed ? undefined : PROFILE.path,
        });
        return world.page.visit('/login');
      },
    },
    logIn: { under: 'returns', when: canLogIn, run: (world) => logIn(world, () => world.site.logIn()) },
    logInTwice: {
      under: 'returns',
      when: canLogIn,
      run: (world) =>
        logIn(world, () =>
          world.page.hurry(
            () => world.site.logIn(),
            async () => canLogIn(world) && world.site.logIn(),
          ),
        ),
    },
    logOut: {
      under: 'logs-out',
      when: ({ site }) => site.isAtPrivatePage,
      async run(world) {
        await world.site.logOut();
        Object.assign(world, { isIn: false, wanted: undefined, isOwed: world.site.path === '/login' });
      },
    },
    back: {
      under: 'logs-out',
      when: ({ isIn }) => isIn === false,
      run: (world) => Object.assign(world, { wanted: undefined, isOwed: true }).page.back(),
    },
    backOnceIn: { under: 'back', when: ({ isIn }) => isIn, most: 0, run: ({ page }) => page.back() },
    restless: { ...restless('stays-logged-in', undefined, 40_000), most: 2 },
  },
  expect({ site, isIn }) {
    if (isIn === false) site.expectPublicPage();
    const place = PRIVATE.find(({ path }) => path === site.path);
    if (place) site.expectAt(place);
    if (isIn)
      ensure(site.path !== '/login', 'any page but the log-in page, being logged in', () => site.describe());
  },
};
