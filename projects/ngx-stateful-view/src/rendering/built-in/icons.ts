/** Paths in a square of 24. */
export const ARC = 'M12 2a10 10 0 0 1 10 10';
export const ALERT = 'M12 2a10 10 0 0 0 0 20a10 10 0 0 0 0-20M12 7v6M12 16.5v.5';
