export { StepTwo as default } from '../../../../client';
