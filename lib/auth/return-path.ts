/** The request header in which the proxy tells a page its own path and query. */
export const pathHeader = "x-grantbook-path";

/** Where to go after signing in. It is always a path on this site, whatever was asked for. */
export function returnPath(wanted: unknown): string {
  const url = typeof wanted === "string" ? URL.parse(wanted, "http://console.invalid") : null;
  if (!url || !/^\/(?![/\\]|sign-in\b|api\/auth\b)/.test(url.pathname)) return "/";
  url.searchParams.delete("_rsc");
  return url.pathname + url.search;
}

export function signInPath(wanted: unknown): string {
  const path = returnPath(wanted);
  return path === "/" ? "/sign-in" : `/sign-in?callbackUrl=${encodeURIComponent(path)}`;
}
