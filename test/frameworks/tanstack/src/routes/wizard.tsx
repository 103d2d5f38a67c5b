import { createFileRoute } from '@tanstack/react-router';
import { Steps } from '../../../apps/suite-pages';

export const Route = createFileRoute('/wizard')({ component: () => <Steps /> });
