import { element as h, listPage, offer, productPage, shell } from './app.js';

const router = h('stack-router', { for: 'tabs' });
const tab = (id) => h('stack-view', { id, 'data-stack-title': id });
router.routes = [
  { path: '/', stack: 'shop', page: () => listPage(h, h('a', { href: '#/lamp' }, 'Open')) },
  { path: '/lamp', stack: 'shop', page: () => productPage(h) },
  { path: '/me', stack: 'me', page: () => h('p', null, 'Me') },
];
document.body.append(shell(h, tab('shop'), tab('me')), router);

offer();
