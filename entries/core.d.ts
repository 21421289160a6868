export * from '@fourspice/core';
