import { createFileRoute } from '@tanstack/react-router';
import { Player } from '../../../apps/suite-pages';

export const Route = createFileRoute('/player')({ component: Player });
