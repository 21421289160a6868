export * from '@fourspice/mice-style';
