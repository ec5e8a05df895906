import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "@/generated/client";

// Many apps keep the client here to survive hot reloads, so replicas that shared their globals would share it.
const globals = globalThis as { prisma?: PrismaClient };
globals.prisma ??= new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });

export const prisma = globals.prisma;
