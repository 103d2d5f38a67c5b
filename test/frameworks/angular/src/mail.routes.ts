import { Mail, Page } from './pages';

export default [
  { path: '', component: Page, data: { heading: 'Inbox' } },
  { path: ':id', component: Mail },
];
