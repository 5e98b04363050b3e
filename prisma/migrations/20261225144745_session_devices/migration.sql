-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "trusted_device_id" UUID;

-- AlterTable
ALTER TABLE "users" ADD COLUMN     "revoked_sessions" TEXT[] DEFAULT ARRAY[]::TEXT[];
