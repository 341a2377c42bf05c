export { STATUS_CONSTANTS } from '../java/status-codes.js';
