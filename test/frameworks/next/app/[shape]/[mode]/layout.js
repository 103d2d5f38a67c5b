export { Shell as default } from '../../client';
