import { ensure, type Model, type Page, restless, under } from 'react-katas/kit';
import { type Place, PLACES, Site } from './page.ts';

interface World {
  page: Page;
  site: Site;
  place: Place;
  /** Where Back and Forward lead, the nearest last. */
  behind: Place[];
  ahead: Place[];
}

function arrive(world: World, place: Place): Place {
  // Opening the current page with another query adds an entry, and with the same one does not.
  Object.assign(world, {
    place,
    behind: place === world.place ? [] : [...world.behind, world.place],
    ahead: [],
  });
  return place;
}

const others = ({ place }: World): Place[] => PLACES.filter((one) => one !== place);

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['follow', 'follow', 'visit', 'back', 'reload', 'back', 'forward', 'again', 'follow', 'visit', 'visit'],
    ['follow', 'again', 'back', 'follow', 'again', 'back'],
  ],
  async start({ open }, choose) {
    const place = choose(PLACES);
    const site = await Site.open(open, place);
    return { page: site.page, site, place, behind: [], ahead: [] };
  },
  moves: {
    follow: {
      under: 'follows-links',
      run: (world, choose) => world.site.follow(arrive(world, choose(others(world)))),
    },
    again: {
      under: 'follows-links',
      async run(world) {
        const { loads, url } = world.page;
        if (url.search !== '') arrive(world, world.place);
        world.ahead = [];
        await world.site.follow(world.place);
        ensure(world.page.loads === loads, 'no page load', 'the browser load the whole page again');
      },
    },
    twoAtOnce: {
      under: 'follows-links',
      async run(world, choose) {
        const path = choose([others(world), [others(world)[0]!, world.place]]);
        await world.page.hurry(...path.map((place) => () => world.site.follow(place)));
        // The first may have been overtaken before it made an entry.
        Object.assign(world, { place: path[1], behind: [], ahead: [] });
      },
    },
    visit: {
      under: 'pages',
      most: 4,
      run: (world, choose) =>
        world.page.visit(arrive(world, choose(PLACES)).path + choose(['', '?ref=mail'])),
    },
    reload: { under: 'pages', most: 3, run: ({ page }) => page.reload() },
    back: {
      under: 'back',
      when: ({ behind }) => behind.length > 0,
      run(world) {
        world.ahead.push(world.place);
        world.place = world.behind.pop()!;
        return world.page.back();
      },
    },
    forward: {
      under: 'back',
      when: ({ ahead }) => ahead.length > 0,
      run(world) {
        world.behind.push(world.place);
        world.place = world.ahead.pop()!;
        return world.page.forward();
      },
    },
    restless: { ...restless('pages'), most: 2 },
  },
  expect({ site, place }) {
    site.expectOnlyAt(place);
    under('aria-current', () => site.expectCurrent(place));
  },
};

export const placeOnly: Model<World> = { ...model, expect: ({ site, place }) => site.expectAt(place) };
