export * from '@fourspice/cspice-style';
