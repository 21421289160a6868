export * from '@fourspice/cspice-style/format';
