import type { Reason } from '../../core/refusal.js';

export const PRIVATE_FOLDER = /^\/(?:WEB|META)-INF(?:\/|$)/i;

export const PRIVATE_PATH: Reason = {
  code: 'PATH_PRIVATE',
  message: 'WEB-INF and META-INF are never served to a client',
  fix: 'Move the resource out of that folder, or forward to it from a servlet.',
};
