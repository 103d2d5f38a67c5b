import Link from 'next/link';
import { notFound } from 'next/navigation';
import { Heading, Hold } from './parts';

// With Cache Components, a page that awaits its params outside <Suspense> has to say so.
export const instant = false;

export default async function Order({ params }: { params: Promise<{ id: string }> }) {
  const id = Number((await params).id);
  if (!id) notFound();
  return (
    <div className="page tall">
      <Heading />
      <output>{id * 10} bulbs</output>
      <label className="field">
        Note <input />
      </label>
      <Hold />
      <Link href={`/orders/${id + 1}`}>Next order</Link>
    </div>
  );
}
