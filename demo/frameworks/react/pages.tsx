import { Link, useLoaderData, type LoaderFunctionArgs } from 'react-router';
import { StackTools, usePageActive, useStackPage } from 'stack-view-element/react-router';
import { customerOf, orders } from '../orders';

export const loadOrders = () => orders;
export const loadOrder = ({ params: { id } }: LoaderFunctionArgs) => ({
  id,
  customer: customerOf(id),
});

export function Orders() {
  const orders = useLoaderData<typeof loadOrders>();
  useStackPage({ title: 'Orders' });
  return (
    <div className="page">
      <label className="field">
        Note <input />
      </label>
      <Link className="button" to="/orders/latest">
        Latest
      </Link>
      <div className="list">
        {orders.map(({ id, customer }) => (
          <Link key={id} className="row" to={`/orders/${id}`}>
            <span>
              <b>Order {id}.</b>
              <small>{customer}</small>
            </span>
          </Link>
        ))}
      </div>
    </div>
  );
}

export function Order() {
  const { id, customer } = useLoaderData<typeof loadOrder>();
  const isActive = usePageActive();
  useStackPage({ title: `Order ${id}` });
  return (
    <div className="page">
      <StackTools>
        <Link to={`/orders/${id}/edit`}>Edit</Link>
      </StackTools>
      <div className="hero">
        <h2>{customer}</h2>
        <p>
          Number {id}: {isActive ? 'tracking' : 'paused'}
        </p>
      </div>
    </div>
  );
}

export function Settings() {
  useStackPage({ title: 'Settings' });
  return (
    <div className="page">
      <div className="list">
        <Link className="row" to="/settings/about">
          <span>
            <b>About</b>
          </span>
        </Link>
      </div>
    </div>
  );
}

export function About() {
  useStackPage({ title: 'About' });
  return <p className="page">React Router is in charge of this app.</p>;
}
