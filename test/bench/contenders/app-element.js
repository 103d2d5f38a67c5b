import { element as h, listPage, offer, productPage } from './app.js';

const link = h('a', null, 'Open');
const stack = h('stack-view', { style: 'height: 100vh' }, listPage(h, link));
link.onclick = () => stack.push(productPage(h));
document.body.append(stack);

offer(() => stack.back());
