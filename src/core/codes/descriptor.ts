export const DESCRIPTOR_CODES = {} as const;
