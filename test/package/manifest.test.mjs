import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { publicNames, readElements, RELEASED_NAMES } from '../../src/build/public-names.mjs';

const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const namesOf = (features = []) => [...new Set(features.map(({ name }) => name))].sort();

it('/classes imports in Node and registers nothing', async () => {
  const { StackView } = await import('stack-view-element/classes');
  assert.deepEqual(
    [StackView.Immediate, customElements.get('stack-view'), typeof document],
    ['immediate', undefined, 'undefined'],
  );
});

it('every entry imports in Node, and registers its tag', async () => {
  for (const { tagName, name } of readElements()) {
    const module = await import(`stack-view-element/${tagName}`);
    assert.equal(customElements.get(tagName), module[name]);
  }
  assert.deepEqual(
    Object.keys(await import('stack-view-element/all')),
    Object.keys(await import('stack-view-element/classes')),
  );
  assert.ok(exports['.'] === exports['./stack-view']);
});

it('the source and the changelog have the version of the package', async () => {
  const { VERSION } = await import('../../dist/lib/dom/copies.js');
  const [, latest] = /^## (.*)/m.exec(readFileSync('CHANGELOG.md', 'utf8'));
  assert.deepEqual([VERSION, latest], [version, version]);
});

it('no released name has disappeared', async () => {
  const current = await publicNames();
  assert.deepEqual(
    JSON.parse(readFileSync(RELEASED_NAMES, 'utf8')).filter((name) => !current.includes(name)),
    [],
  );
});

const LIT_HOOKS =
  /Callback$|^(constructor|attachShadow|createRenderRoot|render|willUpdate|updated)$/;
const PROTECTED = ['step', 'hasPageAt'];

for (const element of readElements()) {
  it(`the manifest describes <${element.tagName}> as it is`, async () => {
    const { ReactiveElement, LitElement } = await import('lit');
    const Class = (await import('stack-view-element/classes'))[element.name];
    const members = new Set();
    for (
      let link = Class;
      ![ReactiveElement, LitElement].includes(link);
      link = Object.getPrototypeOf(link)
    ) {
      void link.observedAttributes;
      for (const name of Object.getOwnPropertyNames(link.prototype)) {
        if (!LIT_HOOKS.test(name) && !PROTECTED.includes(name)) members.add(name);
      }
    }
    assert.deepEqual(
      namesOf(element.members.filter((member) => !member.static)),
      [...members].sort(),
    );
    assert.deepEqual(
      namesOf(element.attributes),
      Class.observedAttributes.filter((name) => !name.startsWith('data-')).sort(),
    );
    assert.deepEqual(
      element.members.filter(({ description }) => !description),
      [],
    );

    const source = readFileSync(`src/elements/${element.tagName}.ts`, 'utf8');
    const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
    const styles = [Class.styles ?? []]
      .flat(9)
      .map(({ cssText }) => cssText)
      .join();
    const missing = (names, features) => names.filter((name) => !namesOf(features).includes(name));
    assert.deepEqual(missing(found(source, /\spart="([\w-]+)"/g), element.cssParts), []);
    assert.deepEqual(missing(found(source, /<slot name="([\w-]+)"/g), element.slots), []);
    // The swipe view shares the stack's styles, but the browser times its scrolling.
    const properties = found(styles, /var\(\s*(--stack-[\w-]+)/g).filter(
      (name) => element.tagName !== 'swipe-view' || !/duration|easing/.test(name),
    );
    assert.deepEqual(missing(properties, element.cssProperties), []);
  });
}
