import { SPRING } from '../../recorder/targets.js';

export const EVERY_SPRING = Object.values(SPRING);
export const FROM_5 = [SPRING['5.3'], SPRING['6.2']];

export const A = 'https://a.example';
export const B = 'https://b.example';
export const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };

export const actual = (url, origin = A, method = 'GET', headers = {}) => ({
  method,
  url,
  headers: { Origin: origin, ...headers },
});

export const preflight = (url, origin = A, method = 'GET', asked?, headers = {}) =>
  actual(url, origin, 'OPTIONS', {
    'Access-Control-Request-Method': method,
    'Access-Control-Request-Headers': asked,
    ...headers,
  });
