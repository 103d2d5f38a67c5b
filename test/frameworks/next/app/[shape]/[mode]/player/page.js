export { Player as default } from '../../../client';
