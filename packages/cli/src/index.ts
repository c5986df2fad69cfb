export { starter } from './starter.ts'
