// What makes a page of any view behave as ordinary content, beyond what the core sees to.
import { background } from '../features/background/plugin.js';
import { defaultButton } from '../features/default-button/plugin.js';
import { modals } from '../features/modals/plugin.js';
import { printing } from '../features/printing/plugin.js';
import { scrollKeys } from '../features/scroll-keys/plugin.js';
import { softKeyboard } from '../features/soft-keyboard/plugin.js';
import { unsaved } from '../features/unsaved/plugin.js';
import { leftPages } from '../left-pages/plugin.js';
import { install } from '../plugins/installed.js';

install(background, defaultButton, leftPages, modals, printing, scrollKeys, softKeyboard, unsaved);
