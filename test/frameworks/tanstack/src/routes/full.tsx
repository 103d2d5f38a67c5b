import { createFileRoute } from '@tanstack/react-router';
import { Full } from '../../../apps/suite-pages';

export const Route = createFileRoute('/full')({ component: Full });
