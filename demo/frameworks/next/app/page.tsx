import Link from 'next/link';

export default function Home() {
  return (
    <div className="page">
      <h1>Home</h1>
      <Link href="/orders">All orders</Link>
    </div>
  );
}
