export * from '@fourspice/mice-style/format';
