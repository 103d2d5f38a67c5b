import { createFileRoute } from '@tanstack/react-router';
import { Mail, session } from '../../../apps/suite-pages';
import { requireUser } from '../user';

export const Route = createFileRoute('/mail/$id')({
  beforeLoad: requireUser,
  loader: () => session.user,
  component: Mail,
});
