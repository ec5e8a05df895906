// A doctor may go off call only while another stays on.

export async function goOffCall(sql, name, isolation) {
  for (;;) {
    try {
      return await sql.begin(`isolation level ${isolation}`, async (tx) => {
        const [{ count }] = await tx`select count(*)::int from doctor where on_call`;
        if (count > 1) await tx`update doctor set on_call = false where name = ${name}`;
      });
    } catch (error) {
      if (error.code !== "40001") throw error;
    }
  }
}
