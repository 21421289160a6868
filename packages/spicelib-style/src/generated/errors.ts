// Generated from tools/catalog by `npm run generate`. Change the catalog, not this file.

import * as core from '@fourspice/core';
import * as internal from '@fourspice/core/internal';
import * as args from '../arguments';
import type { Ref } from '@fourspice/core/internal';
import type { Input } from '../types';

/** Gets or sets what a failure does. */
export function ERRACT(OP: Input<string>, ACTION: string | Ref<string>): void {
  try {
    const opArg = args.readString(OP, 'OP');
    const actionArg = args.readSetting(ACTION, 'ACTION');
    const result = internal.errorAction(core.currentContext(), opArg, actionArg);
    args.writeSetting(ACTION, 'ACTION', result);
  } catch (error) {
    internal.signal(error, 'ERRACT');
  }
}

/** Gets or sets the messages to print. Nothing is ever printed. */
export function ERRPRT(OP: Input<string>, LIST: string | Ref<string>): void {
  try {
    const opArg = args.readString(OP, 'OP');
    const listArg = args.readSetting(LIST, 'LIST');
    const result = internal.printedMessages(core.currentContext(), opArg, listArg);
    args.writeSetting(LIST, 'LIST', result);
  } catch (error) {
    internal.signal(error, 'ERRPRT');
  }
}

/** Gets or sets the device for messages. Nothing is ever printed. */
export function ERRDEV(OP: Input<string>, DEVICE: string | Ref<string>): void {
  try {
    const opArg = args.readString(OP, 'OP');
    const deviceArg = args.readSetting(DEVICE, 'DEVICE');
    const result = internal.errorDevice(core.currentContext(), opArg, deviceArg);
    args.writeSetting(DEVICE, 'DEVICE', result);
  } catch (error) {
    internal.signal(error, 'ERRDEV');
  }
}

/** Whether a failure has been signalled since the last reset. */
export function FAILED(): boolean {
  return internal.hasFailed(core.currentContext());
}

/** Whether a routine should return at once: a failure stands, in RETURN mode. */
export function RETURN(): boolean {
  return internal.mustReturn();
}

/** Clears the error status. */
export function RESET(): void {
  internal.resetErrorStatus(core.currentContext());
}

/** The SHORT, LONG or EXPLAIN message of the standing failure. */
export function GETMSG(OPTION: Input<string>, MSG: Ref<string>): void {
  try {
    const optionArg = args.readString(OPTION, 'OPTION');
    args.checkRef(MSG, 'MSG');
    const result = internal.errorMessage(core.currentContext(), optionArg);
    args.writeString(MSG, result);
  } catch (error) {
    internal.signal(error, 'GETMSG');
  }
}

/** Starts the long message of a failure that the program will signal. */
export function SETMSG(MSG: Input<string>): void {
  try {
    const msgArg = args.readString(MSG, 'MSG');
    internal.setLongMessage(core.currentContext(), msgArg);
  } catch (error) {
    internal.signal(error, 'SETMSG');
  }
}

/** Puts a string in place of the first marker in the long message. */
export function ERRCH(MARKER: Input<string>, STRING: Input<string>): void {
  try {
    const markerArg = args.readString(MARKER, 'MARKER');
    const stringArg = args.readString(STRING, 'STRING');
    internal.fillMessageMarker(core.currentContext(), markerArg, stringArg);
  } catch (error) {
    internal.signal(error, 'ERRCH');
  }
}

/** Puts a number in place of the first marker in the long message. */
export function ERRDP(MARKER: Input<string>, DPNUM: Input<number>): void {
  try {
    const markerArg = args.readString(MARKER, 'MARKER');
    const dpnumArg = args.readDouble(DPNUM, 'DPNUM');
    internal.fillMessageNumber(core.currentContext(), markerArg, dpnumArg);
  } catch (error) {
    internal.signal(error, 'ERRDP');
  }
}

/** Puts an integer in place of the first marker in the long message. */
export function ERRINT(MARKER: Input<string>, INTNUM: Input<number>): void {
  try {
    const markerArg = args.readString(MARKER, 'MARKER');
    const intnumArg = args.readInt(INTNUM, 'INTNUM');
    internal.fillMessageMarker(core.currentContext(), markerArg, String(intnumArg));
  } catch (error) {
    internal.signal(error, 'ERRINT');
  }
}

/** Signals a failure with this short message. */
export function SIGERR(MSG: Input<string>): void {
  try {
    const msgArg = args.readString(MSG, 'MSG');
    internal.signalOwnError(core.currentContext(), msgArg);
  } catch (error) {
    internal.signal(error, 'SIGERR');
  }
}

/** Adds a module to the traceback. */
export function CHKIN(MODULE: Input<string>): void {
  try {
    const moduleArg = args.readString(MODULE, 'MODULE');
    internal.checkIn(core.currentContext(), moduleArg);
  } catch (error) {
    internal.signal(error, 'CHKIN');
  }
}

/** Takes the innermost module off the traceback. */
export function CHKOUT(MODULE: Input<string>): void {
  try {
    args.readString(MODULE, 'MODULE');
    internal.checkOut(core.currentContext());
  } catch (error) {
    internal.signal(error, 'CHKOUT');
  }
}

/** The traceback as one line. */
export function QCKTRC(TRACE: Ref<string>): void {
  try {
    args.checkRef(TRACE, 'TRACE');
    const result = internal.traceback(core.currentContext());
    args.writeString(TRACE, result.join(' --> '));
  } catch (error) {
    internal.signal(error, 'QCKTRC');
  }
}

/** How many modules the traceback holds. */
export function TRCDEP(DEPTH: Ref<number>): void {
  try {
    args.checkRef(DEPTH, 'DEPTH');
    const result = internal.traceback(core.currentContext());
    DEPTH.value = result.length;
  } catch (error) {
    internal.signal(error, 'TRCDEP');
  }
}

/**
 * The module at a position in the traceback.
 * @param INDEX - index counted from 1
 */
export function TRCNAM(INDEX: Input<number>, NAME: Ref<string>): void {
  try {
    const indexArg = args.readInt(INDEX, 'INDEX') - 1;
    args.checkRef(NAME, 'NAME');
    const result = internal.tracedModule(core.currentContext(), indexArg);
    args.writeString(NAME, result);
  } catch (error) {
    internal.signal(error, 'TRCNAM');
  }
}

/** Turns the traceback off for good. */
export function TRCOFF(): void {
  internal.stopTracing(core.currentContext());
}
