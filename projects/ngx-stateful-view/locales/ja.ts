import type { StatefulViewLocale } from './locale';

/** Japanese. */
export const ja: StatefulViewLocale = {
  loading: '読み込み中…',
  empty: 'まだ何もありません。',
  error: '問題が発生しました。',
  retry: '再試行',
  offline: '接続されていません。ネットワークを確認してください。',
  unreachable: 'サーバーに接続できませんでした。',
  temporary: 'サーバーで問題が発生しています。しばらくしてからもう一度お試しください。',
  forbidden: 'アクセスする権限がありません。',
  unauthorized: 'ログインしていません。',
  notFound: 'お探しの内容は見つかりませんでした。',
  refreshing: '更新中',
  refreshError: '更新できませんでした。表示内容が最新ではない可能性があります。',
  refreshOffline: '接続されていません。表示内容が最新ではない可能性があります。',
  incomplete: '読み込みを完了できませんでした。',
  retrying: '再試行中…',
  dismiss: '閉じる',
  quiet: '利用できません',
  actionError: '操作を完了できませんでした。',
  actionUnconfirmed: '応答がなかったため、処理が完了したかどうかを確認できません。',
  actionBusy: '前のリクエストが処理中だったため、送信されませんでした。',
};
