"use server";

import { z } from "zod";
import { action } from "@/lib/auth/action";
import { sampleRemoval } from "./sample";

export const loadSampleRemoval = action("admin", z.object({}), (_, { snapshot }) => sampleRemoval(snapshot));
