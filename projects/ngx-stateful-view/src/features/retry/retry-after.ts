import { layersOf } from '../../core/failure/http';

type Headers = { get?(name: string): unknown } & Record<string, unknown>;

/** The milliseconds that the server has asked to be left alone for, as seconds or as a date. */
export function retryAfter(error: unknown): number {
  const values = layersOf(error).map((layer) => {
    const headers = layer['headers'] as Headers | undefined;
    return headers?.get?.('Retry-After') ?? headers?.['retry-after'] ?? headers?.['Retry-After'];
  });
  const value = String(values.find(Boolean));
  // The asctime form names no zone, and would be read as local time.
  const date = / \d{4}$/.test(value) ? `${value} GMT` : value;
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(date) - Date.now();
  return Math.max(0, ms || 0);
}
