import { createRootRoute, HeadContent } from '@tanstack/react-router';
import { Layout } from '../../../apps/suite-pages';

export const Route = createRootRoute({
  component: () => (
    <>
      <HeadContent />
      <Layout />
    </>
  ),
});
