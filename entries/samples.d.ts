/**
 * The path of a meta-kernel that loads leap seconds, the IAU's figures for the Sun, the Moon and
 * the planets, and their ephemeris from 2000 to 2030.
 */
export declare const SAMPLE_KERNELS: string;
