// The manual's menu button and search.
const MAX_RESULTS = 8;
const [query, results] = ['query', 'results'].map((id) => document.getElementById(id));
const drawer = document.querySelector('stack-drawer');
let loading;

document.getElementById('open-menu').onclick = () => drawer.show();
drawer.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });

async function loadIndex() {
  const [{ default: MiniSearch }, response] = await Promise.all([
    import('./minisearch.js'),
    fetch(new URL('search.json', import.meta.url)),
  ]);
  const index = new MiniSearch({
    fields: ['heading', 'text'],
    storeFields: ['heading', 'title'],
    searchOptions: { boost: { heading: 4 }, prefix: true, combineWith: 'AND' },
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

query.oninput = async () => {
  const index = await (loading ??= loadIndex()).catch(() => (loading = undefined));
  const found = index?.search(query.value).slice(0, MAX_RESULTS) ?? [];
  const [status, list] = results.children;
  results.hidden = !query.value.trim();
  status.textContent = index
    ? found.length
      ? 'Best matches'
      : 'Nothing found'
    : 'The search could not be loaded.';
  list.replaceChildren(...found.map(rowFor));
};

query.addEventListener('keydown', ({ key }) => {
  if (key === 'Enter') results.querySelector('a')?.click();
});

addEventListener('click', ({ target }) => {
  if (target !== query) results.hidden = true;
});
