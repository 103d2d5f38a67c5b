import { resolve } from 'node:path';

export default {
  // The root takes in the style sheet that all the demos share.
  turbopack: { root: resolve('../..') },
  // Otherwise `next dev` writes files of its own into this folder.
  agentRules: false,
};
