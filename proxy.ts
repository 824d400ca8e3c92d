import { NextResponse, type NextRequest } from "next/server";
import { pathHeader } from "@/lib/auth/return-path";
import { contentSecurityPolicy, securityHeaders } from "@/lib/auth/security-headers";

/** Adds headers, and guards nothing: each page and server action does that for itself. */
export function proxy(request: NextRequest): NextResponse {
  const page = {
    nonce: btoa(crypto.randomUUID()),
    isHttps: /^https:/i.test(process.env.GRANTBOOK_URL ?? ""),
    isDevelopment: process.env.NODE_ENV === "development",
  };
  const headers = new Headers(request.headers);
  // Next finds the nonce for its own scripts in the request's policy.
  headers.set("content-security-policy", contentSecurityPolicy(page));
  headers.set("x-nonce", page.nonce);
  headers.set(pathHeader, request.nextUrl.pathname + request.nextUrl.search);
  return NextResponse.next({ request: { headers }, headers: securityHeaders(page) });
}

// Next buffers the body of whatever passes through here, so the APIs stay out.
export const config = { matcher: "/((?!api/|access/|\\.well-known/|_next/).*)" };
