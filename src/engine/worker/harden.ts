export function harden(): void {}
