import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { StackOutlet } from 'stack-view-element/angular';
import 'stack-view-element/stack-toolbar';

@Component({
  selector: 'app-root',
  imports: [StackOutlet],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <stack-toolbar [attr.for]="'stack'" />
    <stack-view stackOutlet id="stack" swipe-back />
  `,
})
export class App {}
