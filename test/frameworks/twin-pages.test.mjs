import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundleModule } from '../support/bundle.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { installOnce } from '../support/make-once.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

const HERE = 'test/frameworks';
await installOnce(HERE);
const script = await bundleModule(`import './apps/twin-pages.js'`, HERE);

const pages = {
  '/app.js': (response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(script),
  '/app': `<!doctype html><title>Pages</title>${WATCH_PROBLEMS}
    <script src="/dist/all.min.js"></script><script type="module" src="/app.js"></script>
    <div id="holder"></div>`,
};

inEachBrowser("a framework's pages", pages, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const show = (names, tools = []) => run((state) => window.show(state), { names, tools });
  async function start(framework) {
    await context.browser.open(`${context.origin}/app`);
    await run(async (name) => {
      window.found = [];
      window.show = window.APPS[name](window.holder);
      await window.show({ names: ['one'], tools: [] });
      holder.insertAdjacentHTML(
        'beforebegin',
        '<stack-toolbar id="bar" for="stack"></stack-toolbar>',
      );
    }, framework);
  }

  for (const framework of ['react', 'vue']) {
    it(`have their own ids and radio buttons in ${framework}`, async () => {
      const choices = () =>
        [...document.querySelectorAll(':checked')].map(({ value }) => value).join('');
      await start(framework);
      await context.browser.click('', '[value=m]');
      await show(['one', 'two']);
      await context.browser.expect(choices, 'ms');
      await context.browser.click('', '[value=m]');
      await show(['one', 'two']);
      await context.browser.click('', '[value=s]');
      await context.browser.expect(choices, 'ms');
      await show(['one']);
      await context.browser.expect(choices, 'm');
      assert.deepEqual(await run(() => window.found), [
        'one',
        'two',
        ...(framework === 'react' ? ['one'] : []),
      ]);
    });
  }

  const tool = (text, tag = 'button') => [tag, text, 'tools'];
  const STEPS = [
    [[], tool('Edit')],
    [[], tool('Done')],
    [tool('Undo'), tool('Done')],
    [tool('Undo'), tool('Saved', 'i')],
    [[], tool('Saved', 'i')],
    [[], ['i', 'Saved']],
    [tool('Edit'), []],
    [[], []],
    [tool('Undo'), tool('Edit')],
  ];
  for (const framework of ['react', 'vue', 'lit']) {
    it(`have tools that ${framework} can add, change and remove`, async () => {
      await start(framework);
      const textsOf = (tools) => tools.map(([, text = '']) => text).join('');
      const texts = () => [bar.textContent, stack.get(0).textContent.trim()];
      for (const tools of STEPS) {
        await show(['one'], tools);
        const [lent, kept] = ['tools', undefined].map((slot) =>
          textsOf(tools.filter((one) => one[2] === slot)),
        );
        await context.browser.expect(texts, [lent, `${kept}one`]);
      }
      await show(['one', 'two'], STEPS.at(-1));
      await context.browser.expect(texts, ['UndoEdit', 'UndoEditone']);
      assert.deepEqual(await run(() => window.problems), []);
    });
  }
});
