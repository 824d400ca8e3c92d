export interface LeaveGuard {
  /** Marks the page as having unsaved changes, until the returned function is called. */
  hold: () => () => void;
  confirm: (leave: () => void) => void;
  listen: () => () => void;
}

/** Next has no way to hold up a navigation, so this catches each way of starting one before Next sees it. */
export function createLeaveGuard(ask: (leave: () => void) => void): LeaveGuard {
  let holds = 0;
  let agreedUntil = 0;
  const guarding = (): boolean => holds > 0 && Date.now() > agreedUntil;

  function confirm(leave: () => void): void {
    if (!guarding()) return leave();
    ask(() => {
      // The navigation that was agreed to comes past these listeners again.
      agreedUntil = Date.now() + 1000;
      leave();
    });
  }

  function onClick(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
    if (!guarding() || !(link instanceof HTMLAnchorElement) || link.target === "_blank" || link.hasAttribute("download")) return;
    if (event.metaKey || event.ctrlKey || event.shiftKey || isThisPage(link.href)) return;
    event.preventDefault();
    event.stopPropagation();
    confirm(() => (link.isConnected ? link.click() : location.assign(link.href)));
  }

  function onNavigate(event: NavigateEvent): void {
    if (!guarding() || event.navigationType !== "traverse" || !event.cancelable || isThisPage(event.destination.url)) return;
    const { key } = event.destination;
    event.preventDefault();
    confirm(() => window.navigation.traverseTo(key));
  }

  return {
    confirm,
    hold() {
      holds++;
      return () => void holds--;
    },
    listen() {
      const listening = new AbortController();
      const { signal } = listening;
      document.addEventListener("click", onClick, { capture: true, signal });
      window.addEventListener("beforeunload", (event) => guarding() && event.preventDefault(), { signal });
      if ("navigation" in window) window.navigation.addEventListener("navigate", onNavigate, { signal });
      return () => listening.abort();
    },
  };
}

const isThisPage = (href: string): boolean => href.split("#")[0] === location.href.split("#")[0];
