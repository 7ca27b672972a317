import type { Flavour, FlavourParts } from '../flavour.ts';
import { vitestExpect } from './expect.ts';
import { vitestMocking } from './mocking.ts';

export function vitestFlavour(parts: FlavourParts): Flavour {
  return { ...vitestExpect(parts), ...vitestMocking(parts) };
}
