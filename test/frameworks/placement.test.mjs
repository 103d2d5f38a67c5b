// Menus that a script places on the document, over a sheet. The same menu with no sheet is the measure.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce } from '../support/make-once.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);

const LAYOUTS = {
  'nothing positioned': '',
  'a positioned html': 'html { position: relative }',
  'a positioned body': 'body { position: relative; margin: 40px 100px; border: 5px solid }',
  'a positioned portal': '#portal { position: relative; margin-left: 30px }',
};
const SCRIPTS = [
  'bootstrap/dist/js/bootstrap.bundle.js',
  '@floating-ui/core/dist/floating-ui.core.umd.js',
  '@floating-ui/dom/dist/floating-ui.dom.umd.js',
];
const pages = {
  '/page/': (response, path) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>
      <title>Placement</title><script src="/dist/all.min.js"></script>
      ${SCRIPTS.map((file) => `<script src="/${HERE}/node_modules/${file}"></script>`).join('')}
      <style>
        ${Object.values(LAYOUTS)[path.split('/')[2]]}
        #anchor { position: fixed; top: 300px; left: 300px; width: 40px; height: 20px }
        .menu { position: absolute; width: 100px; height: 50px; background: #fff }
      </style>
      <stack-view id="stack" style="height: 2000px"><section>List</section></stack-view>
      <template id="sheet"><section data-stack-present="sheet">Form</section></template>
      <b id="anchor"></b><div id="portal"></div>`),
};

/** Runs in the page: opens a menu on each side in each way, and returns where they stand. */
async function placeMenus() {
  const frame = () => new Promise(requestAnimationFrame);
  const setPlace = (menu, x, y) => Object.assign(menu.style, { left: `${x}px`, top: `${y}px` });
  const add = () =>
    portal.appendChild(Object.assign(document.createElement('div'), { className: 'menu' }));
  const WAYS = {
    popper(placement) {
      const template = '<div class="menu"><div class="tooltip-inner"></div></div>';
      const options = { placement, template, title: 'Menu', container: portal, animation: false };
      new bootstrap.Tooltip(anchor, options).show();
    },
    async floatingUi(placement) {
      const menu = add();
      await frame();
      const { x, y } = await FloatingUIDOM.computePosition(anchor, menu, { placement });
      setPlace(menu, x, y);
    },
    byHand: () => setPlace(add(), 150, 400),
  };
  const places = {};
  scrollTo(0, 200);
  for (const [way, open] of Object.entries(WAYS)) {
    for (const placement of ['top', 'right', 'bottom', 'left']) {
      await open(placement);
      await frame();
      const { x, y } = portal.lastChild.getBoundingClientRect();
      places[`${way} ${placement}`] = [x, y].map(Math.round);
      bootstrap.Tooltip.getInstance(anchor)?.dispose();
      portal.replaceChildren();
    }
  }
  return places;
}

inEachBrowser('a menu over a sheet', pages, (context) => {
  Object.keys(LAYOUTS).forEach((layout, index) => {
    it(`stands where it would with no sheet, with ${layout}`, async () => {
      const { browser, origin } = context;
      await browser.open(`${origin}/page/${index}`);
      await browser.find('List', 'section');
      const expected = await browser.evaluate(placeMenus);
      await browser.evaluate(() => void stack.push('#sheet', 'immediate'));
      assert.deepEqual(await browser.evaluate(placeMenus), expected);
    });
  });
});
