export { Steps as default } from '../../../client';
