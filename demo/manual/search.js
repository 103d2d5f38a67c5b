const MAX_RESULTS = 8;
/** What readers type, and the manual's word for it. */
const SYNONYMS = {
  login: 'sign',
  log: 'sign',
  signin: 'sign',
  auth: 'sign',
  authentication: 'sign',
  logout: 'sign out',
  signout: 'sign out',
  address: 'url',
  hero: 'shared element',
  navbar: 'toolbar',
  theme: 'colour',
  color: 'colour',
};
const [query, results] = ['query', 'results'].map((id) => document.getElementById(id));
const [status, list] = results.children;
let loading;
let searching;

/** "swipe", "swipes" and "swiping" are one word. */
const stemOf = (word) => word.toLowerCase().replace(/(?<=\w{3})(ing|ed|es|e|s)$/, '');
const inOurWords = (text) =>
  text
    .toLowerCase()
    .replace(/\w+/g, (word) => (Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : word));

async function loadIndex() {
  const [{ default: MiniSearch }, response] = await Promise.all([
    import('./minisearch.js'),
    fetch(new URL('search.json', import.meta.url)),
  ]);
  const index = new MiniSearch({
    fields: ['heading', 'text'],
    storeFields: ['heading', 'title'],
    processTerm: stemOf,
    searchOptions: { boost: { heading: 4 }, prefix: true, fuzzy: 0.15, combineWith: 'AND' },
  });
  index.addAll(await response.json());
  return index;
}

function rowFor({ id, heading, title }) {
  const link = Object.assign(document.createElement('a'), { href: id, textContent: heading });
  link.append(Object.assign(document.createElement('small'), { textContent: title }));
  const row = document.createElement('li');
  row.append(link);
  return row;
}

async function search() {
  const index = await (loading ??= loadIndex()).catch(() => (loading = undefined));
  const found = index?.search(inOurWords(query.value)).slice(0, MAX_RESULTS) ?? [];
  results.hidden = !query.value.trim();
  status.textContent = found.length ? 'Best matches' : 'Nothing found';
  if (!index) status.textContent = 'The search could not be loaded.';
  list.replaceChildren(...found.map(rowFor));
}

query.oninput = () => (searching = search());

query.parentNode.addEventListener('keydown', async (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    results.hidden = !query.value.trim();
    const stops = [query, ...list.querySelectorAll('a')];
    stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
  } else if (event.key === 'Escape') {
    query.focus();
    results.hidden = true;
  } else if (event.key === 'Enter' && event.target === query) {
    await searching;
    list.querySelector('a')?.click();
  }
});

addEventListener('click', ({ target }) => {
  if (target !== query) results.hidden = true;
});
