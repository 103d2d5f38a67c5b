// Starts the pages of outlet-suite.mjs in the browser. The address picks the app's shape and its outlet.
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { App, log, session, type Router } from './suite-pages.js';

const [base, shape, mode] = /^.*?\/(stack|tabs)\/(\w+)/.exec(location.pathname)!;
export { base };

export function start(router: Router, navigate: unknown, provider: ReactNode) {
  Object.assign(window, { log, session, navigate });
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App router={router} shape={shape} mode={mode}>
        {provider}
      </App>
    </StrictMode>,
  );
}
