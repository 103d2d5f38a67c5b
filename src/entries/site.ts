import { animateDocuments } from '../documents/documents.js';
import { readJournal } from '../documents/journal.js';
import { modes } from '../router/parts.js';
import { siteMode } from '../site/site.js';
import './stack-view.js';

modes.site = siteMode;
// The router starts too late for the motion of a document that site mode has left to the browser.
if (globalThis.document && readJournal()?.visits.length) animateDocuments();

export * from './stack-router.js';
