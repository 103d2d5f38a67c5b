import Framework7 from 'framework7';

document.body.innerHTML =
  '<div id="app" style="--f7-page-transition-duration: 300ms"><div class="view"></div></div>';
// The iOS transition is the slide.
const app = new Framework7({ el: '#app', theme: 'ios' });
const browserHistory = location.pathname.endsWith('history');
const { router } = app.views.create('.view', {
  loadInitialPage: false,
  browserHistory,
  browserHistoryOnLoad: false,
});
let serial = 0;

async function whenIn(go) {
  while (!router.allowPageChange) await new Promise(requestAnimationFrame);
  const arrived = new Promise((resolve) => router.once('pageAfterIn', resolve));
  go();
  await arrived;
}

window.contender = {
  createPage: () =>
    Object.assign(document.createElement('div'), {
      className: 'page',
      innerHTML: '<div class="page-content"></div>',
    }),
  push(el, animate) {
    const path = `/${++serial}`;
    router.routes.push({ path, el });
    return whenIn(() => router.navigate(path, { animate }));
  },
  async pop(animate) {
    await whenIn(() => (browserHistory ? history.back() : router.back({ animate })));
    router.routes.pop();
  },
};
