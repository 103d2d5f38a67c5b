export { StepOne as default } from '../../../../client';
