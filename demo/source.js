const SHARED = ['shared/editing.js', 'shared/store.js', 'shared/dom.js'];
const FILES = {
  playground: ['playground/index.html', 'playground/playground.js'],
  postcards: ['postcards/index.html', 'postcards/postcards.js', ...SHARED],
  orders: ['orders/index.html', 'orders/orders.js', ...SHARED, 'shared/session.js'],
  wizard: ['wizard/index.html', 'wizard/wizard.js', 'shared/store.js'],
  tabs: ['tabs/index.html', 'tabs/tides.js'],
  destinations: ['destinations/index.html', 'destinations/destinations.js', 'shared/session.js'],
  drawer: ['drawer/index.html', 'drawer/drawer.js', 'shared/session.js'],
  gallery: ['gallery/index.html', 'gallery/buttons.html', 'gallery/inputs.html'],
};

async function show(names) {
  for (const name of names) {
    const text = await fetch(name).then(
      (response) => response.text(),
      () => 'This file could not be read. Serve the demo with npm start.',
    );
    document.querySelector('main').append(fill('file', { name, text }));
  }
}

const app = location.search.slice(1);
show(Object.hasOwn(FILES, app) ? FILES[app] : FILES.playground);
