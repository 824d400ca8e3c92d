import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { withQuery, type Query } from "@/components/shell/links";
import { buttonClass } from "@/components/ui/button";

/** Plain links, so that the browser streams the file to disk. */
export function DownloadButtons({ report, query }: { report: "access" | "traces" | "history" | "activity"; query?: Query }): ReactNode {
  return (
    <div className="flex gap-2">
      {(["CSV", "JSON"] as const).map((format) => (
        <a key={format} download aria-label={`Download ${report} as ${format}`} href={withQuery(`/api/reports/${report}`, { ...query, format: format.toLowerCase() })} className={buttonClass()}>
          <Download />{format}
        </a>
      ))}
    </div>
  );
}
