// A page may arrive in pieces, and a toolbar looks at its view between them.
import { it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';

/** What follows the bar is sent once the view has been looked at. */
const BODIES = {
  'the first page of a swipe view': `<swipe-view id="view"><template><p>Half| and whole</p></template></swipe-view>`,
  'a later page of a switch view': `<switch-view id="view" current-index="2"><p>One</p><p>T|wo</p>
    <template><p>Half and whole</p></template></switch-view>`,
  'the initial item of a stack': `<stack-view id="view" initial-item="#home"></stack-view>
    <template id="home"><p>Half| and whole</p></template>`,
};
const HEAD = `<!doctype html>${WATCH_PROBLEMS}<script src="/dist/all.min.js"></script>
  <stack-toolbar for="view"></stack-toolbar><script>
    const timer = setInterval(() => {
      if (!window.view) return;
      clearInterval(timer);
      void view.currentItem;
      fetch('/rest');
    });
  </script>`;

let sendRest;
const pages = {
  '/rest': (response) => (sendRest(), response.end()),
  '/stack': (response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(`<!doctype html>
      <script src="/dist/all.min.js"></script><stack-view id="view"><p id="a">One</p><script>
        log = [];
        addEventListener('activated', ({ item }) => log.push(item.id), true);
        // The stack looks at itself in the task after its own observer.
        new ResizeObserver(() => setTimeout(() => fetch('/rest'))).observe(view);
      </script>`);
    sendRest = () => response.writableEnded || response.end('<p id="b">Two</p></stack-view>');
  },
  '/page': (response, _path, { searchParams }) => {
    const [start, rest] = BODIES[searchParams.get('name')].split('|');
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(HEAD + start);
    sendRest = () => response.end(rest);
  },
};

inEachBrowser('a page that arrives in pieces', pages, (context) => {
  const skip = context.name === 'webkit' && 'it draws no frame for so little of a document';
  it('activates only the last child of a stack that nobody has asked', { skip }, async () => {
    await context.browser.open(`${context.origin}/stack`);
    await context.browser.expect(() => log, ['b']);
  });

  for (const name of Object.keys(BODIES)) {
    it(`shows all of ${name}`, async () => {
      await context.browser.open(`${context.origin}/page?${new URLSearchParams({ name })}`);
      await context.browser.expect(
        () => [view.currentItem.textContent, problems],
        ['Half and whole', []],
      );
    });
  }
});
