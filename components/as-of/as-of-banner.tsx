import type { ReactNode } from "react";
import { links } from "@/components/shell/links";
import { Callout } from "@/components/ui/callout";
import { TextLink } from "@/components/ui/link";
import { Prose } from "@/components/ui/prose";
import { Time } from "@/components/ui/time";
import { BackToNow } from "./as-of-control";
import type { Past } from "./past";

/** Marks a page that shows the past. It shows nothing for the present. */
export function AsOfBanner({ past, error }: { past: Past | null; error: string | null }): ReactNode {
  if (error) return <Callout tone="danger" title="Showing the present instead" className="mb-4" action={<BackToNow />}><Prose>{error}</Prose></Callout>;
  if (!past) return null;
  return (
    <Callout tone="warning" className="mb-4" action={<BackToNow />}>
      <span className="font-medium">You are looking {past.ahead ? "ahead" : "at the past"}.</span>{" "}
      {past.revision === 0 ? <>The policy was still empty on <Time value={past.at} format="exact" />.</> : (
        <>This is <TextLink href={links.revision(past.revision)}>revision {past.revision}</TextLink> on <Time value={past.at} format="exact" />, and is read-only.</>
      )}
    </Callout>
  );
}
