interface Page {
  nonce: string;
  isHttps: boolean;
  isDevelopment: boolean;
}

/** Only scripts with the nonce run, and those that they load. Nothing is fetched from another site, or sent to one. */
export function contentSecurityPolicy({ nonce, isDevelopment }: Page): string {
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    // Popovers are placed by style attributes, which can't carry a nonce, and the toasts add a style element without one.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function securityHeaders(page: Page): Record<string, string> {
  return {
    "content-security-policy": contentSecurityPolicy(page),
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "permissions-policy": "camera=(), geolocation=(), microphone=(), payment=(), usb=()",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    ...(page.isHttps && { "strict-transport-security": "max-age=31536000" }),
  };
}
