// The app that the router's tests drive, served in hash mode and in path mode.

function setUp() {
  window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  window.loadId = Math.random();

  /** Each entry's name, marked with "?" while it is not loaded. */
  window.names = (stack = app) =>
    stack.entries
      .map(({ item, source, properties }) => {
        const name =
          typeof source === 'string' ? source.replace(/^#|.*\/|\.html/g, '') : (item?.id ?? 'made');
        return `${name}${properties?.params?.id ?? properties?.n ?? ''}${item ? '' : '?'}`;
      })
      .join(' ');
  window.address = () =>
    (location.pathname.startsWith('/shop')
      ? location.pathname.slice(5) + location.search
      : location.hash.slice(1)) || '/';
  window.summary = () => `${names()} @ ${address()} +${history.state.stackRouter.position}`;
}

const app = (attributes, prefix, routes = true) => `<!doctype html><title>Shop</title>
<script>(${setUp})()</script>
<script src="/dist/all.min.js"></script>
<stack-router id="router" for="app" ${attributes}>${
  routes
    ? `<stack-route path="/" page="#home"></stack-route>
  <stack-route path="/orders" page="#orders" parent="/"></stack-route>
  <stack-route path="/orders/:id" page="#order" parent="/orders"></stack-route>
  <stack-route path="/tabs" page="/nested.html" parent="/"></stack-route>
  <stack-route path="/frame" page="#frame" parent="/"></stack-route>
  <stack-route path="/files/*" page="#note"></stack-route>`
    : ''
}</stack-router>
<stack-view id="app" style="height: 300px; --stack-duration: 20ms">${routes ? '' : '<section id="own">Own</section>'}</stack-view>
<template id="home"><section><a href="${prefix}/orders">Orders</a></section></template>
<template id="orders"><section data-stack-title="Orders"><a href="${prefix}/orders/7?tab=a%20b">Seven</a></section></template>
<template id="order"><section data-stack-title="Order">Order</section></template>
<template id="note"><section>Note</section></template>
<template id="nesting"><section><stack-view style="height: 900px"><p>First</p></stack-view></section></template>
<template id="frame"><section><iframe id="iframe" src="/outside?0"></iframe></section></template>`;

export const ROUTER_PAGES = {
  '/outside': '<!doctype html><title>Outside</title>',
  '/nested.html':
    '<stack-view id="inner" style="height: 200px"><section id="first">First</section></stack-view>',
  '/hash.html': app('', '#'),
  '/shop/': app('mode="path" base="/shop/"', '/shop'),
  '/subclassed.html': app('', '#')
    .replace(/<(\/?)stack-/g, '<$1my-')
    .concat(
      `<script>
        for (const tag of ['view', 'route', 'router'])
          customElements.define('my-' + tag, class extends customElements.get('stack-' + tag) {});
      </script>`,
    ),
  '/flow.html': `${app('', '#').replace('id="app"', 'id="app" flow')}<style>section { height: 4000px }</style>`,
  '/plain.html': app('', '#', false),
};

export const MODES = { hash: '/hash.html#', path: '/shop' };
