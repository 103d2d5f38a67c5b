import { createRootRoute } from '@tanstack/react-router';
import type {} from 'stack-view-element/react';
import 'stack-view-element/stack-toolbar';
import { StackOutlet } from 'stack-view-element/tanstack-router';
import '../styles.css';

export const Route = createRootRoute({
  component: () => (
    <>
      <stack-toolbar for="stack" />
      <StackOutlet id="stack" swipe-back />
    </>
  ),
});
