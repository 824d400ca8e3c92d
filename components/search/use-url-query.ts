import { useRouter, useSearchParams } from "next/navigation";
import { useState, useTransition } from "react";

interface UrlQuery {
  text: string;
  setText(text: string): void;
  /** Puts a query in the URL, and goes back to the first page. */
  submit(query: string): void;
  pending: boolean;
}

/** The text of a search box, which follows `?q=` when a link or the Back button changes that. */
export function useUrlQuery(): UrlQuery {
  const router = useRouter();
  const inUrl = useSearchParams().get("q") ?? "";
  const [text, setText] = useState(inUrl);
  const [submitted, setSubmitted] = useState(inUrl);
  const [pending, startTransition] = useTransition();

  if (!pending && inUrl !== submitted) {
    setSubmitted(inUrl);
    setText(inUrl);
  }

  function submit(query: string): void {
    if (query === submitted) return;
    const url = new URL(window.location.href);
    url.searchParams.delete("page");
    if (query === "") url.searchParams.delete("q");
    else url.searchParams.set("q", query);
    setSubmitted(query);
    startTransition(() => router.replace(url.pathname + url.search, { scroll: false }));
  }

  return { text, setText, submit, pending };
}
