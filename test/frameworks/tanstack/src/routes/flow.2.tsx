import { createFileRoute } from '@tanstack/react-router';
import { StepTwo } from '../../../apps/suite-pages';

export const Route = createFileRoute('/flow/2')({ component: StepTwo });
