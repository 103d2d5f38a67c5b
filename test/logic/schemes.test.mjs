// Node, like the URL standard, gives such a scheme the origin "null". No browser here serves one.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { checkUrl } from '../../dist/lib/fetching/origins.js';
import { AddressBook } from '../../dist/lib/router/address.js';

function openAt(url) {
  globalThis.location = new URL(url);
  globalThis.origin = 'null';
  globalThis.document = { baseURI: url, querySelector: () => null };
}

for (const app of ['capacitor://localhost', 'tauri://localhost', 'app://bundle']) {
  it(`${app} may load its own files, and no others`, () => {
    openAt(app);
    assert.equal(checkUrl('push', './terms.html', {}), `${app}/terms.html`);
    for (const other of [
      'other://localhost/a.html',
      `${app}.example/a.html`,
      'https://localhost/a.html',
      'data:text/html,a',
      'javascript://localhost/%0aalert(1)',
      'file:///a.html',
    ])
      assert.throws(() => checkUrl('push', other, {}), /not a same-origin URL/, other);
  });

  it(`${app} has routes in path mode, and links that leave it`, () => {
    openAt(app);
    const addresses = new AddressBook('path', '/');
    assert.equal(addresses.read(), '/');
    assert.equal(addresses.href('/orders/7'), `${app}/orders/7`);
    assert.equal(addresses.read(`${app}/orders/7`), '/orders/7');
    assert.equal(addresses.read('maps://place/orders/7'), undefined);
  });
}

it('an allowed origin may have any scheme', () => {
  openAt('capacitor://localhost');
  const host = { allowedOrigins: ['asset://localhost'] };
  assert.equal(checkUrl('push', 'asset://localhost/a.html', host), 'asset://localhost/a.html');
  assert.throws(() => checkUrl('push', 'other://localhost/a.html', host), TypeError);
});
