export { Places as default } from '../../../client';
