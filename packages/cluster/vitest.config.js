export { default } from "@ec/vitest-config";
