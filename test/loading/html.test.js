import { expect } from '@open-wc/testing';
import { mountStack, until } from '../support/helpers.js';

const toHex = (bytes) => bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
const utf8 = (text) => toHex([...new TextEncoder().encode(text)]);
const utf16 = (text, isBigEndian) =>
  toHex(
    [...`\uFEFF${text}`].flatMap((character) => {
      const code = character.charCodeAt(0);
      return isBigEndian ? [code >> 8, code & 255] : [code & 255, code >> 8];
    }),
  );

async function load(hex, type = 'text/html') {
  const item = (await mountStack()).push(`/served/page.html?${new URLSearchParams({ hex, type })}`);
  expect(await item.loaded).to.equal(true);
  return item;
}

describe('HTML as people save it', () => {
  const CAFE = 'Café €';
  const CAFE_1252 = '436166e92080';
  const JAPAN_SJIS = '93fa967b';
  const files = {
    'UTF-8 with no label': [utf8(`<p>${CAFE}`), CAFE],
    'a UTF-8 mark that overrules the header': [
      utf8(`\uFEFF<p>${CAFE}`),
      CAFE,
      'text/html; charset=iso-8859-1',
    ],
    'UTF-16, little-endian': [utf16(`<meta charset="utf-8"><p>${CAFE}`), CAFE],
    'UTF-16, big-endian': [utf16(`<p>${CAFE}`, true), CAFE],
    'windows-1252 by header, which overrules meta': [
      utf8('<meta charset=utf-8>') + CAFE_1252,
      CAFE,
      'text/html; charset="windows-1252"',
    ],
    'windows-1252 by upper-case http-equiv': [
      utf8('<META HTTP-EQUIV="Content-Type" CONTENT="text/html; CHARSET=windows-1252">') +
        CAFE_1252,
      CAFE,
    ],
    'Shift_JIS by meta': [utf8("<meta charset='Shift_JIS'>") + JAPAN_SJIS, '日本'],
    'a meta in a comment': [utf8(`<!-- <meta charset="shift_jis"> -->${CAFE}`), CAFE],
    'a meta that wrongly says UTF-16': [utf8(`<meta charset="utf-16">${CAFE}`), CAFE],
    'an unknown label': [utf8(`<meta charset="klingon">${CAFE}`), CAFE],
    'upper-case tags and CRLF': [
      utf8(`<HTML>\r\n<BODY>No<MAIN>\r\n${CAFE}\r\n</MAIN></BODY></HTML>`),
      CAFE,
    ],
    'data-stack-content before main': [
      utf8(`<main>No<div data-stack-content>${CAFE}</div></main>`),
      CAFE,
    ],
    'an empty file': [utf8(' '), ''],
  };
  for (const [name, [hex, text, type]] of Object.entries(files)) {
    it(`reads ${name}`, async () => {
      expect((await load(hex, type)).textContent.trim()).to.equal(text);
    });
  }

  it('runs no script, not even from a template in the file', async () => {
    const script = '<script>window.ran = true</script>';
    const item = await load(
      utf8(`<template id="t"><p>${script}</p></template>${script}<svg>${script}</svg>`),
    );
    item.view.push('#t');
    expect(window.ran).to.equal(undefined);
  });

  it('honours a base element without applying it to the app', async () => {
    const item = await load(utf8('<base href="/elsewhere/"><a href="x.html">x</a>'));
    expect([item.querySelector('a').pathname, document.baseURI]).to.eql([
      '/elsewhere/x.html',
      location.href,
    ]);
  });

  it('resolves images, links and styles against a file with spaces and accents in its name', async () => {
    const folder = new URL('/test/fixtures/site/más páginas/', location).href;
    const item = (await mountStack()).push('/test/fixtures/site/más páginas/café menu.html');
    await item.loaded;
    const [image, tile] = [item.querySelector('img'), item.querySelector('.tile')];
    const [other, top] = item.querySelectorAll('a');
    await until(() => image.naturalWidth && getComputedStyle(tile).color === 'rgb(1, 2, 3)');
    expect(image.srcset).to.equal(`${folder}dot.svg 1x, ${folder}dot.svg?big 2x`);
    for (const styled of [tile, top])
      expect(getComputedStyle(styled).backgroundImage).to.include(`${folder}dot.svg`);
    expect([other.pathname, top.getAttribute('href'), top.dataset.stackReplace]).to.eql([
      '/test/fixtures/site/other.html',
      '#top',
      `${folder}next.html`,
    ]);
    expect(item.querySelector('template').content.firstChild.getAttribute('src')).to.equal(
      `${folder}dot.svg`,
    );
    expect([item.querySelector('nav'), item.querySelector('h1').assignedSlot.name]).to.eql([
      null,
      'header',
    ]);
  });

  it("resolves a nested stack's initial item and a page's icon against the file", async () => {
    const body = `<stack-view initial-item="page.html"></stack-view>
      <p data-stack-icon="icons/home.svg"></p><p data-stack-icon="★"></p>`;
    const item = (await mountStack()).push(`/served/a.html?${new URLSearchParams({ body })}`);
    await item.loaded;
    expect(item.querySelector('stack-view').currentItem.src).to.equal(
      `${location.origin}/served/page.html`,
    );
    expect([...item.querySelectorAll('[data-stack-icon]')].map((p) => p.dataset.stackIcon)).to.eql([
      `${location.origin}/served/icons/home.svg`,
      '★',
    ]);
  });
});
