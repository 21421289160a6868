export * from '@fourspice/icy-style/format';
