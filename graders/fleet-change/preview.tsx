import { createRandom, fleetApi, makeFleet, type Preview } from 'react-katas/preview';

const fleet = makeFleet(createRandom(1), 64);
fleet.devices[4]!.battery = 0;

export default {
  api: ({ empty }) => fleetApi(empty ? makeFleet(createRandom(1), 0) : fleet),
  addressBar: true,
} satisfies Preview;
