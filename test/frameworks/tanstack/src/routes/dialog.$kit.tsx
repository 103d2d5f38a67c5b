import { createFileRoute } from '@tanstack/react-router';
import { Cart } from '../../../apps/suite-pages';

export const Route = createFileRoute('/dialog/$kit')({ component: Cart });
