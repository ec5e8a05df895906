import { ConflictException, Controller, Param, Post } from "@nestjs/common";
// biome-ignore lint/style/useImportType: Nest injects by the class, which must be there at run time.
import { SeatsService } from "./seats.service";

@Controller("seats")
export class SeatsController {
  constructor(private readonly seats: SeatsService) {}

  @Post(":id")
  async book(@Param("id") id: string): Promise<void> {
    const booked = await (process.env.FORM === "racy" ? this.seats.bookRacily(id) : this.seats.book(id));
    if (!booked) throw new ConflictException();
  }
}
