import { resolve } from 'node:path';

// `create-next-app` turns these two on. The suite also builds this app without them.
const isNew = !process.env.WITHOUT_CACHE_COMPONENTS;

export default {
  cacheComponents: isNew,
  partialPrefetching: isNew,
  distDir: isNew ? '.next/new' : '.next/plain',
  turbopack: { root: resolve('../..') },
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
};
