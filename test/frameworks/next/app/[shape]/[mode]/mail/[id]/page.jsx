import { Mail } from '../../../../client';
import { requireUser } from '../../../../session';

export default async function Page({ params }) {
  return <Mail user={await requireUser(params)} />;
}
