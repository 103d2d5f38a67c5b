import { createFileRoute } from '@tanstack/react-router';
import { Places } from '../../../apps/suite-pages';

export const Route = createFileRoute('/places')({ component: Places });
