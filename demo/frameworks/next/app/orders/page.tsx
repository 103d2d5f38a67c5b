import Link from 'next/link';

export default function Orders() {
  return (
    <div className="page">
      <h1>Orders</h1>
      <div className="list">
        {[1, 2, 3, 0].map((id) => (
          <Link key={id} className="row" href={`/orders/${id}`}>
            <span>Order {id}</span>
          </Link>
        ))}
      </div>
    </div>
  );
}
