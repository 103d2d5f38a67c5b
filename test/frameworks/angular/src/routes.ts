import { inject } from '@angular/core';
import { Router, type ActivatedRouteSnapshot, type Routes } from '@angular/router';
import * as pages from './pages';
import { session } from './setting';

const page = (path: string, heading: string) => ({
  path,
  component: pages.Page,
  data: { heading },
  title: heading,
});
const steps = (path: string, slides: boolean) => ({
  path,
  component: pages.Steps,
  data: { slides },
  children: [
    { path: '1', component: pages.StepOne },
    { path: '2', component: pages.StepTwo },
  ],
});

export const routes: Routes = [
  page('home', 'Home'),
  page('nowhere', 'Nowhere'),
  { path: 'login', component: pages.Login },
  { path: 'logout', redirectTo: () => ((session.user = null), '/login') },
  {
    path: 'mail',
    canActivateChild: [() => !!session.user || inject(Router).parseUrl('/login')],
    loadChildren: () => import('./mail.routes'),
  },
  steps('wizard', false),
  steps('flow', true),
  { path: 'feed/:n', loadComponent: async () => pages.Feed },
  {
    path: 'list',
    component: pages.List,
    resolve: { saved: () => session.saved },
    canDeactivate: [() => !session.isBlocking],
  },
  { path: 'edit', component: pages.Edit },
  { path: 'dialog/:kit', component: pages.Cart },
  {
    path: 'head/:n',
    component: pages.Head,
    title: ({ params }: ActivatedRouteSnapshot) => `Head ${params['n']}`,
  },
  { path: 'sheet', component: pages.Sheet },
  { path: 'full', component: pages.Full },
  { path: 'places', component: pages.Places },
  { path: 'player', component: pages.Player },
  { path: 'extras', component: pages.Extras },
  { ...page('slow', 'Slow'), canActivate: [() => session.hold] },
];
