import { createFileRoute, Link, useBlocker } from '@tanstack/react-router';
import { useState } from 'react';

export const Route = createFileRoute('/orders/$id')({
  loader({ params }) {
    if (params.id === '0') throw new Error('No such order');
    return `${Number(params.id) * 10} bulbs`;
  },
  errorComponent: ({ error }) => <h1 className="page">{(error as Error).message}</h1>,
  component: Order,
});

function Order() {
  const { id } = Route.useParams();
  const [isHeld, setHeld] = useState(false);
  useBlocker({ shouldBlockFn: () => isHeld, enableBeforeUnload: false });
  return (
    <div className="page tall">
      <h1>Order {id}</h1>
      <output>{Route.useLoaderData()}</output>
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
