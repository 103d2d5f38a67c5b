import { resolve } from 'node:path';

// With Cache Components, the plain twin keeps left pages in the DOM, and is no measure of a sign-out.
export default {
  turbopack: { root: resolve('../..') },
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
};
