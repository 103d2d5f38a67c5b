export { Full as default } from '../../../client';
