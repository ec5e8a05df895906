import { prisma } from "@/client";

/** A transaction does not stop another from reading the same balance. */
export function payRacily(id: number, amount: number): Promise<boolean> {
  return prisma.$transaction(async (tx) => {
    const { balance } = await tx.account.findUniqueOrThrow({ where: { id } });
    if (balance < amount) return false;
    await tx.account.update({ where: { id }, data: { balance: { decrement: amount } } });
    await tx.payout.create({ data: { accountId: id } });
    return true;
  });
}

export function pay(id: number, amount: number): Promise<boolean> {
  return prisma.$transaction(async (tx) => {
    const where = { id, balance: { gte: amount } };
    const { count } = await tx.account.updateMany({ where, data: { balance: { decrement: amount } } });
    if (count === 0) return false;
    await tx.payout.create({ data: { accountId: id } });
    return true;
  });
}
