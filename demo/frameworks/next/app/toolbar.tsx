'use client';

import 'stack-view-element/stack-toolbar';

export const Toolbar = () => <stack-toolbar for="stack" suppressHydrationWarning />;
