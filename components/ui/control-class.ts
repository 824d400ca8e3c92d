/** The frame of anything that is typed in or picked from. It leaves height and padding to the control. */
export const controlClass = [
  "w-full min-w-0 rounded-md border border-line-strong bg-surface text-sm text-ink shadow-control outline-none",
  "focus-within:border-accent focus-within:ring-2 focus-within:ring-accent/20 disabled:bg-subtle disabled:text-muted",
  "aria-invalid:border-danger aria-invalid:ring-danger/20 has-aria-invalid:border-danger has-aria-invalid:ring-danger/20",
].join(" ");
