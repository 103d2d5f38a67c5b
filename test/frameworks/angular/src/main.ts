// The app of outlet-suite.mjs under Angular, with the settings of `ng new`. The address picks its shape.
import { APP_BASE_HREF } from '@angular/common';
import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  inject,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  provideRouter,
  Router,
  RouterOutlet,
  withComponentInputBinding,
  withViewTransitions,
} from '@angular/router';
import { provideStack, StackOutlet } from 'stack-view-element/angular';
import 'stack-view-element/sheets';
import 'stack-view-element/stack-toolbar';
import 'stack-view-element/switch-view';
import { routes } from './routes';
import { base, caption, isPlain, log, session, shape } from './setting';

@Component({
  selector: '#root',
  imports: [RouterOutlet, StackOutlet],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <p id="caption">{{ caption() }}</p>
    @if (isPlain) {
      <router-outlet />
    } @else if (shape === 'tabs') {
      <switch-view id="tabs">
        <stack-view stackOutlet path="/home" id="stack" />
        <stack-view stackOutlet path="/mail" />
        <stack-view stackOutlet path="/login" />
      </switch-view>
    } @else {
      <stack-view stackOutlet id="stack" swipe-back />
    }
  `,
})
class App {
  readonly caption = caption;
  readonly isPlain = isPlain;
  readonly shape = shape;

  constructor() {
    const router = inject(Router);
    const navigate = (path: string, { replace = false, state = {} } = {}) =>
      router.navigateByUrl(path, { replaceUrl: replace, state });
    Object.assign(window, { log, session, navigate, router });
  }
}

const features = location.pathname.includes('/head/')
  ? [withViewTransitions({ skipInitialTransition: true })]
  : [];
void bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding(), ...features),
    { provide: APP_BASE_HREF, useValue: base },
    isPlain ? [] : provideStack(),
  ],
});
