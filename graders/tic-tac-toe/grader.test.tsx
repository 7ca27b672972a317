import { check, checkStrictMode, explore } from 'react-katas/kit';
import { model } from './model.ts';
import { Game, LINES, SQUARES } from './page.ts';

check('empty-board', async ({ open }) => {
  const page = await open();
  page.get('group', 'board');
  page.get('status');
  new Game(page).expectBoard();
});

check('marks', async (context) => {
  const game = await Game.open(context);
  await game.play(5, 1);
  game.expectMarks();
});

check('takes-turns', async (context) => {
  const game = await Game.open(context);
  const [a, b, c] = context.random.shuffle(SQUARES) as [number, number, number];
  for (const square of [a, a]) {
    await game.play(square);
    game.expectBoard();
  }
  await game.playByKey(b, 'Enter');
  await game.playByKey(c, 'Space');
  game.expectBoard();
});

check('wins', async (context) => {
  for (const [index, line] of LINES.entries()) {
    const game = await Game.open(context);
    const others = SQUARES.filter((square) => !line.includes(square));
    // O wins the last line, against three marks of X's that are not in one.
    const isForO = index === LINES.length - 1;
    const turns = line.flatMap((square, turn) => [others[turn]!, square]);
    await game.play(...turns.slice(isForO ? 0 : 1));
    game.expectBoard();
    if (index > 0 && !isForO) continue;
    await game.play(others.at(-1)!);
    game.expectBoard();
  }
});

check('draws', async (context) => {
  const game = await Game.open(context);
  await game.play(1, 2, 3, 5, 4, 6, 8, 7, 9);
  game.expectBoard();
});

check('last-move-wins', async (context) => {
  const game = await Game.open(context);
  await game.play(1, 2, 3, 4, 5, 6, 8, 7, 9);
  game.expectBoard();
});

check('travels', async (context) => {
  const game = await Game.open(context);
  await game.play(1, 4, 2, 5, 3);
  for (const step of [2, 0, 5, 3]) {
    await game.goTo(step);
    game.expectBoard();
    game.expectHistory();
  }
});

check('branches', async (context) => {
  const game = await Game.open(context);
  await game.play(1, 4, 2, 5);
  await game.goTo(1);
  await game.play(2);
  game.expectBoard();
  game.expectHistory();
  await game.goTo(1);
  game.expectBoard();
});

checkStrictMode('branches');

explore(model);
