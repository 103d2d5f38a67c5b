import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, effect, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'stack-view-element';
import type { StackChangeEvent } from 'stack-view-element';

@Component({
  selector: '#root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <stack-view id="stack" swipe-back (stackchange)="onChange($event)">
      @for (id of pages(); track id) {
        <section [id]="id">
          <h2>Page {{ id }}</h2>
        </section>
      }
    </stack-view>
  `,
})
class App {
  pages = signal(['a', 'b']);

  onChange({ action, depth }: StackChangeEvent) {
    if (action === 'pop') this.pages.update((pages) => pages.slice(0, depth));
  }

  constructor() {
    effect(() => Object.assign(window, { pages: this.pages(), setPages: this.pages.set }));
  }
}

bootstrapApplication(App).then((app) => Object.assign(window, { unmount: () => app.destroy() }));
