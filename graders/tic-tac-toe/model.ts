import { type Model, type Page, restless } from 'react-katas/kit';
import { Game, SQUARES } from './page.ts';

interface World {
  page: Page;
  game: Game;
}

const empty = ({ game }: World): number[] => SQUARES.filter((square) => game.markAt(square) === '-');
const marked = ({ game }: World): number[] => game.moves.slice(0, game.step);
const canPlay = (world: World): boolean => !world.game.winner && empty(world).length > 0;

export const model: Model<World> = {
  steps: 26,
  stories: [
    ['playOut', 'back', 'pressMarked', 'forward', 'back', 'play'],
    ['draw', 'back', 'forward', 'back', 'play'],
    ['winTwice'],
  ],
  async start(context) {
    const game = await Game.open(context);
    return { page: game.page, game };
  },
  moves: {
    play: { under: 'branches', when: canPlay, run: (world, choose) => world.game.play(choose(empty(world))) },
    pressTwice: {
      under: 'takes-turns',
      when: canPlay,
      run(world, choose) {
        const square = choose(empty(world));
        const press = (): Promise<void> => world.game.play(square);
        return world.page.hurry(press, press);
      },
    },
    playOut: {
      under: 'wins',
      when: canPlay,
      most: 2,
      async run(world) {
        while (canPlay(world)) await world.game.play(empty(world)[0]!);
      },
    },
    draw: {
      under: 'draws',
      when: ({ game }) => game.step === 0,
      most: 0,
      run: ({ game }) => game.play(5, 1, 9, 3, 2, 8, 4, 6, 7),
    },
    // The last move completes both diagonals.
    winTwice: {
      under: 'wins',
      when: ({ game }) => game.step === 0,
      most: 0,
      run: ({ game }) => game.play(1, 2, 3, 4, 7, 6, 9, 8, 5),
    },
    pressMarked: {
      under: 'takes-turns',
      when: ({ game }) => game.step,
      run: (world, choose) => world.game.play(choose(marked(world))),
    },
    back: {
      under: 'travels',
      when: ({ game }) => game.step,
      run: ({ game }, choose) => game.goTo(Math.max(0, game.step - choose([1, 2, 9]))),
    },
    forward: {
      under: 'travels',
      when: ({ game }) => game.step < game.moves.length,
      run: ({ game }) => game.goTo(game.moves.length),
    },
    restless: { ...restless('takes-turns'), most: 2 },
  },
  expect({ game }) {
    game.expectBoard();
    game.expectHistory();
  },
};
