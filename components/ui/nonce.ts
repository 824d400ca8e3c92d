"use client";

import { createContext } from "react";

/** The Content-Security-Policy nonce, for libraries that add a style element. */
export const NonceContext = createContext<string | undefined>(undefined);
