import type { Random } from './random.ts';

export interface Post {
  userId: number;
  id: number;
  title: string;
  body: string;
}

const columns = (...lists: string[]): string[][] => lists.map((list) => list.split(' '));

// A phrase takes one word from each column, so two neighbours on a page never spell a third.
// No word holds another, a word of words.ts, or one that a brief gives a meaning to ("no", "load").
const TITLE = columns(
  'amber brisk clever dusty eager fuzzy gentle humble idle jolly keen lanky mellow nimble plucky rustic',
  'badgers camels dingoes egrets ferrets geckos herons ibises jackals koalas lemurs magpies newts otters puffins ravens',
  'bounce bicker chatter dawdle forage gallop hover juggle linger mingle nibble ponder ramble saunter tumble whistle',
  'abroad bravely calmly daily easily fondly gladly hastily inland jointly kindly lazily meekly neatly oddly politely',
);
const LINE = columns(
  'ancient bright chilly distant endless faint golden hazy icy leafy misty narrow pale quiet silver warm',
  'breezes clouds dunes embers fields glaciers hills islands lagoons meadows orchards pebbles rivers shadows tides vines',
  'border circle cover cross edge flank follow frame greet guard hide line meet reach shelter touch',
  'bays bridges canyons cliffs coves farms forests gardens glades harbours marshes ponds reefs towers valleys woods',
);
const PHRASES = 16 ** 4;

/** Made-up posts, ten to a user. No title is part of another title or of a body, and no two bodies are alike. */
export function makePosts(random: Random, count: number = 100): Post[] {
  if (count > PHRASES / 2) throw new Error(`makePosts makes at most ${PHRASES / 2} posts.`);
  const draw = (): number => random.int(0, PHRASES - 1);
  const distinct = new Set<number>();
  while (distinct.size < count) distinct.add(draw());
  return Array.from(distinct, (own, index) => ({
    userId: Math.floor(index / 10) + 1,
    id: index + 1,
    title: phrase(TITLE, own),
    body: [own, draw(), draw(), draw()].map((line) => phrase(LINE, line)).join('\n'),
  }));
}

/** Spells `number` in base 16, a word to a digit. */
function phrase(words: string[][], number: number): string {
  return words.map((column, place) => column[(number >> (4 * place)) & 15]).join(' ');
}
