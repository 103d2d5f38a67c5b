import { redirect } from '@tanstack/react-router';
import { session } from '../../apps/suite-pages';

export function requireUser() {
  if (!session.user) throw redirect({ to: '/login' });
}
