import './documents.js';
