/**
 * Stands in for a value, to see what a setting's author fixed and what the sender decides. It is
 * valid in a host, a path and an address, and no parser changes it.
 */
export const marker = 'zq0value0qz';
