// What makes a page of any view behave as ordinary content, beyond what the core sees to.
import { background } from '../features/background/plugin.js';
import { duplicateIds } from '../features/duplicate-ids/plugin.js';
import { media } from '../features/media/plugin.js';
import { pageOverlays } from '../features/page-overlays/plugin.js';
import { presses } from '../features/presses/plugin.js';
import { printing } from '../features/printing/plugin.js';
import { scrollKeys } from '../features/scroll-keys/plugin.js';
import { unsaved } from '../features/unsaved/plugin.js';
import { install } from '../plugins/installed.js';

install(background, duplicateIds, media, pageOverlays, presses, printing, scrollKeys, unsaved);
