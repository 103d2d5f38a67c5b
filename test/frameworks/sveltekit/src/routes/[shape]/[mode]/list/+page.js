import { session } from '../../../../setting.js';

export const load = () => ({ saved: session.saved });
