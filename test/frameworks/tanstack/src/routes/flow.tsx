import { createFileRoute } from '@tanstack/react-router';
import { Steps } from '../../../apps/suite-pages';

export const Route = createFileRoute('/flow')({ component: () => <Steps slides /> });
