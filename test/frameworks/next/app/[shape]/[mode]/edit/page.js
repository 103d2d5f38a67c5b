export { Edit as default } from '../../../client';
