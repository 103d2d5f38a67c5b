export { Home as default } from '../../../client';
