const MAIL = {
  inbox: [
    ['Timber yard', 'Your oak boards are ready', '09:12', 25],
    ['Library', 'Two books are due on Friday', '08:40', 200],
    ['Cycling club', 'Sunday’s route has changed', 'Mon', 160],
    ['Print shop', 'The proofs are attached', 'Mon', 320],
  ],
  starred: [['Rail tickets', 'Coach C, seat 41', 'Sat', 243]],
  sent: [
    ['Timber yard', 'Can you plane them to 18 mm?', 'Fri', 25],
    ['Print shop', 'Artwork for the poster', 'Thu', 320],
  ],
  archive: [['Water board', 'Your yearly statement', 'Mar', 190]],
};

const router = document.querySelector('stack-router');
const store = createStore('drawer');
keepFields(document.getElementById('folders'), store);
requireSignIn(router, store, (url) => url.startsWith('/archive'), '/archive');

const pathOf = (folder) => (folder === 'inbox' ? '/' : `/${folder}`);

function describe([title, subject, time, hue]) {
  return { title, subject, time, hue, initial: title[0] };
}

function folderPage(folder, query) {
  const page = fill('folder', { title: folder[0].toUpperCase() + folder.slice(1) });
  const rows = MAIL[folder].map((message, index) => {
    const row = fill('row', describe(message));
    row.href = `#/${folder}/${index + 1}`;
    return row;
  });
  page.querySelector('.list').append(...rows);
  searchRows(router, Object.assign(page, { query }));
  return page;
}

function messagePage(folder, number) {
  const message = MAIL[folder][number - 1];
  return fill('message', message ? describe(message) : { title: 'No such message' });
}

const routes = Object.keys(MAIL).flatMap((folder) => [
  { path: pathOf(folder), stack: folder, page: ({ query }) => folderPage(folder, query) },
  {
    path: `/${folder}/:number`,
    stack: folder,
    parent: pathOf(folder),
    page: ({ params }) => messagePage(folder, params.number),
  },
]);

router.routes = [...routes, { path: '/sign-in', stack: 'archive', page: '#sign-in' }];

for (const button of document.querySelectorAll('.menu'))
  button.onclick = () => document.getElementById('drawer').show();
