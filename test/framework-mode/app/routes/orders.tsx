import { Link } from 'react-router';

export const loader = () => 'Orders from the server';
export const meta = () => [{ title: 'Orders' }];

export default function Orders({ loaderData }: { loaderData: string }) {
  return (
    <>
      <h1>{loaderData}</h1>
      <Link to="/orders/1">First</Link>
    </>
  );
}
