export * from '@fourspice/spicelib-style/format';
