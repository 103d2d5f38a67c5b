import { createFileRoute } from '@tanstack/react-router';
import { Feed } from '../../../apps/suite-pages';

export const Route = createFileRoute('/feed/$n')({ component: Feed });
