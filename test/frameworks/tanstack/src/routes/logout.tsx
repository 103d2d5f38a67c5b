import { createFileRoute } from '@tanstack/react-router';
import { session } from '../../../apps/suite-pages';
import { requireUser } from '../user';

export const Route = createFileRoute('/logout')({
  beforeLoad: () => ((session.user = null), requireUser()),
});
