import { refresh } from '../features/refresh/plugin.js';
import { install } from '../plugins/installed.js';

install(refresh);

export { RefreshEvent } from '../features/refresh/events.js';
