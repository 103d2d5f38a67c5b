import { Inbox } from '../../../client';
import { requireUser } from '../../../session';

export default async function Page({ params }) {
  await requireUser(params);
  return <Inbox />;
}
