import { WATCH_PROBLEMS } from '../../../support/problems.mjs';

const transformPageChunk = ({ html }) => html.replace('<head>', `<head>${WATCH_PROBLEMS}`);

export const handle = ({ event, resolve }) => resolve(event, { transformPageChunk });
