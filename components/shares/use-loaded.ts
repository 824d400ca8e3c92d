import { useEffect, useEffectEvent, useState } from "react";
import { callAction } from "@/components/save/call-action";
import type { ActionResult } from "@/lib/auth/action-result";

/** A server action's answer to `input`, and never its answer to an earlier one. Null asks for nothing. */
export function useLoaded<Input, Value>(load: (input: Input) => Promise<ActionResult<Value>>, input: Input | null): ActionResult<Value> | undefined {
  const key = JSON.stringify(input);
  const [answer, setAnswer] = useState<{ key: string; result: ActionResult<Value> }>();
  const ask = useEffectEvent(() => (input === null ? undefined : callAction(load(input))));
  useEffect(() => {
    let wanted = true;
    void ask()?.then((result) => wanted && setAnswer({ key, result }));
    return () => void (wanted = false);
  }, [key]);
  return answer?.key === key ? answer.result : undefined;
}
