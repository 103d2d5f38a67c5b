import Link from 'next/link';
import { notFound } from 'next/navigation';
import { Suspense } from 'react';
import { Heading, Hold } from './parts';

type Props = { params: Promise<{ id: string }> };

// With Cache Components, Next asks for <Suspense> around what awaits the params.
export default function Page({ params }: Props) {
  return (
    <Suspense>
      <Order params={params} />
    </Suspense>
  );
}

async function Order({ params }: Props) {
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
