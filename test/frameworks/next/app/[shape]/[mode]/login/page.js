export { Login as default } from '../../../client';
