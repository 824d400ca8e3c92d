CREATE TABLE "users" (
  "id" TEXT PRIMARY KEY,
  "email" TEXT NOT NULL,
  "name" TEXT,
  "role" TEXT NOT NULL,
  "disabled" BOOLEAN DEFAULT false NOT NULL,
  "managed" BOOLEAN DEFAULT false NOT NULL,
  "password_hash" TEXT,
  "identity" TEXT,
  "created_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP NOT NULL,
  "last_sign_in_at" TIMESTAMPTZ(3),
  CHECK ("role" IN ('admin', 'auditor'))
);
CREATE UNIQUE INDEX "users_email_key" ON "users" ("email");
CREATE UNIQUE INDEX "users_identity_key" ON "users" ("identity");

CREATE TABLE "sessions" (
  "hash" TEXT PRIMARY KEY,
  "user_id" TEXT NOT NULL REFERENCES "users" ("id") ON DELETE CASCADE,
  "expires_at" TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX "sessions_user_id_idx" ON "sessions" ("user_id");

CREATE TABLE "sign_in_attempts" (
  "id" TEXT PRIMARY KEY,
  "count" INTEGER NOT NULL,
  "resets_at" TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX "sign_in_attempts_resets_at_idx" ON "sign_in_attempts" ("resets_at");

CREATE TABLE "events" (
  "id" INTEGER PRIMARY KEY,
  "at" TIMESTAMPTZ(3) NOT NULL,
  "type" TEXT NOT NULL,
  "author" TEXT,
  "subject" TEXT,
  "detail" JSON NOT NULL,
  "hash" TEXT NOT NULL
);
CREATE INDEX "events_at_idx" ON "events" ("at");

CREATE TABLE "event_head" (
  "id" INTEGER PRIMARY KEY,
  "event" INTEGER NOT NULL,
  "hash" TEXT NOT NULL,
  CHECK ("id" = 1)
);
INSERT INTO "event_head" VALUES (1, 0, '');
