// The settings of `@tanstack/cli create --router-only`, less Tailwind and the devtools.
import { tanstackRouter } from '@tanstack/router-plugin/vite';
import react from '@vitejs/plugin-react';

export default { plugins: [tanstackRouter({ target: 'react', autoCodeSplitting: true }), react()] };
