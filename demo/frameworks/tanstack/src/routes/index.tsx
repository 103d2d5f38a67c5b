import { createFileRoute, Link } from '@tanstack/react-router';

export const Route = createFileRoute('/')({
  component: () => (
    <div className="page">
      <h1>Home</h1>
      <Link to="/orders">All orders</Link>
    </div>
  ),
});
