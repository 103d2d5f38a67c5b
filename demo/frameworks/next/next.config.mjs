import { resolve } from 'node:path';

// A new project has Cache Components. The long tests also build this app without them.
const isPlain = !!process.env.WITHOUT_CACHE_COMPONENTS;

export default {
  cacheComponents: !isPlain,
  partialPrefetching: !isPlain,
  distDir: isPlain ? '.next/plain' : '.next',
  // The root takes in the style sheet that all the demos share.
  turbopack: { root: resolve('../..') },
  // Otherwise `next dev` writes files of its own into this folder.
  agentRules: false,
};
