import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'stack-view-element';
import { App } from './react-app';

const root = createRoot(document.getElementById('root')!);
root.render(
  <StrictMode>
    <App />
  </StrictMode>,
);
Object.assign(window, { unmount: () => root.unmount() });
