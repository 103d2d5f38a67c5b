import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
  useBlocker,
} from '@tanstack/react-router';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'stack-view-element/stack-toolbar';
import '../../own-router.css';
import { StackOutlet } from './StackOutlet';

const root = createRootRoute({
  component: () => (
    <>
      <stack-toolbar for="stack" />
      <StackOutlet />
    </>
  ),
});

const home = createRoute({
  getParentRoute: () => root,
  path: '/',
  component: () => (
    <div className="page">
      <h1>Home</h1>
      <Link to="/orders">All orders</Link>
    </div>
  ),
});

const orders = createRoute({
  getParentRoute: () => root,
  path: '/orders',
  component: () => (
    <div className="page">
      <h1>Orders</h1>
      <div className="list">
        {[1, 2, 3, 0].map((id) => (
          <Link key={id} className="row" to="/orders/$id" params={{ id: `${id}` }}>
            <span>Order {id}</span>
          </Link>
        ))}
      </div>
    </div>
  ),
});

const order = createRoute({
  getParentRoute: () => root,
  path: '/orders/$id',
  loader({ params }) {
    if (params.id === '0') throw new Error('No such order');
    return `${Number(params.id) * 10} bulbs`;
  },
  errorComponent: ({ error }) => <h1 className="page">{(error as Error).message}</h1>,
  component: Order,
});

function Order() {
  const { id } = order.useParams();
  const [isHeld, setHeld] = useState(false);
  useBlocker({ shouldBlockFn: () => isHeld, enableBeforeUnload: false });
  return (
    <div className="page tall">
      <h1>Order {id}</h1>
      <output>{order.useLoaderData()}</output>
      <label className="field">
        Note <input />
      </label>
      <label>
        <input type="checkbox" onChange={({ target }) => setHeld(target.checked)} /> Keep me here
      </label>
      <Link to="/orders/$id" params={{ id: `${Number(id) + 1}` }}>
        Next order
      </Link>
    </div>
  );
}

const router = createRouter({ routeTree: root.addChildren([home, orders, order]) });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
