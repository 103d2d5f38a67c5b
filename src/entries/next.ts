'use client';

import { watchRequests } from '../outlets/next/requests.js';
import './stack-view.js';

watchRequests();

export { StackOutlet, type StackOutletProps } from '../outlets/next/stack-outlet.js';
export type { StackPageOptions } from '../outlets/page-handle.js';
export { StackTools, usePageActive, useStackPage } from '../outlets/react/in-page.js';
