import { createFileRoute } from '@tanstack/react-router';
import { Sheet } from '../../../apps/suite-pages';

export const Route = createFileRoute('/sheet')({ component: Sheet });
