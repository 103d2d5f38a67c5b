// What `stack-view-element` adds to the core, with no tag registered.
import { dimming } from '../features/dimming/plugin.js';
import { documentScroll } from '../features/document-scroll/plugin.js';
import { litTemplates } from '../features/lit-templates/plugin.js';
import { loading } from '../features/loading/plugin.js';
import { missing } from '../features/missing/plugin.js';
import { readiness } from '../features/readiness/plugin.js';
import { triggers } from '../features/triggers/plugin.js';
import { install } from '../plugins/installed.js';
import './gestures.js';
import './page-features.js';

install(dimming, documentScroll, litTemplates, loading, readiness, triggers, missing);

export { LoadErrorEvent } from '../fetching/failure.js';
export { PageLoadEvent } from '../api/events.js';
