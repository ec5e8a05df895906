export async function up(knex) {
  await knex.schema.createTable("coupon", (table) => {
    table.text("code").primary();
    table.boolean("used").notNullable().defaultTo(false);
  });
}

export async function down(knex) {
  await knex.schema.dropTable("coupon");
}
