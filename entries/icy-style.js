export * from '@fourspice/icy-style';
