import { createFileRoute } from '@tanstack/react-router';
import { Login } from '../../../apps/suite-pages';

export const Route = createFileRoute('/login')({ component: Login });
