export { Runtime, RuntimeLost } from './runtime/client.js';
