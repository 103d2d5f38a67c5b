export { Slow as default } from '../../../client';
