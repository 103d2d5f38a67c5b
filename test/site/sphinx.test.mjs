// Plays the same journeys in a Sphinx site, in its default theme, with and without site mode.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { run } from '../../src/build/pack.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { WATCH_PROBLEMS } from '../support/problems.mjs';
import { PYTHON } from './django.mjs';
import { compare, WATCH_CACHE } from './twins.mjs';

const FILLER = 'Dig, water and wait.\n\n'.repeat(60);
const SOURCES = {
  'conf.py': 'project = "Garden"\nhtml_theme_options = {"show_relbars": True}',
  'index.rst': 'Garden\n======\n\n.. toctree::\n\n   tools\n   plants/beans\n',
  'tools.rst': `Tools\n=====\n\nSee :ref:\`poles\`.\n\n.. index:: spade\n\nA spade is enough.\n`,
  'plants/beans.rst': `Beans\n=====\n\nBring :doc:\`../tools\`.\n\n${FILLER}.. _poles:\n\nPoles\n-----\n\nHazel lasts.\n\n${FILLER}`,
};

const folder = mkdtempSync(join(tmpdir(), 'stack-view-'));
after(() => rmSync(folder, { recursive: true }));
mkdirSync(join(folder, 'plants'));
for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(folder, name), text);
run(PYTHON, ['-m', 'sphinx', '-q', folder, join(folder, 'built')]);

const TYPES = { css: 'text/css', js: 'text/javascript' };

/** Serves the built files, with the two tags around the body of each page. */
function answer(path, { html, send, hasScript }) {
  let content;
  try {
    content = readFileSync(join(folder, 'built', path));
  } catch {
    return send(404);
  }
  const type = path.split('.').at(-1);
  if (type !== 'html') return send(200, { 'content-type': TYPES[type] ?? 'text/plain' }, content);
  const script = hasScript ? '<script src="/dist/all.min.js"></script>' : '';
  const opening =
    '<stack-router for="app" mode="site"></stack-router><stack-view id="app" flow><div>';
  html(
    `${content}`
      .replace('<head>', `<head>${WATCH_PROBLEMS}${WATCH_CACHE}${script}`)
      .replace('<body>', `<body>${opening}`)
      .replace('</body>', '</div></stack-view></body>'),
  );
}

function look() {
  const page = window.app.currentItem ?? document;
  return {
    address: location.href.slice(location.origin.length),
    title: document.title,
    text: page.querySelector('.body').innerText,
    sidebar: page.querySelector('.sphinxsidebar').innerText,
    highlights: page.querySelectorAll('.highlighted').length,
    scrolled: Math.round(scrollY),
    isCached,
  };
}

async function search({ browser, click }) {
  await click('', 'input[name=q]');
  await browser.type('hazel');
  await browser.press('Enter');
  await browser.find('Search finished', 'p');
  await browser.find('Hazel lasts', '.context');
  // Sphinx marks the word from a timer.
  await browser.find('Hazel', '.context .highlighted');
}

const JOURNEYS = {
  'links into a folder and out of it': async ({ browser, click }) => {
    await click('Beans', '.body a');
    await click('Tools', '.body p a');
    await browser.find('A spade', 'p');
  },
  'a link to a section': async ({ click, expect }) => {
    await click('Tools', '.body a');
    await click('Poles', '.body p a');
    await expect(() => Math.abs(document.getElementById('poles').getBoundingClientRect().top) < 2);
  },
  Back: async ({ browser, click, go }) => {
    await click('Tools', '.body a');
    await browser.find('A spade', 'p');
    await go(-1);
    await browser.find('Garden', '.body h1');
  },
  search,
  'search from a later page': async (user) => {
    await user.click('Tools', '.body a');
    await user.browser.find('A spade', 'p');
    await search(user);
  },
  'a result of a search': async (user) => {
    await search(user);
    await user.click('Beans', '.search a');
    await user.browser.find('Hazel', '.body section .highlighted');
  },
};

inEachBrowser('a Sphinx site', {}, (context) => {
  for (const [name, journey] of Object.entries(JOURNEYS)) {
    it(`${name} is the same in site mode`, async () => {
      const play = async (user) => {
        await user.browser.open(`${user.site.origin}/index.html`);
        await user.browser.resize(1280, 900);
        await journey(user);
        await user.browser.find('', '.body');
        return user.run(look);
      };
      const { result } = await compare(context.browser, answer, play);
      assert.equal(result.isCached, name === 'Back');
    });
  }
});
