/** Aborts when the process is asked to stop. Asking again changes nothing, since npm passes on a Ctrl-C that has already arrived. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  // A terminal that has closed must not interrupt the shutdown.
  process.stdout.on("error", () => undefined);
  // npm sends its signals to a shell in between, which dies without passing them on.
  if (process.env.npm_lifecycle_event && ["start", "npx", "grantbook", "dev"].includes(process.env.npm_lifecycle_event)) {
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && controller.abort(), 250).unref();
  }
  return controller.signal;
}
