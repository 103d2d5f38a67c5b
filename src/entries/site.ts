import { animateDocuments } from '../documents/documents.js';
import { readJournal } from '../documents/journal.js';
import { modes } from '../router/parts.js';
import { createSite } from '../site/site.js';
import './stack-view.js';

modes.site = createSite;
// The router starts after the first frame, which is too late for the motion that leads here.
if (globalThis.document && readJournal()?.visits.length) animateDocuments();

export * from './stack-router.js';
