import { animateDocuments } from '../documents/documents.js';

animateDocuments(() =>
  console.warn(
    'stack-view: documents.min.js ran too late; load it in <head>, without async or defer.',
  ),
);
