// The overlays of four UI kits, over a sheet and a dialog. The same form as a plain page is the measure.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce, makeOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const { buildApps } = await import('./build.mjs');
await makeOnce('kits', async () => {
  await buildApps(['kits-react.tsx', 'kits-vue.ts'], []);
});

const BOOTSTRAP = `/${HERE}/node_modules/bootstrap/dist`;
const BODIES = {
  mui: `<div id="root"></div><script type="module" src="/${HERE}/build/kits-react.js"></script>`,
  get radix() {
    return this.mui;
  },
  element: `<link rel="stylesheet" href="/${HERE}/build/kits-vue.css"><div id="root"></div>
    <script type="module" src="/${HERE}/build/kits-vue.js"></script>`,
  bootstrap: `<link rel="stylesheet" href="${BOOTSTRAP}/css/bootstrap.css"><script src="/dist/all.min.js"></script>
    <div class="clipped"><button id="outside">Outside</button><stack-view id="stack">
      <section><button id="open" onclick="stack.push('#form').dataset.stackPresent = present">Open</button></section>
    </stack-view></div>
    <template id="form"><section class="form">
      <div class="dropdown"><button id="menu" data-bs-toggle="dropdown">Menu</button>
        <ul class="dropdown-menu"><li><button class="dropdown-item" onclick="note('menu')">Choose</button></li></ul></div>
      <button id="picker" onclick="pick(this)">Pick</button>
      <button id="confirmation" data-bs-toggle="modal" data-bs-target="#question">Ask</button>
      <button id="toast" onclick="new bootstrap.Toast('.toast', { autohide: false }).show()">Toast</button>
    </section></template>
    <main><p>Text of the layout</p>
      <div class="modal fade" id="question" tabindex="-1"><div class="modal-dialog"><div class="modal-content">
        <button data-bs-dismiss="modal" onclick="note('confirmation')">Choose</button></div></div></div></main>
    <div class="toast-container position-fixed bottom-0 end-0 p-3"><div class="toast" role="alert">
      <button data-bs-dismiss="toast" onclick="note('toast')">Choose</button></div></div>
    <script src="${BOOTSTRAP}/js/bootstrap.bundle.js"></script>
    <script>
      // Bootstrap has no picker, but the popover that one is made from.
      function pick(opener) {
        const content = Object.assign(document.createElement('button'), { textContent: 'Choose' });
        const popover = bootstrap.Popover.getOrCreateInstance(opener, { content, html: true, trigger: 'manual' });
        content.onclick = () => (note('picker'), popover.hide());
        popover.show();
      }
    </script>`,
};
/** Radix has no look of its own. This one is in layers, as Tailwind's is. */
const STYLE = `@layer base, utilities;
  @layer utilities {
    .middle { position: fixed; top: 50%; left: 50%; width: 300px; translate: -50% -50% }
    .corner { position: fixed; right: 0; bottom: 0; padding: 16px; list-style: none }
    .scrim { position: fixed; inset: 0; background: #0008 }
  }
  .card { padding: 8px; border: 1px solid; background: #fff }
  .clipped { overflow: clip; transform: translateX(0); width: 700px }
  .form { min-height: 460px; padding: 30px 16px }
  stack-view { height: 400px; --stack-duration: 30ms }`;
const pages = Object.fromEntries(
  Object.keys(BODIES).map((kit) => [
    `/${kit}/`,
    (response, path) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>
        <title>Kit</title>${WATCH_PROBLEMS}<style>${STYLE}</style>
        <script>var present = '${path.split('/')[2]}', notes = [], note = (text) => notes.push(text)</script>${BODIES[kit]}`),
  ]),
);

/** For each overlay, the keys that open it and then those that choose in it. */
const KEYS = {
  mui: {
    select: ['Enter', 'ArrowDown Enter'],
    menu: ['Enter', 'Enter'],
    picker: ['Enter', 'Tab Enter'],
    confirmation: ['Enter', 'Enter'],
    toast: ['Enter', 'Tab Enter'],
  },
  radix: {
    select: ['Enter', 'ArrowDown Enter'],
    menu: ['Enter', 'Enter'],
    picker: ['Enter', 'Enter'],
    confirmation: ['Enter', 'Enter'],
    toast: ['Enter', 'F8 Tab Tab Enter'],
  },
  element: {
    select: ['ArrowDown', 'ArrowDown Enter'],
    menu: ['Enter', 'Enter'],
    picker: ['ArrowDown', 'Enter'],
    confirmation: ['Enter', 'Enter'],
    toast: ['Enter', 'Tab Enter'],
  },
  bootstrap: {
    menu: ['Enter', 'ArrowDown Enter'],
    picker: ['Enter', 'Tab Tab Tab Enter'],
    confirmation: ['Enter', 'Tab Enter'],
    toast: ['Enter', 'Tab Enter'],
  },
};

/** Runs in the page: where "Choose" is at rest and on top, or false if it is not on show. */
async function findChoice() {
  for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
  const isMoving = ({ playState, effect }) =>
    playState === 'running' && effect.getTiming().iterations < Infinity;
  if (document.getAnimations().some(isMoving)) return null;
  const choice = [...document.querySelectorAll('body *')].findLast(
    (element) =>
      [...element.childNodes].some(({ data }) => data?.trim() === 'Choose') &&
      element.checkVisibility({ visibilityProperty: true }),
  );
  if (!choice) return false;
  const { left, top, width, height } = choice.getBoundingClientRect();
  const point = [left + width / 2, top + height / 2];
  const hit = document.elementFromPoint(...point);
  return hit?.textContent.trim() === 'Choose'
    ? point
    : `${present}: under ${hit?.cloneNode().outerHTML}`;
}

inEachBrowser('a UI kit', pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const seeChoice = () => expect(findChoice, Array.isArray);
  const seeNoChoice = () => expect(findChoice, false);
  const openerOf = (name) => `#${name}, .${name}`;
  const pressAll = async (keys) => {
    for (const key of keys.split(' ')) await context.browser.press(key).then(() => run(findChoice));
  };
  async function open(kit, present) {
    await context.browser.open(`${context.origin}/${kit}/${present}`);
    await context.browser.click('Open');
    await expect(() => [stack.depth, stack.busy], [2, false]);
  }
  const pointAt = (name) => context.browser.find('', openerOf(name));
  const byPointer = (tap) => async (name) => {
    await tap(await pointAt(name));
    await tap(await seeChoice());
  };
  const WAYS = {
    mouse: byPointer((point) => context.browser.mouse('click', ...point)),
    finger: byPointer(async ([x, y]) => {
      for (const [type, touchPoints] of [
        ['touchStart', [{ x, y }]],
        ['touchEnd', []],
      ])
        await context.browser.devtools('Input.dispatchTouchEvent', { type, touchPoints });
    }),
    async keyboard(name, [opening, choosing]) {
      await run((selector) => document.querySelector(selector).focus(), openerOf(name));
      await pressAll(opening);
      await seeChoice();
      await pressAll(choosing);
    },
  };

  for (const [kit, overlays] of context.sample(KEYS, context.name === 'webkit' ? 'mui' : 'radix')) {
    describe(kit, () => {
      for (const [way, use] of context.sample(WAYS, 'mouse', 'keyboard')) {
        const skip =
          way === 'finger' && context.name !== 'chromium' && 'needs the DevTools protocol';
        it(`has its overlays used by ${way}, as in a page`, { skip }, async () => {
          const results = [];
          const triesDialog = process.env.LONG || (context.isComplete && way === 'mouse');
          for (const present of ['false', 'sheet', ...(triesDialog ? ['dialog'] : [])]) {
            await open(kit, present);
            for (const [name, keys] of Object.entries(overlays)) {
              await use(name, keys);
              await expect((name) => notes.at(-1) === name || `${present}: no ${name}`, true, name);
              await seeNoChoice();
            }
            results.push(await run(() => [notes, stack.depth, problems]));
          }
          for (const result of results.slice(1)) assert.deepEqual(result, results[0]);
        });
      }

      it('lets a sheet be used over its own modal, which is whole again afterwards', async () => {
        const { browser } = context;
        const countHidden = () => document.querySelectorAll('[aria-hidden=true]').length;
        await open(kit, 'false');
        await browser.mouse('click', ...(await pointAt('confirmation')));
        await seeChoice();
        const hidden = await run(countHidden);
        await run(() => {
          const sheet = document.createElement('section');
          sheet.innerHTML = '<input id="field"><button data-stack-back>Done</button>';
          stack.push(sheet).dataset.stackPresent = 'sheet';
        });
        await browser.mouse('click', ...(await pointAt('field')));
        await browser.type('Text');
        await expect(() => [field.value, !!field.closest('[aria-hidden=true]')], ['Text', false]);
        await browser.click('Done');
        await expect(() => [stack.depth, stack.busy], [2, false]);
        await expect(countHidden, hidden);
        await browser.mouse('click', ...(await seeChoice()));
        await seeNoChoice();
        await expect(() => [notes, !!stack.closest('[aria-hidden]')], [['confirmation'], false]);
      });

      it('closes only an overlay on Escape or a press elsewhere, and leaves nothing behind', async () => {
        await open(kit, 'sheet');
        const dismissals = [
          () => context.browser.press('Escape'),
          () => context.browser.mouse('click', 20, 300),
        ];
        // These wait for their own button.
        const isKept = (name) => name === 'toast' || `${kit} ${name}` === 'bootstrap picker';
        for (const name of Object.keys(overlays).filter((name) => !isKept(name))) {
          // An alert dialog of Radix stays open on a press elsewhere.
          for (const dismiss of dismissals.slice(
            0,
            `${kit} ${name}` === 'radix confirmation' ? 1 : 2,
          )) {
            await context.browser.mouse('click', ...(await pointAt(name)));
            await seeChoice();
            await dismiss();
            await seeNoChoice();
            assert.equal(await run(() => stack.depth), 2, `${name}: ${dismiss}`);
          }
        }
        const reached = new Set();
        for (let presses = 0; presses < 8; presses++) {
          await context.browser.press('Shift', 'Tab');
          reached.add(await run(() => document.activeElement.id));
        }
        assert.deepEqual([reached.has('outside'), reached.has('open')], [false, false]);
        // Focus may have opened a picker on its way.
        await context.browser.mouse('click', 400, 590);
        await seeNoChoice();
        await context.browser.mouse('click', 20, 300);
        await expect(
          () => [stack.depth, document.querySelectorAll('[inert],[data-_stack-raised]').length],
          [1, 0],
        );
      });
    });
  }
});
