import { pictureOf } from './art.js';
import { cards, incoming } from './cards.js';

const TABS = {
  all: { title: 'Postcards' },
  starred: { title: 'Starred', empty: 'Star a postcard, and it shows here.' },
};
const router = document.getElementById('router');
/** Each tab's filter lists the kinds and the times that it lets through. An empty list allows all. */
const noFilter = () => ({ kind: [], time: [] });
const store = createStore('postcards', {
  cards,
  incoming,
  filters: { all: noFilter(), starred: noFilter() },
});
const cardOf = (id) => store.data.cards.find((card) => `${card.id}` === `${id}`);

function listedIn(tab) {
  const { kind, time } = store.data.filters[tab];
  const allows = (list, value) => !list.length || list.includes(value);
  return store.data.cards.filter(
    (card) =>
      allows(kind, card.kind) &&
      allows(time, card.isNight ? 'night' : 'day') &&
      (tab === 'all' || card.isStarred),
  );
}

/** The same key on two pages is all that it takes for a picture to move from one to the other. */
function showPicture(image, card) {
  if (!image.src) image.src = pictureOf(card);
  image.dataset.stackShared = `card-${card.id}`;
}

function drawTiles(page, tab, listed) {
  drawList(page.querySelector('.tiles'), listed, 'tile', (link, card) => {
    writeIn(link, card).href = `#/${tab}/${card.id}`;
    showPicture(link.querySelector('img'), card);
  });
}

/** Stands in for a server. */
async function fetchCards() {
  await new Promise((resolve) => setTimeout(resolve, 700));
  const [arrived] = store.data.incoming;
  if (arrived) store.change((data) => data.cards.unshift(data.incoming.shift()));
  return arrived ? `“${arrived.name}” has arrived.` : 'The letterbox is empty.';
}

function gridPage(tab) {
  const page = fill('grid-page', TABS[tab]);
  const [link, status] = ['.filter', '[role=status]'].map((one) => page.querySelector(one));
  const refresh = async () => (status.textContent = await fetchCards());
  link.href = `#/${tab}/filter`;
  page.addEventListener('refresh', (event) => event.waitUntil(refresh()));
  page.querySelector('[name=refresh]').onclick = refresh;
  page.querySelector('[name=clear]').onclick = () =>
    store.change(({ filters }) => (filters[tab] = noFilter()));
  return store.keepDrawn(page, ({ filters }) => {
    const chosen = Object.values(filters[tab]).flat().join(', ');
    drawTiles(page, tab, listedIn(tab));
    writeIn(page, {
      filter: `Only ${chosen}`,
      empty: chosen ? 'No postcards match.' : TABS[tab].empty,
    });
    page.querySelector('.filtered').hidden = !chosen;
    link.classList.toggle('on', !!chosen);
  });
}

function cardPage(card, tab) {
  const { id, kind } = card;
  const page = fill('card-page', { title: kind });
  const star = page.querySelector('.star');
  showPicture(page.querySelector('img'), card);
  page.querySelector('.edit').href = `#/${tab}/${id}/edit`;
  page.querySelector('.enlarge').href = `#/${tab}/${id}/picture`;
  star.onclick = () => store.change(() => (cardOf(id).isStarred = !cardOf(id).isStarred));
  return store.keepDrawn(page, ({ cards }) => {
    star.setAttribute('aria-pressed', cardOf(id).isStarred);
    writeIn(page.querySelector('header'), cardOf(id));
    drawTiles(
      page,
      tab,
      cards.filter((other) => other.id !== id && other.kind === kind),
    );
  });
}

function picturePage(card) {
  const page = fill('picture-page', { title: card.name });
  showPicture(page.querySelector('img'), card);
  return page;
}

function editorPage(card) {
  const page = fill('editor-page');
  return editIn(page, card, (values) => {
    store.change(() => Object.assign(cardOf(card.id), values));
    StackView.of(page).pop();
  });
}

function filterPage(tab) {
  const form = fill('filter-page');
  form.addEventListener('change', () => {
    const chosen = new FormData(form);
    store.change(
      ({ filters }) =>
        (filters[tab] = { kind: chosen.getAll('kind'), time: chosen.getAll('time') }),
    );
  });
  return store.keepDrawn(form, ({ filters }) => {
    for (const box of form.querySelectorAll('input'))
      box.checked = filters[tab][box.name].includes(box.value);
    form.querySelector('button').textContent = `Show ${listedIn(tab).length}`;
  });
}

router.routes = Object.keys(TABS).flatMap((tab) => {
  /** Wraps a page that is about a card, which the URL may get wrong. */
  const about =
    (create) =>
    ({ params }) =>
      cardOf(params.id) ? create(cardOf(params.id), tab) : fill('missing-page');
  return [
    { path: `/${tab}`, page: () => gridPage(tab) },
    { path: `/${tab}/filter`, page: () => filterPage(tab), parent: `/${tab}`, present: 'sheet' },
    { path: `/${tab}/:id`, page: about(cardPage), parent: `/${tab}` },
    {
      path: `/${tab}/:id/picture`,
      page: about(picturePage),
      parent: `/${tab}/:id`,
      present: 'full',
    },
    { path: `/${tab}/:id/edit`, page: about(editorPage), parent: `/${tab}/:id`, present: 'dialog' },
  ].map((route) => ({ ...route, stack: tab }));
});
