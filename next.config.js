process.env.NEXT_TELEMETRY_DISABLED = "1";
const root = import.meta.dirname;

/** @type {import("next").NextConfig} */
const config = {
  turbopack: { root },
  outputFileTracingRoot: root,
  // `npm test` checks the types, so a start needn't wait for that.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["@prisma/adapter-pg", "prom-client"],
  allowedDevOrigins: ["127.0.0.1"],
  agentRules: false,
  devIndicators: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  experimental: {
    agentUpgrade: false,
    mcpServer: false,
    serverActions: { bodySizeLimit: "10mb" },
    // Source maps of every dependency take much of a compile's time.
    turbopackInputSourceMaps: false,
    turbopackSourceMaps: false,
    turbopackLazyDynamicImports: true,
  },
};

export default config;
