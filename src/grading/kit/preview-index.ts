// The part of the kit that a kata's preview.tsx may use: it runs in a real browser.
export { FLEET_URL, fleetApi } from './fleet/fleet-api.ts';
export { type Fleet, type FleetDevice, makeFleet } from './fleet/make-fleet.ts';
export { makePosts, type Post, postsApi, POSTS_URL } from './posts-api.ts';
export type { Preview } from './preview.ts';
export { createRandom, type Random } from './random.ts';
