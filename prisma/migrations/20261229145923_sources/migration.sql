-- AlterTable
ALTER TABLE "api_keys" ADD COLUMN     "owner_id" UUID,
ADD COLUMN     "owner_left" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "grants" ADD COLUMN     "source_id" UUID;

-- AlterTable
ALTER TABLE "identities" ADD COLUMN     "unproved" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "invitations" ADD COLUMN     "owner_id" UUID,
ADD COLUMN     "owner_left" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "outbox" ADD COLUMN     "user_id" UUID;

-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "source_id" UUID;

-- AlterTable
ALTER TABLE "users" ADD COLUMN     "own_role" TEXT;

-- AlterTable
ALTER TABLE "webhooks" ADD COLUMN     "owner_id" UUID,
ADD COLUMN     "owner_left" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "form_drafts" (
    "session_id" UUID NOT NULL,
    "page" TEXT NOT NULL,
    "fields" TEXT NOT NULL,
    "expires_at" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "form_drafts_pkey" PRIMARY KEY ("session_id","page")
);

-- CreateIndex
CREATE INDEX "grants_source_id_idx" ON "grants"("source_id");

-- CreateIndex
CREATE INDEX "oidc_records_session_id_idx" ON "oidc_records"("session_id");

-- CreateIndex
CREATE INDEX "sessions_source_id_idx" ON "sessions"("source_id") WHERE ("source_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "users_admins_idx" ON "users"("id") WHERE ("role" = 'admin');

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "form_drafts" ADD CONSTRAINT "form_drafts_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "grants" ADD CONSTRAINT "grants_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Apps' grants whose session has ended.
DELETE FROM oidc_records r WHERE session_id IS NOT NULL AND NOT EXISTS (SELECT FROM sessions s WHERE s.id = r.session_id);

-- AddForeignKey
ALTER TABLE "oidc_records" ADD CONSTRAINT "oidc_records_session_id_fkey" FOREIGN KEY ("session_id") REFERENCES "sessions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Who made each key, invitation and webhook with codes, as far back as the activity log reaches.
UPDATE api_keys k SET owner_id = (
  SELECT actor_id FROM events
  WHERE type = 'admin_change' AND reason = 'key-created' AND detail = k.name
    AND created_at BETWEEN k.created_at AND k.created_at + interval '1 minute'
  ORDER BY created_at LIMIT 1);

UPDATE webhooks w SET owner_id = (
  SELECT actor_id FROM events
  WHERE type = 'admin_change' AND reason = 'webhook-added' AND detail LIKE '%, includeCodes'
    AND created_at BETWEEN w.created_at AND w.created_at + interval '1 minute'
  ORDER BY created_at LIMIT 1)
WHERE include_codes;

UPDATE invitations i SET owner_id = (
  SELECT actor_id FROM events WHERE email = i.email AND created_at = i.created_at AND reason = 'invited' ORDER BY id DESC LIMIT 1)
WHERE accepted_at IS NULL;

UPDATE api_keys SET owner_left = true WHERE owner_id IS NOT NULL
  AND NOT EXISTS (SELECT FROM users u WHERE u.id = owner_id AND u.role = 'admin' AND u.disabled_at IS NULL);
UPDATE webhooks SET owner_left = true WHERE owner_id IS NOT NULL
  AND NOT EXISTS (SELECT FROM users u WHERE u.id = owner_id AND u.role = 'admin' AND u.disabled_at IS NULL);
UPDATE invitations SET owner_left = true WHERE owner_id IS NOT NULL
  AND NOT EXISTS (SELECT FROM users u WHERE u.id = owner_id AND u.role = 'admin' AND u.disabled_at IS NULL);

-- The identities that made an account with no emailed code. Google is the authority at Gmail. While nobody has signed in
-- by mail, a password, a passkey, a second factor or a new address shows that the same person entered a code.
UPDATE identities i SET unproved = true FROM users u
WHERE u.id = i.user_id AND i.created_at = u.verified_at
  AND NOT (i.issuer = 'https://accounts.google.com' AND i.email = u.email AND u.email ~ '@(gmail|googlemail)\.com$')
  AND NOT EXISTS (SELECT FROM events WHERE user_id = u.id AND created_at = u.verified_at AND purpose = 'connect')
  AND NOT EXISTS (SELECT FROM events WHERE user_id = u.id AND type = 'account_changed' AND reason = 'email-changed')
  AND (u.vouched_at IS NULL OR (u.password_hash IS NULL AND u.second_factor_at IS NULL
    AND NOT EXISTS (SELECT FROM passkeys WHERE user_id = u.id)));

-- Where the mailbox has been proved since, that may have been by another person, who must not share the account.
DELETE FROM sessions s USING users u
WHERE u.id = s.user_id AND u.vouched_at IS NULL AND s.methods = '{provider}'
  AND EXISTS (SELECT FROM identities WHERE user_id = u.id AND unproved);

-- The others become unverified. `imported_at` marks an account that has been let in, and is no unfinished registration.
UPDATE users u SET verified_at = NULL, imported_at = coalesce(imported_at, created_at)
WHERE vouched_at IS NOT NULL AND password_hash IS NULL AND second_factor_at IS NULL
  AND NOT EXISTS (SELECT FROM passkeys WHERE user_id = u.id)
  AND NOT EXISTS (SELECT FROM events WHERE user_id = u.id AND type = 'account_changed' AND reason = 'email-changed')
  AND NOT EXISTS (
    SELECT FROM identities i WHERE i.user_id = u.id
      AND i.issuer = 'https://accounts.google.com' AND i.email = u.email AND u.email ~ '@(gmail|googlemail)\.com$');

-- What happened at an address until someone left it is theirs, and so is the notice of their leaving.
CREATE TEMPORARY TABLE moves ON COMMIT DROP AS
SELECT user_id, created_at AS left_at, (
  SELECT email FROM events earlier
  WHERE earlier.user_id = moved.user_id AND earlier.created_at <= moved.created_at AND earlier.id < moved.id
    AND earlier.outcome = 'success' AND earlier.email <> moved.email
  ORDER BY created_at DESC, id DESC LIMIT 1) AS email
FROM events moved WHERE type = 'account_changed' AND reason = 'email-changed' AND email IS NOT NULL;

UPDATE events e SET user_id = (
  SELECT user_id FROM moves
  WHERE email = e.email AND (e.created_at <= left_at OR (e.reason = 'email-changed' AND e.created_at <= left_at + interval '1 day'))
  ORDER BY left_at LIMIT 1)
WHERE user_id IS NULL AND email IN (SELECT email FROM moves);

UPDATE outbox o SET user_id = (
  SELECT user_id FROM moves WHERE email = o.recipient AND o.created_at <= left_at ORDER BY left_at LIMIT 1)
WHERE recipient IN (SELECT email FROM moves);
