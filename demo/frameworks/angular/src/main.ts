import { AsyncPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  ActivatedRoute,
  provideRouter,
  RouterLink,
  withRouterConfig,
  type ActivatedRouteSnapshot,
  type Routes,
} from '@angular/router';
import { provideStack } from 'stack-view-element/angular';
import { App } from './app';

@Component({
  selector: 'app-home',
  imports: [RouterLink],
  template: `<div class="page">
    <h1>Home</h1>
    <a routerLink="/orders">All orders</a>
  </div>`,
})
class Home {}

@Component({
  selector: 'app-orders',
  imports: [RouterLink],
  template: `
    <div class="page">
      <h1>Orders</h1>
      <div class="list">
        @for (id of [1, 2, 3, 0]; track id) {
          <a class="row" [routerLink]="['/orders', id]"
            ><span>Order {{ id }}</span></a
          >
        }
      </div>
    </div>
  `,
})
class Orders {}

@Component({
  selector: 'app-order',
  imports: [AsyncPipe, RouterLink],
  template: `
    @let id = (route.params | async)!['id'];
    <div class="page tall">
      <h1>Order {{ id }}</h1>
      <output>{{ (route.data | async)!['goods'] }}</output>
      <label class="field">Note <input /></label>
      <label><input type="checkbox" (change)="isHeld = !isHeld" /> Keep me here</label>
      <a [routerLink]="['/orders', +id + 1]">Next order</a>
    </div>
  `,
})
class Order {
  readonly route = inject(ActivatedRoute);
  isHeld = false;
}

@Component({ selector: 'app-lost', template: `<h1 class="page">No such order</h1>` })
class Lost {}

const routes: Routes = [
  { path: '', component: Home },
  { path: 'orders', component: Orders },
  {
    path: 'orders/:id',
    component: Order,
    canMatch: [(_: unknown, [, id]: { path: string }[]) => id?.path !== '0'],
    canDeactivate: [(order: Order) => !order.isHeld],
    resolve: { goods: ({ params }: ActivatedRouteSnapshot) => `${params['id'] * 10} bulbs` },
  },
  { path: '**', component: Lost },
];

// With this, a refused Back leaves history as it was.
const config = withRouterConfig({ canceledNavigationResolution: 'computed' });
void bootstrapApplication(App, { providers: [provideRouter(routes, config), provideStack()] });
