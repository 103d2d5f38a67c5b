import { orders, parts, stores } from './data.js';

const [app, router, unsaved] = ['app', 'router', 'unsaved'].map((id) =>
  document.getElementById(id),
);
const byId = (list, id) => list.find((candidate) => candidate.id === id);

function row(values, href) {
  const link = fill('row', { initial: values.name[0], ...values });
  if (href) link.href = href;
  return link;
}

function listPage() {
  const page = fill('list-page', {
    title: 'Orders',
    heading: `${orders.length} open orders`,
    summary: 'Bicycle parts, ready to ship.',
  });

  const rows = orders.map((order) =>
    row(
      { name: order.customer, detail: `Order ${order.id}`, tag: order.state, hue: order.hue },
      `#/orders/${order.id}`,
    ),
  );
  // The editor may have changed an order. The rows themselves stay, so that focus can return.
  page.addEventListener('activating', () => {
    rows.forEach((link, index) => (link.querySelector('b').textContent = orders[index].customer));
  });
  page.querySelector('.list').append(...rows);

  // Three entries in one call. Only the last is created, and each gets its address.
  page.querySelector('#jump').addEventListener('click', (event) => {
    event.preventDefault();
    const properties = { params: { order: '1042', part: 'hub' } };
    app.push(orderPage, properties, partPage, properties, stockPage, properties);
  });
  return page;
}

/** Wraps a page that is about an order or one of its parts, which the address may get wrong. */
const about =
  (create) =>
  ({ params }) => {
    const order = byId(orders, params.order);
    const part = byId(parts, params.part);
    return order && (part || !params.part) ? create(order, part) : fill('missing-page', {});
  };

const orderPage = about((order) => {
  const page = fill('order-page', { title: `Order ${order.id}`, hue: order.hue });
  const draw = () => {
    for (const field of page.querySelectorAll('[data-text]')) {
      if (!field.closest('.parts')) field.textContent = order[field.dataset.text];
    }
  };
  page.addEventListener('activating', draw);
  page.querySelector('.edit').href = `#/orders/${order.id}/edit`;
  page.querySelector('[name=carrier]').addEventListener('click', async () => {
    order.carrier = (await app.pushForResult(pickerPage)) ?? order.carrier;
    draw();
  });
  for (const id of order.parts) {
    const part = byId(parts, id);
    page
      .querySelector('.parts')
      .append(row({ ...part, tag: `€${part.price}` }, `#/orders/${order.id}/parts/${id}`));
  }
  return page;
});

const partPage = about((order, part) => {
  const page = fill('detail-page', {
    title: part.name,
    heading: `€${part.price}`,
    summary: part.detail,
    hue: part.hue,
  });
  const total = part.stock.reduce((sum, count) => sum + count);
  const values = { name: 'Stock', detail: `In ${stores.length} places`, tag: total };
  page.querySelector('.list').append(row(values, `#/orders/${order.id}/parts/${part.id}/stock`));
  return page;
});

const stockPage = about((_, part) => {
  const page = fill('detail-page', {
    title: 'Stock',
    heading: part.name,
    summary: 'Counted this morning.',
    hue: part.hue,
  });
  page
    .querySelector('.list')
    .append(...stores.map((name, index) => row({ name, tag: part.stock[index] || 'None' })));
  return page;
});

function pickerPage() {
  const page = fill('picker-page', {});
  for (const button of page.querySelectorAll('button')) {
    button.addEventListener('click', () => app.popWithResult(button.value));
  }
  return page;
}

function askWhatToDo() {
  unsaved.returnValue = 'cancel';
  unsaved.showModal();
  return new Promise((resolve) =>
    unsaved.addEventListener('close', () => resolve(unsaved.returnValue), { once: true }),
  );
}

const editorPage = about((order) => {
  const page = fill('editor-page', { title: `Edit order ${order.id}` });
  const form = page.querySelector('form');
  const fields = [form.elements.customer, form.elements.note];
  for (const field of fields) field.value = order[field.name];
  const save = () =>
    form.reportValidity() && !!Object.assign(order, Object.fromEntries(new FormData(form)));

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (save()) app.pop();
  });
  page.addEventListener('beforeback', (event) => {
    if (fields.every((field) => field.value === order[field.name])) return;
    event.waitUntil(
      askWhatToDo().then((choice) => choice === 'discard' || (choice === 'save' && save())),
    );
  });
  return page;
});

router.routes = [
  { path: '/', page: listPage },
  { path: '/orders/:order', page: orderPage, parent: '/' },
  { path: '/orders/:order/edit', page: editorPage, parent: '/orders/:order' },
  { path: '/orders/:order/parts/:part', page: partPage, parent: '/orders/:order' },
  {
    path: '/orders/:order/parts/:part/stock',
    page: stockPage,
    parent: '/orders/:order/parts/:part',
  },
  { path: '*', page: '#missing-page', parent: '/' },
];

document.addEventListener('keydown', (event) => {
  const isTaken =
    event.ctrlKey || event.metaKey || event.altKey || event.target.closest('form, dialog');
  if (isTaken || app.busy) return;
  const target = /^[1-9]$/.test(event.key)
    ? app.currentItem.querySelectorAll('a.row[href]')[event.key - 1]
    : event.key === 'e' && document.querySelector('stack-toolbar .edit');
  if (event.key === 'h') app.back({ toIndex: 0 });
  if (!target) return;
  // Or the letter would land in the editor's first field.
  event.preventDefault();
  target.focus();
  target.click();
});
