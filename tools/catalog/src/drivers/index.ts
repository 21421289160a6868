// Calls any routine in any flavour from plain data. Tools use this; the facades never do.

export * from './call';
export * from './compare';
export * from './flat-storage';
export * from './sample-functions';
export * from './values';
