import { createFileRoute } from '@tanstack/react-router';
import { List } from '../../../apps/suite-pages';

export const Route = createFileRoute('/list')({ component: List });
