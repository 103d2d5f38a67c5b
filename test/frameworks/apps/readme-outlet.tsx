import { createRoot } from 'react-dom/client';
import { App } from './readme-outlet-app';

createRoot(document.getElementById('root')!).render(<App />);
