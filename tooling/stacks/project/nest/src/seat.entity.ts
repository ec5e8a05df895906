import { Column, CreateDateColumn, Entity, PrimaryColumn } from "typeorm";

@Entity()
export class Seat {
  @PrimaryColumn() id!: string;
  @Column({ default: false }) taken!: boolean;
  @CreateDateColumn() created!: Date;
}
