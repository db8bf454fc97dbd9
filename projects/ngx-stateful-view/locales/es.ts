import type { StatefulViewLocale } from './locale';

/** Spanish. */
export const es: StatefulViewLocale = {
  loading: 'Cargando…',
  empty: 'Todavía no hay nada aquí.',
  error: 'Algo salió mal.',
  retry: 'Reintentar',
  offline: 'Sin conexión. Revisa tu red.',
  unreachable: 'No se pudo conectar con el servidor.',
  temporary: 'El servidor tiene problemas. Inténtalo de nuevo en un momento.',
  forbidden: 'No tienes acceso a este contenido.',
  unauthorized: 'No has iniciado sesión.',
  notFound: 'No se encontró este contenido.',
  refreshing: 'Actualizando',
  refreshError: 'No se pudo actualizar. Es posible que la información no esté al día.',
  refreshOffline: 'Sin conexión. Es posible que la información no esté al día.',
  incomplete: 'No se pudo completar la carga.',
  retrying: 'Reintentando…',
  dismiss: 'Cerrar',
  quiet: 'No disponible',
  actionError: 'No se pudo completar la acción.',
  actionUnconfirmed: 'No hubo respuesta, así que no se sabe si la acción se completó.',
  actionBusy: 'No se envió porque había una solicitud anterior en curso.',
};
