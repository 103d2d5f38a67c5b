// Plays the same journeys in the Django admin with and without the library.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import { createProject, serveAdmin } from './django.mjs';
import { inComparableOrder, WATCH_CACHE } from './twins.mjs';

const inHead = (layout, markup) =>
  layout.replace('<head>', `<head>${WATCH_PROBLEMS}${WATCH_CACHE}${markup}`);
const LAYOUTS = {
  plain: (layout) => inHead(layout, ''),
  documents: (layout) => inHead(layout, '<script src="/static/documents.min.js"></script>'),
  site: (layout) =>
    inHead(layout, '<script src="/static/all.min.js"></script>')
      .replace(
        '<div id="container">',
        '<stack-router for="app" mode="site"></stack-router><stack-view id="app" flow>$&',
      )
      .replace('<!-- END Container -->', '</stack-view>'),
};

const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
createProject(join(folder, 'project'));
after(() => rmSync(folder, { recursive: true }));

const longOnly = { skip: !process.env.LONG && 'site mode has that script too; set LONG=1' };

inEachBrowser('the Django admin', {}, (context) => {
  const run = (...args) => context.browser.evaluate(...args);
  const expect = (...args) => context.browser.expect(...args);
  const click = (text, selector = 'a') => context.browser.click(text, selector);
  const see = (text, selector) => context.browser.find(text, selector);
  const submit = (value) => click('', `input[type=submit][value="${value}"]`);
  const back = () => run(() => void setTimeout(() => history.back()));
  async function type(name, text) {
    await click('', `input[name="${name}"]`);
    await context.browser.type(text);
  }
  async function act(action) {
    await click('', '#action-toggle');
    await see('3 of 3 selected', '.action-counter');
    await run((action) => {
      [...document.querySelectorAll('[name=action]')].at(-1).value = action;
    }, action);
    await click('Go', 'button');
  }
  async function openList() {
    await click('Books', '#content-main a');
    await see('Select book', 'h1');
  }
  async function openBook(title) {
    await openList();
    await click(title, '#result_list a');
    await see('Change book', 'h1');
  }
  async function save() {
    await submit('Save');
    await see('successfully', '.messagelist li');
  }

  /** What a user has before them. */
  function look() {
    const page = document.querySelector('stack-view')?.currentItem ?? document;
    const content = page.querySelector('#content');
    const fields = [...content.querySelectorAll('input:not([type=hidden]),select')];
    return {
      address: location.pathname + location.search,
      title: document.title,
      bodyClasses: [...document.body.classList].sort(),
      messages: page.querySelector('.messagelist')?.innerText,
      text: content.innerText,
      values: fields.map(({ value, checked }) => [value, !!checked]),
      isCached,
      problems,
    };
  }

  /** In order, each from the admin's first page. What one returns is compared too. */
  const JOURNEYS = {
    async 'a wrong password'() {
      await type('username', 'admin');
      await type('password', 'wrong');
      await submit('Log in');
      await see('correct username', '.errornote');
    },
    async 'sign in'() {
      await type('username', 'admin');
      await type('password', 'secret');
      await submit('Log in');
      await see('Site administration', 'h1');
    },
    list: openList,
    async filter() {
      await openList();
      await click('No', '#changelist-filter a');
      await see('1 book', '.paginator');
    },
    async search() {
      await openList();
      await type('q', 'beo');
      await submit('Search');
      await see('1 result', '#changelist-search span');
    },
    async 'select all'() {
      await openList();
      await act('delete_selected');
      await see('Are you sure?', 'h1');
    },
    async 'an export'() {
      const file = join(folder, 'books.csv');
      const behavior = { behavior: 'allow', downloadPath: folder };
      await context.browser.devtools('Browser.setDownloadBehavior', behavior);
      await openList();
      await act('export');
      await expect(
        () => 0,
        () => existsSync(file) && readFileSync(file).length > 0,
      );
      const text = readFileSync(file, 'utf8');
      rmSync(file);
      return text;
    },
    async 'a form that is refused'() {
      await click('Add', '.model-book a');
      await type('title', 'No author');
      await submit('Save');
      await see('Please correct', '.errornote');
    },
    async 'a form with its calendar and inlines'() {
      await openBook('Beowulf');
      await click('', '.date-icon');
      await click('15', '.calendarbox td a');
      await click('Add another Chapter');
      await type('chapter_set-0-heading', 'Grendel');
      await save();
      await click('Beowulf', '#result_list a');
      await see('Grendel', '.original p');
    },
    async 'a popup'() {
      await openBook('Everyman');
      await run(() => {
        const { open } = window;
        window.open = (...args) => (window.popup = open(...args));
      });
      await click('', '#add_id_author');
      await expect(() => popup.document.readyState === 'complete' && !!popup.id_name);
      await run(() => {
        popup.id_name.value = 'Unknown';
        setTimeout(() => popup.document.querySelector('[name=_save]').click());
      });
      await expect(() => [popup.closed, id_author.selectedOptions[0].text], [true, 'Unknown']);
    },
    async 'an upload'() {
      await openBook('Gilgamesh');
      await run(() => {
        const files = new DataTransfer();
        files.items.add(new File(['clay'], 'tablet.txt'));
        id_cover.files = files.files;
      });
      await save();
      await see('tablet.txt', '#result_list a');
    },
    async Back() {
      await openBook('Beowulf');
      await back();
      await see('Select book', 'h1');
      await back();
      await see('Site administration', 'h1');
    },
    async 'sign out, and Back'() {
      await openList();
      await click('Log out');
      await see('Logged out', 'h1');
      await back();
      await see('', 'input[name=password]');
    },
  };
  const SKIPS = {
    Back:
      context.name === 'webkit' && 'its driver often stops answering after a return to a document',
    'sign out, and Back':
      context.name === 'webkit' && 'alone, it shows a no-store page again over http',
    'an export': context.name !== 'chromium' && 'saving a download needs the DevTools protocol',
  };

  const servers = {};
  before(async () => {
    for (const [name, edit] of Object.entries(LAYOUTS)) {
      const copy = join(folder, `${name}-${context.name}`);
      servers[name] = await serveAdmin(join(folder, 'project'), copy, edit);
    }
  });
  after(() => Object.values(servers).forEach((server) => server.close()));

  async function play(layout, journey) {
    const { origin, requests } = servers[layout];
    requests.length = 0;
    await context.browser.open(`${origin}/admin/`);
    await context.browser.resize(1280, 900);
    const result = await journey();
    await see('', '#content');
    return {
      result,
      ...(await run(look)),
      requests: inComparableOrder(requests),
    };
  }

  for (const [name, journey] of Object.entries(JOURNEYS)) {
    describe(name, { skip: SKIPS[name] }, () => {
      let plain;
      before(async () => (plain = await play('plain', journey)));

      it('is the same with documents.min.js', longOnly, async () => {
        assert.deepEqual(await play('documents', journey), plain);
      });

      it('is the same in site mode', async () => {
        assert.deepEqual(await play('site', journey), plain);
      });
    });
  }
});
