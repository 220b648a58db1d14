/* Drives spacelink_tmtc through its registers: it sets the downlink's rate, and reports the next command.
 *
 * Define SPACELINK_TMTC_BASE as the core's address, or link tmtc_read and tmtc_write of your own.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#include <inttypes.h>
#include <stdio.h>

#include "spacelink_tmtc.h"

#ifdef SPACELINK_TMTC_BASE
static uint32_t tmtc_read(uint32_t offset) {
    return *(volatile uint32_t *)((uintptr_t)SPACELINK_TMTC_BASE + offset);
}

static void tmtc_write(uint32_t offset, uint32_t value) {
    *(volatile uint32_t *)((uintptr_t)SPACELINK_TMTC_BASE + offset) = value;
}
#else
uint32_t tmtc_read(uint32_t offset);
void tmtc_write(uint32_t offset, uint32_t value);
#endif

/* Polls until one of the interrupt bits in `causes` is pending, and then clears those bits.
 * If the interrupt line is connected, write the bits to IRQ_ENABLE and sleep instead of polling. */
static void await(uint32_t causes) {
    while (!(tmtc_read(SPACELINK_TMTC_IRQ_PENDING) & causes)) {
    }
    tmtc_write(SPACELINK_TMTC_IRQ_PENDING, causes);
}

int main(void) {
    if (tmtc_read(SPACELINK_TMTC_IDENTITY) != SPACELINK_TMTC_IDENTITY_RESET) {
        puts("no spacelink_tmtc at this address");
        return 1;
    }

    /* Select four clock cycles per symbol and no convolutional code. Both apply from the next frame. */
    tmtc_write(SPACELINK_TMTC_DIVIDER, 4);
    tmtc_write(SPACELINK_TMTC_CODING, tmtc_read(SPACELINK_TMTC_CODING) & ~SPACELINK_TMTC_CODING_CONV);
    tmtc_write(SPACELINK_TMTC_IRQ_PENDING, SPACELINK_TMTC_IRQ_FRAME);
    await(SPACELINK_TMTC_IRQ_FRAME);
    puts("the downlink has its new rate");

    await(SPACELINK_TMTC_IRQ_FDU | SPACELINK_TMTC_IRQ_DISCARD);
    uint32_t last = tmtc_read(SPACELINK_TMTC_LAST_FRAME);
    printf("verdict %" PRIu32 " on channel %" PRIu32 "; %" PRIu32 " FDUs so far\n",
           last & SPACELINK_TMTC_LAST_FRAME_VERDICT,
           (last & SPACELINK_TMTC_LAST_FRAME_VCID) >> SPACELINK_TMTC_LAST_FRAME_VCID_SHIFT,
           tmtc_read(SPACELINK_TMTC_COUNT_VERDICT_FDU));
    return 0;
}
