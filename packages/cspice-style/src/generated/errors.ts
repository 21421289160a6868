// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';

/** The size of a C buffer for a long message. */
export const SPICE_ERROR_LMSGLN = 1841;

/** The size of a C buffer for a short message. */
export const SPICE_ERROR_SMSGLN = 26;

/** The size of a C buffer for an explanation. */
export const SPICE_ERROR_XMSGLN = 81;

/** The size of a C buffer for a module's name. */
export const SPICE_ERROR_MODLEN = 33;

/** The size of a C buffer for a traceback. */
export const SPICE_ERROR_TRCLEN = 3696;

/** True. */
export const SPICETRUE = true;

/** False. */
export const SPICEFALSE = false;

/**
 * Gets or sets what a failure does.
 * @param actlen - buffer length for action
 */
export function erract_c(op: string, actlen: number, action: string | Ref<string>): void {
  try {
    const opArg = args.readString(op, 'op');
    const actlenArg = args.readInt(actlen, 'actlen');
    const actionArg = args.readSetting(action, 'action');
    const result = internal.errorAction(core.currentContext(), opArg, actionArg);
    args.writeSetting(action, 'action', result, actlenArg);
  } catch (error) {
    internal.signal(error, 'erract_c');
  }
}

/**
 * Gets or sets the messages to print. Nothing is ever printed.
 * @param lislen - buffer length for list
 */
export function errprt_c(op: string, lislen: number, list: string | Ref<string>): void {
  try {
    const opArg = args.readString(op, 'op');
    const lislenArg = args.readInt(lislen, 'lislen');
    const listArg = args.readSetting(list, 'list');
    const result = internal.printedMessages(core.currentContext(), opArg, listArg);
    args.writeSetting(list, 'list', result, lislenArg);
  } catch (error) {
    internal.signal(error, 'errprt_c');
  }
}

/**
 * Gets or sets the device for messages. Nothing is ever printed.
 * @param devlen - buffer length for device
 */
export function errdev_c(op: string, devlen: number, device: string | Ref<string>): void {
  try {
    const opArg = args.readString(op, 'op');
    const devlenArg = args.readInt(devlen, 'devlen');
    const deviceArg = args.readSetting(device, 'device');
    const result = internal.errorDevice(core.currentContext(), opArg, deviceArg);
    args.writeSetting(device, 'device', result, devlenArg);
  } catch (error) {
    internal.signal(error, 'errdev_c');
  }
}

/** Whether a failure has been signalled since the last reset. */
export function failed_c(): boolean {
  return internal.hasFailed(core.currentContext());
}

/** Whether a routine should return at once: a failure stands, in RETURN mode. */
export function return_c(): boolean {
  return internal.mustReturn();
}

/** Clears the error status. */
export function reset_c(): void {
  internal.resetErrorStatus(core.currentContext());
}

/**
 * The SHORT, LONG or EXPLAIN message of the standing failure.
 * @param msglen - buffer length for msg
 */
export function getmsg_c(option: string, msglen: number, msg: Ref<string>): void {
  try {
    const optionArg = args.readString(option, 'option');
    const msglenArg = internal.readBufferLength(msglen, 'msglen');
    args.checkRef(msg, 'msg');
    const result = internal.errorMessage(core.currentContext(), optionArg);
    args.writeString(msg, result, msglenArg);
  } catch (error) {
    internal.signal(error, 'getmsg_c');
  }
}

/** Starts the long message of a failure that the program will signal. */
export function setmsg_c(msg: string): void {
  try {
    const msgArg = args.readString(msg, 'msg');
    internal.setLongMessage(core.currentContext(), msgArg);
  } catch (error) {
    internal.signal(error, 'setmsg_c');
  }
}

/** Puts a string in place of the first marker in the long message. */
export function errch_c(marker: string, string: string): void {
  try {
    const markerArg = args.readString(marker, 'marker');
    const stringArg = args.readString(string, 'string');
    internal.fillMessageMarker(core.currentContext(), markerArg, stringArg);
  } catch (error) {
    internal.signal(error, 'errch_c');
  }
}

/** Puts a number in place of the first marker in the long message. */
export function errdp_c(marker: string, dpnum: number): void {
  try {
    const markerArg = args.readString(marker, 'marker');
    const dpnumArg = args.readDouble(dpnum, 'dpnum');
    internal.fillMessageNumber(core.currentContext(), markerArg, dpnumArg);
  } catch (error) {
    internal.signal(error, 'errdp_c');
  }
}

/** Puts an integer in place of the first marker in the long message. */
export function errint_c(marker: string, intnum: number): void {
  try {
    const markerArg = args.readString(marker, 'marker');
    const intnumArg = args.readInt(intnum, 'intnum');
    internal.fillMessageMarker(core.currentContext(), markerArg, String(intnumArg));
  } catch (error) {
    internal.signal(error, 'errint_c');
  }
}

/** Signals a failure with this short message. */
export function sigerr_c(msg: string): void {
  try {
    const msgArg = args.readString(msg, 'msg');
    internal.signalOwnError(core.currentContext(), msgArg);
  } catch (error) {
    internal.signal(error, 'sigerr_c');
  }
}

/** Adds a module to the traceback. */
export function chkin_c(module: string): void {
  try {
    const moduleArg = args.readString(module, 'module');
    internal.checkIn(core.currentContext(), moduleArg);
  } catch (error) {
    internal.signal(error, 'chkin_c');
  }
}

/** Takes the innermost module off the traceback. */
export function chkout_c(module: string): void {
  try {
    args.readString(module, 'module');
    internal.checkOut(core.currentContext());
  } catch (error) {
    internal.signal(error, 'chkout_c');
  }
}

/**
 * The traceback as one line.
 * @param tracelen - buffer length for trace
 */
export function qcktrc_c(tracelen: number, trace: Ref<string>): void {
  try {
    const tracelenArg = internal.readBufferLength(tracelen, 'tracelen');
    args.checkRef(trace, 'trace');
    const result = internal.traceback(core.currentContext());
    args.writeString(trace, result.join(' --> '), tracelenArg);
  } catch (error) {
    internal.signal(error, 'qcktrc_c');
  }
}

/** How many modules the traceback holds. */
export function trcdep_c(depth: Ref<number>): void {
  try {
    args.checkRef(depth, 'depth');
    const result = internal.traceback(core.currentContext());
    depth.value = result.length;
  } catch (error) {
    internal.signal(error, 'trcdep_c');
  }
}

/**
 * The module at a position in the traceback.
 * @param index - index counted from 0
 * @param namlen - buffer length for name
 */
export function trcnam_c(index: number, namlen: number, name: Ref<string>): void {
  try {
    const indexArg = args.readInt(index, 'index');
    const namlenArg = internal.readBufferLength(namlen, 'namlen');
    args.checkRef(name, 'name');
    const result = internal.tracedModule(core.currentContext(), indexArg);
    args.writeString(name, result, namlenArg);
  } catch (error) {
    internal.signal(error, 'trcnam_c');
  }
}

/** Turns the traceback off for good. */
export function trcoff_c(): void {
  internal.stopTracing(core.currentContext());
}
