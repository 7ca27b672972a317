- name: no-status
  fails: empty-board
  edits:
    - find: 'role="status"'
      replace: ''

- name: o-goes-first
  fails: empty-board
  edits:
    - find: 'turn % 2 === 0'
      replace: 'turn % 2 === 1'

- name: marked-square-costs-a-turn
  fails: takes-turns
  edits:
    - find: 'winner || board[square]'
      replace: 'winner'

- name: one-diagonal
  fails: wins
  edits:
    - find: '[2, 4, 6],'
      replace: ''

- name: plays-on
  fails: wins
  edits:
    - find: 'winner || board[square]'
      replace: 'board[square]'

- name: never-a-draw
  fails: draws
  edits:
    - find: 'step === 9'
      replace: 'step === 10'

- name: draw-comes-first
  fails: last-move-wins
  edits:
    - find: 'status = winner'
      replace: 'status = winner && step < 9'

- name: turn-of-the-last-move
  fails: travels
  edits:
    - find: 'markOf(step)'
      replace: 'markOf(moves.length)'

- name: jump-drops-the-future
  fails: travels
  edits:
    - find: 'setStep(index + 1)'
      replace: '(setStep(index + 1), setMoves(moves.slice(0, index + 1)))'

- name: keeps-the-future
  fails: branches
  edits:
    - find: '[...played, square]'
      replace: 'moves.toSpliced(step, 1, square)'

- name: pushes-in-the-reducer
  fails: strict-mode
  base: bits-reducer
  edits:
    - find: 'return { past: [...past, { ...now, [mark]: now[mark] | action.bit }], future: [] };'
      replace: 'past.push({ ...now, [mark]: now[mark] | action.bit }); return { past, future: [] };'

- name: idle-press-drops-the-future
  fails: explore
  edits:
    - find: 'if (winner || board[square]) return;'
      replace: 'if (winner || board[square]) return setMoves(played);'

- name: board-unnamed
  fails: empty-board
  edits:
    - find: ' aria-label="Board"'
      replace: ''

- name: always-x
  fails: marks
  edits:
    - find: "turn % 2 === 0 ? 'X' : 'O'"
      replace: "'X'"
