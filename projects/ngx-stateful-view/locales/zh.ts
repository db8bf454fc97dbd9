import type { StatefulViewLocale } from './locale';

/** Chinese, in simplified characters. */
export const zh: StatefulViewLocale = {
  loading: '正在加载…',
  empty: '暂无内容。',
  error: '出了点问题。',
  retry: '重试',
  offline: '网络未连接，请检查网络。',
  unreachable: '未能连接到服务器。',
  temporary: '服务器出现问题，请稍后重试。',
  forbidden: '您无权访问此内容。',
  unauthorized: '您尚未登录。',
  notFound: '未找到此内容。',
  refreshing: '正在刷新',
  refreshError: '更新失败，当前内容可能不是最新的。',
  refreshOffline: '网络未连接，当前内容可能不是最新的。',
  incomplete: '未能完成加载。',
  retrying: '正在重试…',
  dismiss: '关闭',
  quiet: '暂不可用',
  actionError: '操作失败。',
  actionUnconfirmed: '未收到响应，无法确认操作是否成功。',
  actionBusy: '上一个请求当时仍在处理中，本次请求未发送。',
};
