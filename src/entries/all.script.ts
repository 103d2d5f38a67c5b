import './stack-view.script.js';
import './all.js';
