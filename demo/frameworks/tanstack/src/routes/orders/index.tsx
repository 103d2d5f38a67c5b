import { createFileRoute, Link } from '@tanstack/react-router';

export const Route = createFileRoute('/orders/')({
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
