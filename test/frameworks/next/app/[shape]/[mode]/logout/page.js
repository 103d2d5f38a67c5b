export { Logout as default } from '../../../client';
