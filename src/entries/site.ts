import { modes } from '../router/parts.js';
import { siteMode } from '../site/site.js';
import './stack-view.js';

modes.site = siteMode;

export * from './stack-router.js';
