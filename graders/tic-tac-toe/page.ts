import {
  type Context,
  ensure,
  holds,
  isNamed,
  type Page,
  quote,
  shortestNamed,
  textOf,
} from 'react-katas/kit';
import { expect } from 'vitest';

/** Squares count from 1, as the story of a failure tells them. */
export const SQUARES = [1, 2, 3, 4, 5, 6, 7, 8, 9];
export const LINES = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
  [1, 4, 7],
  [2, 5, 8],
  [3, 6, 9],
  [1, 5, 9],
  [3, 5, 7],
];

const STATUSES = ['Next player: X', 'Next player: O', 'Winner: X', 'Winner: O', 'Draw'];
const inRows = (marks: string[]): string => marks.join('').replace(/(...)(?!$)/g, '$1 / ');

/** The page, and beside it the game that it should show. */
export class Game {
  readonly page: Page;
  readonly #marks: string;
  moves: number[] = [];
  step = 0;

  constructor(page: Page, marks = 'XO') {
    this.page = page;
    this.#marks = marks;
  }

  /** Goes along with a game that O starts, which only `empty-board` minds. */
  static async open({ open }: Context): Promise<Game> {
    const page = await open();
    return new Game(page, page.shows('Next player: O') ? 'OX' : 'XO');
  }

  markAt(square: number): string {
    const turn = this.moves.slice(0, this.step).indexOf(square);
    return turn < 0 ? '-' : this.#marks[turn % 2]!;
  }

  get winner(): string | undefined {
    return ['X', 'O'].find((mark) =>
      LINES.some((line) => line.every((square) => this.markAt(square) === mark)),
    );
  }

  squares(): HTMLElement[] {
    const squares = this.page.within(this.#board()).all('button');
    expect(squares.length, 'the number of buttons in the board').toBe(9);
    return squares;
  }

  async play(...squares: number[]): Promise<void> {
    await this.page.step(`pressed square${squares.length > 1 ? 's' : ''} ${squares.join(', ')}`, async () => {
      for (const square of squares) {
        await this.page.press(this.squares()[square - 1]!);
        this.#note(square);
      }
    });
  }

  async playByKey(square: number, key: string): Promise<void> {
    await this.page.act(`moved the focus to square ${square}`, () => this.squares()[square - 1]!.focus());
    await this.page.key(key);
    this.#note(square);
  }

  goTo(step: number): Promise<void> {
    this.step = step;
    return this.page.press(
      shortestNamed(this.#jumps(step)) ?? this.page.get('button', step === 0 ? 'start' : `move ${step}`),
    );
  }

  expectMarks(): void {
    const wanted = inRows(SQUARES.map((square) => this.markAt(square)));
    const shown = inRows(
      this.squares().map((square) => /\b[XO]\b/i.exec(textOf(square))?.[0].toUpperCase() ?? '-'),
    );
    ensure(shown === wanted, `the board ${wanted}`, shown);
  }

  expectBoard(): void {
    this.expectMarks();
    const { winner, step } = this;
    const status = winner
      ? `Winner: ${winner}`
      : step === 9
        ? 'Draw'
        : `Next player: ${this.#marks[step % 2]}`;
    const statuses = this.page.all('status');
    const text = statuses.length > 0 ? statuses.map((one) => textOf(one)).join(' ') : this.page.text();
    ensure(
      STATUSES.every((one) => holds(text, one) === (one === status)),
      `the status ${quote(status)}`,
      quote(text),
    );
  }

  expectHistory(): void {
    const { length } = this.moves;
    if (length > 0 && this.#jumps(length).length === 0) this.page.get('button', `move ${length}`);
    ensure(this.#jumps(length + 1).length === 0, `no button for move ${length + 1}`, 'one');
  }

  /** By its role and name, which `empty-board` judges, or else by its nine buttons. */
  #board(): HTMLElement {
    return (
      this.page.all('group', 'board')[0] ??
      this.page.select().findLast((one) => one.querySelectorAll('button').length === 9) ??
      this.page.get('group', 'board')
    );
  }

  /** A "Start again" or a "Start a new game" is no part of the history. */
  #jumps(step: number): HTMLElement[] {
    const board = this.#board();
    return this.page
      .all('button', step === 0 ? 'start' : [`move ${step}`, `move #${step}`])
      .filter((one) => !board.contains(one) && !isNamed(one, ['again', 'new', 'over']));
  }

  #note(square: number): void {
    if (this.winner || this.markAt(square) !== '-') return;
    this.moves = [...this.moves.slice(0, this.step++), square];
  }
}
