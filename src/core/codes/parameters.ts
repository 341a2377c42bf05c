export const PARAMETERS_CODES = {
  PARAMETER_UNKNOWN: 'The class has no parameter of this name. Some classes refuse to start, others ignore it.',
  PARAMETER_INVALID: 'The class cannot read this value.',
  PARAMETER_MISSING: 'A required parameter is not set.',
  PARAMETER_NOT_BOOLEAN: 'The value is neither `true` nor `false`, and Java reads it as `false`.',
  PARAMETER_NO_EFFECT: 'The parameter changes nothing, given the others.',
} as const;
