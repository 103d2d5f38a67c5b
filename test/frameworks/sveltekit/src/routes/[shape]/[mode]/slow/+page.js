import { session } from '../../../../setting.js';

export const load = async () => void (await session.hold);
