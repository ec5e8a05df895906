import { Column, Entity, PrimaryColumn, UpdateDateColumn } from "typeorm";

@Entity()
export class Seat {
  @PrimaryColumn() id!: string;
  @Column({ default: false }) taken!: boolean;
  @UpdateDateColumn() changed!: Date;
}
