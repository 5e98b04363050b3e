const place = ({ protocol, host, pathname }: URL): string => `${protocol}//${host}${pathname}`;

/** Whether another app's callback is on the list. They are compared as parsed, so no prefix or look-alike passes. */
export function isAllowedCallback(callback: string, allowed: string[]): boolean {
  const url = URL.parse(callback);
  if (!url || url.username || url.password || url.hash) return false;
  return allowed.some((entry) => place(new URL(entry)) === place(url));
}

/** RFC 6749 §4.1.2. The callback keeps its own query. */
export function callbackWith(callback: string, code: string, state?: string): string {
  const url = new URL(callback);
  url.searchParams.set("code", code);
  if (state) url.searchParams.set("state", state);
  return url.href;
}
