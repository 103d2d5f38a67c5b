import { StrictMode, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './react-app';

function Root() {
  // After hydration: React compares attributes, and the stack adds some to its children.
  useEffect(() => void import('stack-view-element'), []);
  return <App />;
}

const root = hydrateRoot(
  document.getElementById('root')!,
  <StrictMode>
    <Root />
  </StrictMode>,
);
Object.assign(window, { unmount: () => root.unmount() });
