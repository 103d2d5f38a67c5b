import { createFileRoute } from '@tanstack/react-router';
import { StepOne } from '../../../apps/suite-pages';

export const Route = createFileRoute('/flow/1')({ component: StepOne });
