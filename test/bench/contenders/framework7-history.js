import './framework7.js';
