/* The firmware of the example system. It reaches the core only through the driver.
 *
 * Each command is a space packet, and its APID says what to do. After every start, the firmware sends a boot report.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#include "spacelink_tmtc.h"

enum {
    /* Telemetry: the number of starts since power-up, and the spacecraft identifier. */
    BOOT_REPORT = 1,
    /* Command: send this packet back. */
    ECHO = 2,
    /* Command: send this packet back, and then report with the same APID how many clock cycles the driver took. */
    TIMED_ECHO = 3,
    /* Command: send this packet back until the FIFO is full, and hang in the middle of that copy. */
    HANG = 4
};

#define VCID 0
#define LONGEST_UNIT 6000

static uint8_t buffers[2][LONGEST_UNIT];
static spacelink_tmtc_unit units[2] = {
    {.data = buffers[0], .capacity = LONGEST_UNIT},
    {.data = buffers[1], .capacity = LONGEST_UNIT},
};
static spacelink_tmtc core = {.base = 0x40000000, .units = units, .unit_count = 2};
/* A reset of the processor leaves the RAM as it is, so this counts the starts since power-up. */
static uint32_t starts;

/* Sleeps until one of the interrupt's causes is pending, and then clears it. */
static void sleep_until(uint32_t causes) {
    spacelink_tmtc_enable_interrupts(&core, causes);
    /* This is PicoRV32's instruction waitirq. */
    __asm__ volatile(".insn r 0x0B, 4, 4, zero, zero, zero" : : : "memory");
    spacelink_tmtc_take_interrupts(&core, causes);
}

static void send(const uint8_t *packet, size_t length) {
    size_t sent = 0;
    while (spacelink_tmtc_send(&core, VCID, packet, length, &sent) == SPACELINK_TMTC_AGAIN) {
        sleep_until(SPACELINK_TMTC_IRQ_ROOM);
    }
}

/* Sends a packet whose data are two 32-bit numbers. */
static void report(uint8_t apid, uint32_t first, uint32_t second) {
    static uint8_t packet[14] = {0, 0, 0xC0, 0, 0, sizeof packet - 7};
    packet[1] = apid;
    for (unsigned index = 0; index < 4; index++) {
        packet[6 + index] = (uint8_t)(first >> (24 - 8 * index));
        packet[10 + index] = (uint8_t)(second >> (24 - 8 * index));
    }
    send(packet, sizeof packet);
}

static uint32_t now(void) {
    return spacelink_tmtc_read(&core, SPACELINK_TMTC_CLOCK);
}

static void execute(const spacelink_tmtc_unit *command, uint32_t receiving_time) {
    const uint32_t start = now();
    size_t sent = 0;
    switch (command->length < 2 ? 0 : command->data[1]) {
    case ECHO:
        send(command->data, command->length);
        break;
    case TIMED_ECHO:
        send(command->data, command->length);
        report(TIMED_ECHO, receiving_time, now() - start);
        break;
    case HANG:
        while (spacelink_tmtc_send(&core, VCID, command->data, command->length, &sent) == SPACELINK_TMTC_OK) {
            sent = 0;
        }
        for (;;) {
        }
    }
}

/* The processor starts here, with its stack pointer set. */
__attribute__((section(".text.start"))) void start(void) {
    spacelink_tmtc_link_status status;
    while (spacelink_tmtc_start(&core) != SPACELINK_TMTC_OK) {
    }
    spacelink_tmtc_set_rate(&core, 2);
    spacelink_tmtc_status(&core, &status);
    report(BOOT_REPORT, ++starts, status.uplink_scid);
    for (;;) {
        const uint32_t before = now();
        const spacelink_tmtc_unit *command = spacelink_tmtc_receive(&core);
        if (command != NULL) {
            execute(command, now() - before);
        } else {
            sleep_until(SPACELINK_TMTC_IRQ_FDU_READY);
        }
    }
}
