import { useRef, useState } from "react";
import { limits } from "@/lib/base/limits";
import { Problem, type Fault } from "@/lib/base/problem";
import type { Progress } from "@/lib/policy/import/progress";
import type { ImportOptions } from "@/lib/policy/import/read";
import { sendImport, type ImportPlan } from "./send-import";

export type ImportState =
  | { step: "idle" }
  | { step: "previewing" | "saving"; progress: Progress }
  /** `outdated`: the policy moved on before the save, and this is the new preview. */
  | { step: "previewed"; plan: ImportPlan; outdated: boolean }
  | { step: "refused"; faults: readonly Fault[]; status: number }
  | { step: "saved"; revision: number; changeCount: number };

interface Importing {
  file: File | null;
  options: ImportOptions;
  state: ImportState;
  choose(file: File): void;
  change(options: ImportOptions): void;
  save(plan: ImportPlan, reason: string): void;
}

const refusal = (detail: string): Problem => new Problem(413, { code: "unusable_file", detail });

/** Read once, so that what is saved is what was previewed, even if the file changes on disk. */
async function contentOf(file: File): Promise<Blob> {
  if (file.size > limits.policyBytes) throw refusal("The file is over the limit of 256 MB.");
  return new Blob([await file.arrayBuffer().catch(() => Promise.reject(refusal("The browser couldn’t read this. Choose a file, not a folder.")))]);
}

export function useImport(): Importing {
  const [chosen, setChosen] = useState<{ file: File; content: Promise<Blob> } | null>(null);
  const [options, setOptions] = useState<ImportOptions>({});
  const [state, setState] = useState<ImportState>({ step: "idle" });
  const current = useRef<AbortController>(null);

  async function send(content: Promise<Blob>, using: ImportOptions, saving?: { revision: number; reason: string }, outdated = false): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const show = (next: ImportState): void => void (signal.aborted || setState(next));
    const report = (progress: Progress): void => show({ step: saving ? "saving" : "previewing", progress });
    report({ stage: "uploading" });
    try {
      const plan = await sendImport({ content: await content, options: using, saving, signal }, report);
      show(saving ? { step: "saved", revision: plan.revision, changeCount: plan.changeCount } : { step: "previewed", plan, outdated });
      if (saving) {
        setChosen(null);
        setOptions({});
      }
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.status === 412) await send(content, using, undefined, true);
      else show({ step: "refused", faults: error.faults, status: error.status });
    }
  }

  return {
    file: chosen?.file ?? null,
    options,
    state,
    choose(file) {
      const content = contentOf(file);
      setChosen({ file, content });
      void send(content, options);
    },
    change(changes) {
      setOptions({ ...options, ...changes });
      if (chosen) void send(chosen.content, { ...options, ...changes });
    },
    save: ({ revision }, reason) => void (chosen && send(chosen.content, options, { revision, reason })),
  };
}
