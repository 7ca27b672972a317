import type { IBufferCell, Terminal } from '@xterm/headless';
import { html, type Html } from '../../src/reports/html/html.ts';

const PALETTE = ['#8b949e', '#ff7b72', '#56d364', '#e3b341', '#79c0ff', '#d2a8ff', '#56d4dd', '#e6edf3'];
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [9, 20, 16];

/** A terminal's screen as a page, and the size that holds it. Each letter has its own cell, whatever the font. */
export function screenHtml({ buffer, cols, rows }: Terminal): {
  markup: string;
  width: number;
  height: number;
} {
  const cells = Array.from({ length: cols * rows }, (_, at) =>
    cellHtml(buffer.active.getLine(Math.floor(at / cols))!.getCell(at % cols)!),
  );
  const style = `display: grid; grid-template-columns: repeat(${cols}, ${CELL_WIDTH}px); grid-auto-rows: ${CELL_HEIGHT}px;
    margin: ${MARGIN}px; background: #0d1117; font: 15px 'DejaVu Sans Mono', Menlo, Consolas, monospace`;
  return {
    markup: String(
      html`<body style="${style}">
        ${cells}
      </body>`,
    ),
    width: cols * CELL_WIDTH + 2 * MARGIN,
    height: rows * CELL_HEIGHT + 2 * MARGIN,
  };
}

function cellHtml(cell: IBufferCell): Html {
  const color = PALETTE[cell.isFgPalette() ? cell.getFgColor() % PALETTE.length : 7]!;
  const style = `color: ${color}; font-weight: ${cell.isBold() ? 700 : 400}; opacity: ${cell.isDim() ? 0.65 : 1}`;
  return html`<span style="${style}">${cell.getChars()}</span>`;
}
