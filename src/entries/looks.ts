import { looks } from '../features/looks/plugin.js';
import { install, isInstalled } from '../plugins/installed.js';
import { watchControls } from '../plugins/controls.js';

if (!isInstalled(looks.name)) watchControls(looks.connect);
install(looks);
