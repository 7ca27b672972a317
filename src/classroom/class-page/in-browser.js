// Runs in index.html as it is. All markup was built, and escaped, when the page was written.
const byId = (id) => document.getElementById(id);
const dialog = document.querySelector('dialog');
const marks = document.querySelector('#marks tbody');
const rows = [...marks.rows];
const collator = new Intl.Collator(undefined, { numeric: true });
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const findable = new Map(rows.map((row) => [row, plain(row.dataset.find)]));

/** The row whose panel is open. */
let openRow;
/** The students who failed one check, while only they are shown. */
let only;

async function unpack(id) {
  const bytes = Uint8Array.from(atob(byId(id).textContent), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).text();
}

async function open(row, kata) {
  openRow = row;
  const markup = await unpack(row.querySelector('[data-panel]').dataset.panel);
  if (openRow !== row) return;
  byId('panel').innerHTML = markup;
  for (const button of dialog.querySelectorAll('[data-step]')) {
    button.setAttribute('aria-disabled', String(!neighbour(Number(button.dataset.step))));
  }
  if (!dialog.open) dialog.showModal();
  byId('panel').scrollTop = 0;
  const section = [...dialog.querySelectorAll('details')].find(({ dataset }) => dataset.kata === kata);
  if (!section) return;
  section.open = true;
  section.scrollIntoView();
}

function neighbour(step) {
  const shown = [...openRow.parentElement.rows].filter(({ hidden }) => !hidden);
  return shown[shown.indexOf(openRow) + step];
}

function filter() {
  const words = plain(byId('find').value).split(/\s+/);
  for (const row of rows) {
    const wanted = !only || only.places.has(row.dataset.place);
    row.hidden = !(wanted && words.every((word) => findable.get(row).includes(word)));
  }
  const shown = rows.filter(({ hidden }) => !hidden).length;
  const narrowed = only || shown < rows.length;
  byId('showing').textContent = narrowed ? `${shown} of ${rows.length}${only ? ` ${only.why}` : ''}` : '';
  byId('show-all').hidden = !narrowed;
}

function showOnly(some) {
  only = some;
  byId('find').value = '';
  filter();
  byId('find').focus();
  byId('marks').scrollIntoView();
}

function sort(head) {
  const sign = head.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of head.parentElement.cells) other.removeAttribute('aria-sort');
  head.setAttribute('aria-sort', sign === 1 ? 'ascending' : 'descending');
  const compare = (a, b) =>
    head.cellIndex === 0
      ? collator.compare(a.textContent, b.textContent)
      : (a.dataset.points ?? 0) - (b.dataset.points ?? 0);
  marks.replaceChildren();
  marks.append(...rows.toSorted((a, b) => sign * compare(a.cells[head.cellIndex], b.cells[head.cellIndex])));
}

document.addEventListener('click', ({ target }) => {
  const { panel, kata, step, only: places, why } = target.dataset;
  if (target === dialog || target.id === 'close') dialog.close();
  else if (panel || (kata && marks.contains(target))) void open(target.closest('tr'), kata);
  else if (step && neighbour(Number(step))) void open(neighbour(Number(step)));
  else if (places) showOnly({ places: new Set(places.split(' ')), why });
  else if (target.id === 'show-all') showOnly(undefined);
  else if ('sort' in target.dataset) sort(target.closest('th'));
});
byId('find').addEventListener('input', filter);
dialog.addEventListener('close', () => openRow.querySelector('[data-panel]').focus());
