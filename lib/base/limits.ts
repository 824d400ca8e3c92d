/** The published limits. Each error that enforces one names its figure. */
export const limits = {
  policyBytes: 256 * 1024 * 1024,
  bodyBytes: 10 * 1024 * 1024,
  nesting: 64,
  expressionLength: 10_000,
  permissionLength: 1_000,
  idLength: 255,
  includeDepth: 4,
  batchSize: 5_000,
} as const;
