import { Injectable } from "@nestjs/common";
import { InjectRepository } from "@nestjs/typeorm";
import type { Repository } from "typeorm";
import { Seat } from "./seat.entity";

@Injectable()
export class SeatsService {
  constructor(@InjectRepository(Seat) private readonly seats: Repository<Seat>) {}

  async bookRacily(id: string): Promise<boolean> {
    const seat = await this.seats.findOneByOrFail({ id });
    if (seat.taken) return false;
    await this.seats.update({ id }, { taken: true });
    return true;
  }

  book(id: string): Promise<boolean> {
    return this.seats.manager.transaction(async (manager) => {
      const seat = await manager.findOneOrFail(Seat, { where: { id }, lock: { mode: "pessimistic_write" } });
      if (seat.taken) return false;
      await manager.update(Seat, { id }, { taken: true });
      return true;
    });
  }
}
