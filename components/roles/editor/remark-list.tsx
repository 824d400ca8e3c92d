import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";
import { Prose } from "@/components/ui/prose";
import type { Span } from "@/lib/base/problem";
import type { LineRemark } from "./remarks";

interface RemarkListProps {
  remarks: readonly LineRemark[];
  /** The text has changed since, so the spans can't be trusted. */
  stale: boolean;
  onShow: (remark: LineRemark) => void;
  onFix: ((span: Span, insert: string) => void) | undefined;
}

const most = 6;

export function RemarkList({ remarks, stale, onShow, onFix }: RemarkListProps): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <ul aria-label="Findings" className="divide-y rounded-lg border text-xs">
      {remarks.slice(0, most).map((remark, i) => (
        <li key={i} className="flex gap-2 px-2.5 py-2 [&>svg]:mt-px [&>svg]:size-3.5 [&>svg]:shrink-0">
          {remark.severity === "error" ? <CircleAlert role="img" aria-label="Error" className="text-danger" /> : <TriangleAlert role="img" aria-label="Warning" className="text-warning" />}
          <div className="flex min-w-0 flex-col items-start gap-1.5">
            <p><button type="button" onClick={() => onShow(remark)} className="link mr-1.5">Line {formatCount(remark.line)}</button><Prose>{remark.message}</Prose></p>
            {onFix && remark.fixes?.map(({ label, insert, span = remark.span }) => (
              <Button key={label} size="sm" disabled={stale} onClick={() => onFix(span, insert)} className="h-auto! min-h-6 max-w-full whitespace-normal!"><Prose>{label}</Prose></Button>
            ))}
          </div>
        </li>
      ))}
      {remarks.length > most && <li className="px-2.5 py-2 text-muted">and {formatCount(remarks.length - most)} more, marked in the text</li>}
    </ul>
  );
}
