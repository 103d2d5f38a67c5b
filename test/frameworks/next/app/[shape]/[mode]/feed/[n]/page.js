export { Feed as default } from '../../../../client';
