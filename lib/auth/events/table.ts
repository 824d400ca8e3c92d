import { defineTable } from "../../store/search/table";
import { eventTypes, type AuthEvent } from "./event";

export const eventsTable = defineTable<AuthEvent>({
  name: "events",
  fields: { id: "integer", at: "datetime", type: { type: "string", values: eventTypes }, author: "string?", subject: "string?" },
  words: ["author", "subject", "type"],
  defaultSort: ["-id"],
  read: ({ id, at, type, author, subject, detail, hash }) => ({ id, at: at.toISOString(), type, author, subject, detail, hash }),
});
