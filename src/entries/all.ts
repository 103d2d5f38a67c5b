import './split.js';
import './shared.js';
import './looks.js';

export * from './refresh.js';
export * from './sheets.js';
export * from './stack-view.js';
export * from './site.js';
export * from './swipe-view.js';
export * from './switch-view.js';
export * from './stack-toolbar.js';
export * from './stack-indicator.js';
export * from './stack-tabs.js';
export * from './stack-drawer.js';
