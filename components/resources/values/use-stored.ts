"use client";

import { useRef, useState } from "react";
import { toast } from "@/components/ui/toast";
import type { JsonObject } from "@/lib/base/json";
import { memberId } from "@/lib/policy/rows";

/** A known record with its values, or an actor with its attributes. */
export interface Stored {
  id: string;
  values: JsonObject;
}

async function load(path: string, member: string): Promise<JsonObject> {
  const response = await fetch(`/api/v1/${path}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  const { data } = (await response.json()) as { data: { attributes: Record<string, JsonObject> } };
  return data.attributes[member] ?? {};
}

/** The picked actor, or the picked record of `resource`. Its values are fetched when it is picked. */
export function useStored(of: "actor" | { resource: string }, first: Stored | null = null): [Stored | null, (id: string | null) => Promise<void>] {
  const [stored, setStored] = useState(first);
  const wanted = useRef<string>(null);

  async function pick(id: string | null): Promise<void> {
    wanted.current = id;
    if (id === null) return setStored(null);
    try {
      const values = await (of === "actor" ? load(`actors/${encodeURIComponent(id)}`, "properties") : load(`records/${encodeURIComponent(memberId(of.resource, id))}`, "values"));
      if (wanted.current === id) setStored({ id, values });
    } catch (error) {
      toast.error(`Couldn’t load ${id}`, { description: (error as Error).message });
    }
  }

  return [stored, pick];
}
