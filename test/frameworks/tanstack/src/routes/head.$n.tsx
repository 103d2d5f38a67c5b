import { createFileRoute } from '@tanstack/react-router';
import { Head } from '../../../apps/suite-pages';

export const Route = createFileRoute('/head/$n')({
  head: ({ params: { n } }) => ({
    meta: [{ title: `Head ${n}` }, { name: 'theme-color', content: `#00${n}` }],
    links: [{ rel: 'canonical', href: `/head/${n}` }],
  }),
  component: Head,
});
