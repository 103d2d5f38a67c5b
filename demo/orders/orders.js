import { carriers, incoming, orders, parts, states, stores } from './data.js';

const [app, router] = ['app', 'router'].map((id) => document.getElementById(id));
const store = createStore('orders', { user: 'Workshop', orders, incoming, lastId: 1045 });
const byId = (list, id) => list.find((candidate) => candidate.id === id);
const initialOf = (name) => [...name][0].toUpperCase();

function drawRows(list, rows) {
  drawList(list, rows, 'row', (row, values) => {
    writeIn(row, { initial: initialOf(values.name), ...values });
    if (values.href) row.href = values.href;
  });
}

function addOrder(data, values) {
  const id = `${++data.lastId}`;
  data.orders.unshift({ id, state: 'New', carrier: 'Post', parts: [], hue: id * 67, ...values });
}

/** Stands in for a server. */
async function fetchOrders() {
  await new Promise((resolve) => setTimeout(resolve, 700));
  const [arrived] = store.data.incoming;
  if (arrived) store.change((data) => addOrder(data, data.incoming.shift()));
  return arrived ? `${arrived.customer} has ordered.` : 'There are no new orders.';
}

function listPage({ query }) {
  const page = fill('list-page');
  const filter = searchRows(router, Object.assign(page, { query }));
  const status = page.querySelector('[role=status]');
  const refresh = async () => (status.textContent = await fetchOrders());
  page.addEventListener('refresh', (event) => event.waitUntil(refresh()));
  page.querySelector('[name=refresh]').onclick = refresh;
  return store.keepDrawn(page, ({ orders }) => {
    const toRow = ({ id, customer, state, hue }) => ({
      id,
      hue,
      name: customer,
      detail: `Order ${id}`,
      tag: state,
      href: `#/orders/${id}`,
    });
    drawRows(page.querySelector('.list'), orders.map(toRow));
    filter();
  });
}

/** Lets the user choose in a sheet. It resolves to the choice's id, or `undefined`. */
function pick(title, choices, current) {
  const sheet = fill('picker', { title });
  drawList(sheet.querySelector('.list'), choices, 'choice', (button, choice) => {
    writeIn(button, { name: choice.id, ...choice });
    if (current) button.setAttribute('aria-pressed', choice.id === current);
    button.onclick = () => app.popWithResult(choice.id);
  });
  return app.pushForResult(sheet);
}

const orderOf = (params) => byId(store.data.orders, params.order);
const changeOrder = (params, changes) =>
  store.change(() => Object.assign(orderOf(params) ?? {}, changes));

/** Wraps a page that is about an order or one of its parts, which the URL may get wrong. */
const about =
  (create) =>
  ({ params }) => {
    const order = orderOf(params);
    const exists = order && (!params.part || order.parts.includes(params.part));
    return exists ? create(params) : fill('missing-page');
  };

const orderPage = about((params) => {
  const page = fill('order-page', { title: `Order ${params.order}` });
  const [paid, addPart] = ['[role=switch]', '[name=part]'].map((one) => page.querySelector(one));
  const otherParts = () => parts.filter(({ id }) => !orderOf(params).parts.includes(id));
  page.querySelector('.edit').href = `#/orders/${params.order}/edit`;
  paid.onchange = () => changeOrder(params, { isPaid: paid.checked });

  for (const [name, title, choices] of [
    ['state', 'Set the status', states],
    ['carrier', 'Choose a carrier', carriers],
  ]) {
    page.querySelector(`[name=${name}]`).onclick = async () => {
      const choice = await pick(title, choices, orderOf(params)[name]);
      if (choice) changeOrder(params, { [name]: choice });
    };
  }
  addPart.onclick = async () => {
    const choice = await pick('Add a part', otherParts());
    if (choice) changeOrder(params, { parts: [...orderOf(params).parts, choice] });
  };
  page.querySelector('.danger').onclick = async () => {
    if (!(await confirmIn(page, { question: 'Delete this order?', action: 'Delete' }))) return;
    app.pop(null);
    store.change((data) => (data.orders = data.orders.filter(({ id }) => id !== params.order)));
  };

  return store.keepDrawn(page, () => {
    const order = orderOf(params);
    // It may have been deleted in another tab.
    if (!order) return void (page.inert = true);
    const rows = order.parts
      .map((id) => byId(parts, id))
      .map((part) => ({
        ...part,
        tag: `€${part.price}`,
        href: `#/orders/${order.id}/parts/${part.id}`,
      }));
    const total = `€${rows.reduce((sum, { price }) => sum + price, 0)}`;
    drawRows(page.querySelector('.parts'), rows);
    writeIn(page.querySelector('.summary'), { ...order, initial: initialOf(order.customer) });
    writeIn(page.querySelector('.list'), { ...order, total });
    paid.checked = !!order.isPaid;
    addPart.hidden = !otherParts().length;
  });
});

const partPage = about((params) => {
  const { name, price, detail, stock, hue } = byId(parts, params.part);
  const page = fill('part-page', { title: name, price: `€${price}`, detail });
  const rows = stores.map((name, id) => ({ id, name, hue, tag: stock[id] || 'None' }));
  drawRows(page.querySelector('.list'), rows);
  page.querySelector('.danger').onclick = () => {
    app.pop();
    changeOrder(params, { parts: orderOf(params)?.parts.filter((id) => id !== params.part) });
  };
  return page;
});

// `pop()` and `replace` fire no `beforeback`, and Forward does not bring back what they have ended.
const editorPage = about((params) =>
  editIn(
    fill('editor-page', { title: `Edit order ${params.order}` }),
    orderOf(params),
    (values) => {
      changeOrder(params, values);
      app.pop();
    },
  ),
);

const newOrderPage = () =>
  editIn(fill('editor-page', { title: 'New order' }), {}, (values) => {
    store.change((data) => addOrder(data, values));
    router.navigate('/', { back: true });
    router.navigate(`/orders/${store.data.lastId}`);
  });

function accountPage() {
  const page = fill('account-page', store.data);
  page.querySelector('.danger').onclick = () => store.change((data) => (data.user = null));
  return page;
}

store.keepDrawn(document.body, ({ user }) => {
  const wasSignedIn = app.hasAttribute('split');
  // The sign-in page has the whole width to itself.
  app.toggleAttribute('split', !!user);
  // The user may have signed out in another tab too.
  if (wasSignedIn && !user) router.reset('/sign-in');
});
requireSignIn(router, store, () => true, '/');

router.routes = [
  { path: '/', page: listPage },
  { path: '/new', page: newOrderPage, parent: '/', present: 'full' },
  { path: '/account', page: accountPage, parent: '/', present: 'sheet' },
  { path: '/sign-in', page: '#sign-in-page' },
  { path: '/orders/:order', page: orderPage, parent: '/' },
  { path: '/orders/:order/edit', page: editorPage, parent: '/orders/:order', present: 'full' },
  { path: '/orders/:order/parts/:part', page: partPage, parent: '/orders/:order' },
  { path: '*', page: '#missing-page', parent: '/' },
];

document.addEventListener('keydown', (event) => {
  const isTaken =
    event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input, textarea');
  if (isTaken || app.busy) return;
  const link = /^[1-9]$/.test(event.key)
    ? app.currentItem.querySelectorAll('a.row[href]:not([hidden])')[event.key - 1]
    : event.key === 'e' && app.currentItem.querySelector('.edit');
  if (!link) return;
  // Or the letter would land in the editor's first field.
  event.preventDefault();
  link.focus();
  link.click();
});
