import { createFileRoute } from '@tanstack/react-router';
import { Inbox } from '../../../apps/suite-pages';
import { requireUser } from '../user';

export const Route = createFileRoute('/mail/')({ beforeLoad: requireUser, component: Inbox });
