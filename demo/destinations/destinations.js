const router = document.querySelector('stack-router');
const destinations = document.getElementById('destinations');
const store = createStore('destinations');

keepFields(destinations, store);
requireSignIn(router, store, (url) => url.startsWith('/profile'), '/profile');

// A destination is made on first use, and its pages' events stop at its stack.
const onActivating = ({ target }) => target.matches('.searchable') && searchRows(router, target);
destinations.addEventListener('activating', onActivating, true);
