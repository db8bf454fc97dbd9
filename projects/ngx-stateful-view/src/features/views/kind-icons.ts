import type { ErrorKind } from '../../core/config/options';

/** Paths in a square of 24. */
export const KIND_ICONS: Record<ErrorKind, string> = {
  offline:
    'M2 9a15 15 0 0 1 4-2.6M10.5 5a15 15 0 0 1 11.5 4M5.5 12.5a10 10 0 0 1 4.5-2.3M15.5 10.7a10 10 0 0 1 3 1.8M9 16a4.5 4.5 0 0 1 6 0M12 19.5v.1M3 3l18 18',
  temporary:
    'M8 18H7a5 5 0 0 1-.9-9.9a6 6 0 0 1 11.7 1A4.5 4.5 0 0 1 17.5 18H16M12 11v5M12 19.5v.5',
  forbidden: 'M5 10h14v11H5zM8 10V7a4 4 0 0 1 8 0v3M12 14v3',
  notFound: 'M10 3a7 7 0 0 0 0 14a7 7 0 0 0 0-14M15 15l6 6M8 8l4 4M12 8l-4 4',
};
