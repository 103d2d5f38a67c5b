export { Sheet as default } from '../../../client';
