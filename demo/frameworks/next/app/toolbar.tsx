'use client';

import type {} from 'stack-view-element/react';
import 'stack-view-element/stack-toolbar';

export const Toolbar = () => <stack-toolbar for="stack" suppressHydrationWarning />;
