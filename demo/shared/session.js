/**
 * Keeps some routes behind a sign-in, which returns to the page that was wanted, or else to `home`.
 * It needs a route `/sign-in`, whose page has a form.
 */
function requireSignIn(router, store, isPrivate, home) {
  router.addEventListener('beforenavigate', (event) => {
    const isSignIn = event.url.startsWith('/sign-in');
    if (store.data.user && isSignIn) event.redirect(home);
    else if (!store.data.user && !isSignIn && isPrivate(event.url))
      event.redirect(`/sign-in?${new URLSearchParams({ next: event.url })}`);
  });
  document.addEventListener('submit', (event) => {
    const form = event.target;
    if (!form.matches('.sign-in')) return;
    event.preventDefault();
    store.change((data) => (data.user = form.elements.user.value.trim()));
    try {
      router.navigate(form.closest('[data-stack-status]').query.next ?? home, { replace: true });
    } catch {
      // Anyone can write a link with a `next` that is no route.
      router.navigate(home, { replace: true });
    }
  });
}

/** Filters a page's rows by its search field, and keeps the text in the query as `q`. */
function searchRows(router, page) {
  const field = page.querySelector('[type=search]');
  const filter = () => {
    const text = field.value.trim().toLowerCase();
    for (const row of page.querySelectorAll('.row')) {
      row.hidden = !row.textContent.toLowerCase().includes(text);
    }
  };
  field.value = page.query?.q ?? '';
  field.oninput = () => {
    filter();
    router.setQuery({ q: field.value || null }, page);
  };
  filter();
  return filter;
}

Object.assign(window, { requireSignIn, searchRows });
