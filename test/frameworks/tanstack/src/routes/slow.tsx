import { createFileRoute } from '@tanstack/react-router';
import { session, Slow } from '../../../apps/suite-pages';

export const Route = createFileRoute('/slow')({
  beforeLoad: async () => void (await session.hold),
  component: Slow,
});
