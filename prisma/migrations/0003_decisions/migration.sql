CREATE TABLE "decisions" (
  "at" TIMESTAMPTZ(3) NOT NULL,
  "id" UUID NOT NULL,
  "revision" INTEGER NOT NULL,
  "endpoint" TEXT NOT NULL,
  "caller" TEXT NOT NULL,
  "request_id" TEXT NOT NULL,
  "allowed" BOOLEAN,
  "reason" TEXT,
  "actor" TEXT COLLATE "C",
  "resource" TEXT,
  "action" TEXT,
  "record_id" TEXT,
  "tenant" TEXT,
  "inputs" TEXT,
  "outcome" TEXT,
  PRIMARY KEY ("at", "id")
);
CREATE INDEX "decisions_actor_at_idx" ON "decisions" ("actor", "at");
