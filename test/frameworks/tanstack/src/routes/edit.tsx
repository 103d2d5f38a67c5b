import { createFileRoute } from '@tanstack/react-router';
import { Edit } from '../../../apps/suite-pages';

export const Route = createFileRoute('/edit')({ component: Edit });
