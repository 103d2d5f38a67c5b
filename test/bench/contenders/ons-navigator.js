import ons from 'onsenui/esm/index.js';
import 'onsenui/esm/elements/ons-navigator.js';
import 'onsenui/esm/elements/ons-page.js';

const navigator = document.body.appendChild(document.createElement('ons-navigator'));
// Takes ready-made pages, as the others do.
navigator.pageLoader = new ons.PageLoader(
  ({ page, parent }, done) => done(parent.appendChild(page)),
  (page) => page.remove(),
);
const options = (animate) => ({
  animation: animate ? 'slide-ios' : 'none',
  animationOptions: { duration: 0.3 },
});

window.contender = {
  createPage: () => document.createElement('ons-page'),
  push: (page, animate) => navigator.pushPage(page, options(animate)),
  pop: (animate) => navigator.popPage(options(animate)),
};
