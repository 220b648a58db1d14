/* Runs the functions of the driver on request, for the tests in driver.rs.
 *
 * Each line of standard input is a request, and its answer is a line that begins with "=". Before the answer, each
 * access to a register is printed as a line that begins with "r" or "w". The value for a read comes from standard
 * input. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BASE 0x1000u

static unsigned number(void) {
    unsigned value;
    if (scanf("%u", &value) != 1) {
        exit(1);
    }
    return value;
}

static uint32_t load(uintptr_t address) {
    printf("r %u\n", (unsigned)(address - BASE));
    fflush(stdout);
    return number();
}

#define SPACELINK_TMTC_LOAD(address) load(address)
#define SPACELINK_TMTC_STORE(address, value) printf("w %u %u\n", (unsigned)((address) - BASE), (unsigned)(value))
#include "spacelink_tmtc.c"

static spacelink_tmtc_unit units[2];
static spacelink_tmtc core = {.base = BASE, .units = units, .unit_count = 2};

/* Returns a buffer that begins `offset` octets after a multiple of four, and ends where its allocation ends. So the
 * address sanitizer sees any access beyond the buffer. */
static uint8_t *buffer(size_t offset, size_t length) {
    return (uint8_t *)malloc(offset + length) + offset;
}

static void start(void) {
    const size_t offset = number(), capacity = number();
    core.running_sources = number();
    for (size_t index = 0; index < 2; index++) {
        units[index].data = buffer(offset, capacity);
        units[index].capacity = capacity;
    }
    printf("= %d\n", spacelink_tmtc_start(&core));
}

static void receive(void) {
    const spacelink_tmtc_unit *unit = spacelink_tmtc_receive(&core);
    printf("= %u %u", (unsigned)core.dropped_units, (unsigned)core.dropped_segments);
    if (unit != NULL) {
        printf(" %u %u %u", unit->vcid, unit->map, unit->follows_loss);
        for (size_t index = 0; index < unit->length; index++) {
            printf(" %u", unit->data[index]);
        }
    }
    printf("\n");
}

static void send(void) {
    const unsigned vcid = number(), offset = number(), length = number();
    size_t sent = number();
    uint8_t *packet = buffer(offset, length);
    int result;
    for (size_t index = 0; index < length; index++) {
        packet[index] = (uint8_t)number();
    }
    result = spacelink_tmtc_send(&core, vcid, packet, length, &sent);
    printf("= %d %u\n", result, (unsigned)sent);
}

static void link_status(void) {
    spacelink_tmtc_link_status status;
    spacelink_tmtc_status(&core, &status);
    printf("= %u %u %u %u %u %u %u %u %u\n", status.uplink_scid, status.downlink_scid, status.frame_length,
           status.uplink_channels, status.downlink_channels, status.locked, status.carrier, (unsigned)status.clock,
           (unsigned)status.strobe_clock);
}

static void channel_status(void) {
    spacelink_tmtc_channel_status status = {0, 0, 0, 0};
    const int result = spacelink_tmtc_channel(&core, number(), &status);
    printf("= %d %u %u %u %u\n", result, status.vcid, (unsigned)status.clcw, (unsigned)status.reassembling,
           (unsigned)status.locked_out);
}

/* Runs a function for keys and counts. Each request has a number, the first octet of a key whose octets count up or 256
 * for no key, and the three words of a count. */
static void keys(const char *name) {
    const unsigned value = number(), first = number();
    uint32_t count[3];
    uint8_t key[32];
    for (unsigned index = 0; index < 32; index++) {
        key[index] = (uint8_t)(first + index);
    }
    for (unsigned word = 0; word < 3; word++) {
        count[word] = number();
    }
    const int result = strcmp(name, "key_load") == 0     ? spacelink_tmtc_load_key(&core, value, key, count)
                       : strcmp(name, "key_remove") == 0 ? spacelink_tmtc_remove_key(&core, value)
                       : strcmp(name, "key_count") == 0  ? spacelink_tmtc_read_count(&core, value, count)
                                                         : spacelink_tmtc_set_epoch(&core, value, first < 256 ? key : NULL);
    printf("= %d %u %u %u\n", result, (unsigned)count[0], (unsigned)count[1], (unsigned)count[2]);
}

/* Runs a function that takes one number and returns one. */
static unsigned simple(const char *name, unsigned value) {
    if (strcmp(name, "enable") == 0) {
        spacelink_tmtc_enable_interrupts(&core, value);
        return 0;
    }
    return strcmp(name, "room") == 0    ? (unsigned)spacelink_tmtc_room(&core, value)
           : strcmp(name, "abort") == 0 ? (unsigned)spacelink_tmtc_abort(&core, value)
           : strcmp(name, "take") == 0  ? (unsigned)spacelink_tmtc_take_interrupts(&core, value)
           : strcmp(name, "rate") == 0  ? (unsigned)spacelink_tmtc_set_rate(&core, value)
                                        : (unsigned)spacelink_tmtc_set_coding(&core, value);
}

int main(void) {
    char name[16];
    while (fflush(stdout) == 0 && scanf("%15s", name) == 1) {
        if (strcmp(name, "start") == 0) {
            start();
        } else if (strcmp(name, "receive") == 0) {
            receive();
        } else if (strcmp(name, "send") == 0) {
            send();
        } else if (strcmp(name, "status") == 0) {
            link_status();
        } else if (strcmp(name, "channel") == 0) {
            channel_status();
        } else if (strncmp(name, "key_", 4) == 0) {
            keys(name);
        } else {
            printf("= %u\n", simple(name, number()));
        }
    }
    return 0;
}
