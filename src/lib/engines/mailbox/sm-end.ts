import { DOORBELL, SM_MBX_VERSION } from './constants.ts';
import { End } from './end.ts';
import { asField, HEADER_LAYOUTS, readField } from './header.ts';
import { advance } from './indices.ts';
import type { ResultCode } from './results.ts';
import { type Fault, faultInSmHeader, FAULTS } from './validation.ts';

const FIELD = HEADER_LAYOUTS.sm;

/** An end of the switch-manager link. `local` is the version it supports, `remote` the one it announces. */
export class SmEnd extends End {
  protected open(): void {
    this.#restart();
    this.#postControl();
  }

  protected close(): void {
    this.remote = 0;
    this.abandon();
  }

  protected respond(): ResultCode {
    this.fault = faultInSmHeader(this.inHand, this);
    if (this.fault) return this.#fail(this.fault);
    if (readField(this.inHand, FIELD.err) !== 0) {
      this.#fallBack();
      this.#postControl();
      return 'OK';
    }
    if (readField(this.inHand, FIELD.ver) === 0) return this.#onVersionZero();

    if (this.state === 'CONNECT' && this.remote !== 0) this.state = 'OPEN';
    if (this.state !== 'CONNECT') this.fault = this.#receive();
    if (this.fault) return this.#fail(this.fault);
    this.#reply();
    return 'OK';
  }

  #onVersionZero(): ResultCode {
    const wasOpen = this.state === 'OPEN';
    if (wasOpen) {
      this.#restart();
    } else if (this.state === 'CONNECT') {
      this.remote = this.local;
    } else {
      this.state = 'CLOSED';
      this.local = this.remote = 0;
    }
    this.#postControl();
    return wasOpen ? 'RESET_REQUESTED' : 'OK';
  }

  #receive(): Fault | undefined {
    const headBefore = this.head;
    const fault = this.take(readField(this.inHand, FIELD.tail));
    if (fault) {
      // On this path the driver forgets to wrap its head.
      this.head = headBefore + this.headLen;
      return fault;
    }
    this.dispatcher.deliverWaiting();
    this.head = advance(this.geometry, this.head, -this.rx.pushed);
    this.rx.pushed = 0;
    return undefined;
  }

  #fail(fault: Fault): ResultCode {
    this.#fallBack();
    this.#postControl(1);
    return FAULTS[fault];
  }

  #fallBack(): void {
    if (this.state === 'OPEN') this.#restart();
    else this.remote = 0;
  }

  #restart(): void {
    this.abandon();
    this.local = SM_MBX_VERSION;
    this.remote = 0;
    this.head = this.tail = 1;
    this.state = 'CONNECT';
  }

  #reply(): void {
    if (this.state === 'CONNECT') return this.#postControl();
    const peerHead = readField(this.inHand, FIELD.head);
    this.offer(peerHead);
    this.tailLen = this.#wholeMessagesOnOffer();
    this.tail = advance(this.geometry, peerHead, this.tailLen);
    if (this.state === 'DISCONNECT' && this.tailLen === 0) {
      this.remote = 0;
      return this.#postControl();
    }
    this.post(this.#header(0), this.tailLen > 0 ? DOORBELL.REQ : 0);
  }

  /** One slot stays free, since a full ring would look like an empty one. */
  #wholeMessagesOnOffer(): number {
    const most = Math.min(this.tailLen, this.geometry.slots - 1);
    let total = 0;
    while (total < most && total + this.tx.lengthAt(total) <= most) total += this.tx.lengthAt(total);
    return total;
  }

  #header(error: number): number {
    const indices = asField(this.tail, FIELD.tail) | asField(this.head, FIELD.head);
    return indices | asField(this.remote, FIELD.ver) | asField(error, FIELD.err);
  }

  #postControl(error: number = 0): void {
    this.post(this.#header(error), this.local !== 0 ? DOORBELL.REQ : 0);
  }
}

/** Our stand-in for the switch manager, which is not in the kernel: it announces whatever the host does. */
export class FollowingManager extends SmEnd {
  override process(): ResultCode {
    if (this.state === 'CONNECT') {
      const hostVersion = readField(this.wire.memory.dwords[this.peerHeaderAt], FIELD.ver);
      this.local = this.remote = hostVersion === SM_MBX_VERSION ? SM_MBX_VERSION : 0;
    }
    return super.process();
  }
}
