export { Cart as default } from '../../../../client';
