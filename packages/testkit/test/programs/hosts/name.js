export const name = process.env.NAME;
