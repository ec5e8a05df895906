import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { TypeOrmModule } from "@nestjs/typeorm";
import { Seat } from "./seat.entity";
import { SeatsController } from "./seats.controller";
import { SeatsService } from "./seats.service";

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: "postgres", url: process.env.DATABASE_URL, autoLoadEntities: true }),
    TypeOrmModule.forFeature([Seat]),
  ],
  controllers: [SeatsController],
  providers: [SeatsService],
})
class AppModule {}

NestFactory.create(AppModule).then((app) => app.enableShutdownHooks().listen(process.env.PORT ?? 3000));
