import { createFileRoute } from '@tanstack/react-router';
import { StepTwo } from '../../../apps/suite-pages';

export const Route = createFileRoute('/wizard/2')({ component: StepTwo });
