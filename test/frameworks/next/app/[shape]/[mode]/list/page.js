export { List as default } from '../../../client';
