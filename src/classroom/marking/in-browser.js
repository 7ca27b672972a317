// Runs in the marking page as it is. The server built, and escaped, all markup.
const PAUSE_MS = 800;
/** Browsers refuse a larger request that is to outlive its page. */
const MOST_KEPT_ALIVE = 30_000;
const LINES = '[data-target] .code > :is(span, mark)';

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const main = document.querySelector('main');

/** By input: its `edit`, the text that is `saved`, the `note` under it, and its latest save as `turn`. */
const fields = new Map();
let fieldCount = 0;

// Saving

function watch(input) {
  const id = `note-${fieldCount++}`;
  const note = make('span', { id, className: 'note', role: 'alert' });
  const outOf = input.closest('.field').querySelector('[data-describes]');
  if (outOf) outOf.id = `${id}-of`;
  input.closest('.field').append(note);
  input.setAttribute('aria-describedby', outOf ? `${outOf.id} ${id}` : id);
  const field = { input, note, edit: JSON.parse(input.dataset.edit), saved: input.value, sending: false };
  fields.set(input, field);
  input.addEventListener('input', () => {
    clearTimeout(field.timer);
    field.timer = setTimeout(() => save(field), PAUSE_MS);
    showStatus();
  });
  // Under a pressed pointer nothing may move, or the click would miss. The click then tidies up.
  input.addEventListener('blur', () => save(field).then(() => main.matches(':active') || dropIfEmpty(field)));
}

const isUnsaved = (field) => field.sending || field.input.value !== field.saved;
const unsaved = () => [...fields.values()].filter(isUnsaved);
const saveAll = () => Promise.all([...fields.values()].map(save));

/** A field's saves go one after another, since each must know what the last one stored. */
function save(field) {
  clearTimeout(field.timer);
  return (field.turn = Promise.resolve(field.turn).then(() => send(field)));
}

async function send(field) {
  const { input, edit } = field;
  const typed = input.value;
  if (field.isDisputed) return;
  if (typed === field.saved) return tell(field);
  const value = edit.kind === 'rubric' ? readPoints(typed) : typed.trim();
  if (edit.kind === 'rubric' && value !== undefined && !(value <= Number(input.dataset.outOf)))
    return tell(field, `Not saved. Give a number from 0 to ${input.dataset.outOf}.`);

  field.sending = true;
  const answer = await post('/save', { ...edit, value });
  field.sending = false;
  if (answer.error) {
    return tell(field, `Not saved. ${answer.error}`, {
      'Try again': () => {},
      'Discard mine': () => (input.value = field.saved),
    });
  }
  for (const [id, markup] of Object.entries(answer.parts)) if (byId(id)) byId(id).innerHTML = markup;
  edit.seen = answer.stored;
  if (answer.outcome === 'saved') {
    field.saved = typed;
    return tell(field);
  }
  // As a textarea would give it back.
  const theirs = String(answer.stored ?? '').replace(/\r\n?/g, '\n');
  Object.assign(field, { saved: theirs, isDisputed: true });
  const now = theirs === '' ? 'is now empty.' : `now has:\n${theirs}`;
  tell(field, `Not saved. This was changed in the spreadsheet or another tab, and ${now}`, {
    'Keep mine': () => {},
    'Use that': () => (input.value = theirs),
  });
}

/** Undefined for an empty field, and NaN for what is no number of points. */
function readPoints(typed) {
  const text = typed.normalize('NFKC').trim().replace(',', '.');
  if (text === '') return undefined;
  return /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
}

async function post(path, value) {
  const body = JSON.stringify(value);
  const keepalive = new Blob([body]).size < MOST_KEPT_ALIVE;
  try {
    const headers = { 'Content-Type': 'application/json' };
    const response = await fetch(path, { method: 'POST', headers, body, keepalive });
    return response.ok ? await response.json() : { error: await response.text() };
  } catch {
    return { error: 'kata mark does not answer. Start it again, and keep this tab open.' };
  }
}

/** Shows under a field what is wrong with it, or nothing. Each choice is followed by a save. */
function tell(field, message = '', choices = {}) {
  const { input, note } = field;
  // The same note again would take its buttons from under the pointer or the focus.
  if (message !== (field.message ?? '')) {
    field.message = message;
    const buttons = Object.entries(choices).map(([textContent, choose]) => {
      const onclick = () => {
        choose();
        field.isDisputed = false;
        input.focus();
        void save(field);
      };
      return make('button', { textContent, onclick });
    });
    if (note.contains(document.activeElement)) input.focus();
    note.replaceChildren(...(message ? [make('span', { textContent: message }), ...buttons] : []));
    input.setAttribute('aria-invalid', String(message !== ''));
  }
  showStatus();
}

function showStatus() {
  const open = unsaved();
  if (open.some(({ message }) => message)) say('Not saved', 'bad');
  else if (open.length > 0) say('Saving…', 'none');
  else say('Saved', 'good');
}

function say(words, tone) {
  if (byId('status').textContent !== words)
    Object.assign(byId('status'), { textContent: words, className: tone });
}

// Moving on

/** Whether all is saved. If so the page stays inert, so that keys meant for the next student do not land here. */
async function settle() {
  main.inert = true;
  await saveAll();
  const [stuck] = unsaved();
  if (!stuck) return true;
  main.inert = false;
  reveal(stuck.input);
  return false;
}

async function follow(link) {
  if (!link || main.inert) return;
  if (link.hasAttribute('href')) {
    if (await settle()) location.assign(link.href);
    return;
  }
  await saveAll();
  if (unsaved().length === 0) say(`Saved. ${link.title}`, 'good');
}

async function finish() {
  if (!(await settle())) return;
  const { error, problem } = await post('/finish', {});
  main.inert = false;
  if (error) return say(error, 'bad');
  const words = problem
    ? `Your edits are kept, but the import files are out of date. ${problem}`
    : 'Everything is saved. You can close this tab.';
  const card = make('div', { className: 'card farewell', tabIndex: -1 });
  card.append(make('h1', { textContent: 'Finished' }), make('p', { textContent: words }));
  fields.clear();
  document.body.replaceChildren(card);
  card.focus();
}

function reveal(element) {
  element?.closest('details')?.setAttribute('open', '');
  element?.focus();
  // Points are typed over; a comment is added to.
  if (element?.matches('input')) element.select();
  else element?.setSelectionRange?.(element.value.length, element.value.length);
}

// Lines

const linesBeside = (line) => all(':scope > :is(span, mark)', line.parentElement);

function commentOn(line) {
  if (!line.nextElementSibling?.matches('.field')) {
    const template = byId('new-comment');
    const box = document.importNode(template.content.firstElementChild, true);
    const number = linesBeside(line).indexOf(line) + 1;
    const input = box.querySelector('textarea');
    box.querySelector('label span').textContent = `Comment on line ${number}`;
    input.dataset.edit = JSON.stringify({
      ...JSON.parse(input.dataset.edit),
      ...JSON.parse(line.closest('[data-target]').dataset.target),
      kata: line.closest('[data-kata]').dataset.kata,
      file: line.closest('[data-file]').dataset.file,
      line: number,
      code: Array.from(line.textContent.trim()).slice(0, Number(template.dataset.longest)).join('').trim(),
    });
    line.after(box);
    watch(input);
  }
  reveal(line.nextElementSibling.querySelector('textarea'));
}

function dropIfEmpty(field) {
  const box = field.input.closest('.code > .field');
  if (!box || field.input.value.trim() !== '' || isUnsaved(field) || box.contains(document.activeElement))
    return;
  fields.delete(field.input);
  box.remove();
}

function leaveField(input) {
  let line = input.closest('.code > .field');
  while (line?.matches('.field')) line = line.previousElementSibling;
  if (line) line.focus();
  else input.blur();
}

// Keys

const lines = all(LINES);
let lastLine = lines.find((line) => line.matches('mark')) ?? lines[0];

const LETTERS = {
  n: () => follow(byId('next')),
  p: () => follow(byId('previous')),
  t: () => follow(byId('to-mark')),
  c: () => reveal(lastLine),
  m: () => reveal(document.querySelector('#fields [data-edit]')),
  s: () => reveal(document.querySelector('#students [aria-current]')),
};
const STEPS = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15, Home: -Infinity, End: Infinity };

/** What a key does, if it is ours. */
function actionOf({ key, target, ctrlKey, metaKey, altKey, shiftKey, isComposing }) {
  if (altKey || isComposing) return undefined;
  if (ctrlKey || metaKey) {
    // On a link it is the browser's way to a new tab.
    return key === 'Enter' && !target.closest('a') && LETTERS[shiftKey ? 'p' : 'n'];
  }
  if (fields.has(target)) {
    if (key === 'Escape') return () => leaveField(target);
    const inputs = all('#fields [data-edit]');
    return key === 'Enter' && target.matches('input') && (() => reveal(inputs[inputs.indexOf(target) + 1]));
  }
  if (target.matches(LINES) && (key === 'Enter' || key === ' ')) return () => commentOn(target);
  const rows = target.matches(LINES) ? lines : target.matches('#students a') && all('#students a');
  if (rows && key in STEPS)
    return () => reveal(rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(target) + STEPS[key]))]);
  return LETTERS[key.toLowerCase()];
}

// Each file is one Tab stop, at the line that was last chosen.
for (const listing of all('[data-target] .code')) {
  for (const [index, line] of linesBeside(listing.firstElementChild).entries()) {
    const ariaLabel = `Line ${index + 1}: ${line.textContent}`;
    Object.assign(line, { tabIndex: index === 0 ? 0 : -1, role: 'button', ariaLabel });
  }
}
document.addEventListener('focusin', ({ target }) => {
  if (!target.matches(LINES)) return;
  target.parentElement.querySelector('[tabindex="0"]').tabIndex = -1;
  target.tabIndex = 0;
  lastLine = target;
});
document.addEventListener('keydown', (event) => {
  const action = actionOf(event);
  if (!action) return;
  event.preventDefault();
  void action();
});
document.addEventListener('click', (event) => {
  const { target, ctrlKey, metaKey, shiftKey } = event;
  if (target.id === 'finish') void finish();
  else if (target.matches(LINES) && getSelection().isCollapsed) commentOn(target);
  else if (target.closest('nav a') && !(ctrlKey || metaKey || shiftKey)) {
    event.preventDefault();
    void follow(target.closest('a'));
  }
  fields.forEach(dropIfEmpty);
});
document.addEventListener('visibilitychange', () => document.hidden && saveAll());
addEventListener('pagehide', saveAll);
addEventListener('beforeunload', (event) => {
  if (unsaved().length === 0) return;
  void saveAll();
  event.preventDefault();
});
// A page that the browser kept for Back is inert, and its values may be old.
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

all('[data-edit]').forEach(watch);
if (fields.size > 0) showStatus();
const shown = document.querySelector('#students [aria-current]');
if (shown) shown.parentElement.scrollTop = shown.offsetTop - shown.parentElement.clientHeight / 2;
LETTERS.m();
