export * from '@fourspice/spicelib-style';
