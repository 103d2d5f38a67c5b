import { createFileRoute } from '@tanstack/react-router';
import { Home } from '../../../apps/suite-pages';

export const Route = createFileRoute('/home')({ component: Home });
