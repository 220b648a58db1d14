/* The driver of spacelink_tmtc. spacelink_tmtc.h describes its functions.
 *
 * The driver reaches the registers through a volatile pointer. If your bus needs something else, define the macros
 * SPACELINK_TMTC_LOAD and SPACELINK_TMTC_STORE when you compile this file. Define SPACELINK_TMTC_PORTABLE to make
 * the driver use no compiler extension.
 * SPDX-License-Identifier: MIT OR Apache-2.0 */
#include "spacelink_tmtc.h"

#ifndef SPACELINK_TMTC_LOAD
#define SPACELINK_TMTC_LOAD(address) (*(volatile const uint32_t *)(address))
#define SPACELINK_TMTC_STORE(address, value) (*(volatile uint32_t *)(address) = (value))
#endif

/* Move a word from or to four octets whose address is a multiple of four. The word has the first octet lowest. With GCC
 * or Clang on a little-endian processor, each is one instruction. */
#if defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ && !defined(SPACELINK_TMTC_PORTABLE)
typedef uint32_t __attribute__((may_alias)) aliased_word;
#define GET_WORD(octets) (*(const aliased_word *)(const void *)(octets))
#define PUT_WORD(octets, word) (*(aliased_word *)(void *)(octets) = (word))
#else
#define GET_WORD(octets) word_of(octets, 4)
#define PUT_WORD(octets, word) \
    ((octets)[0] = (uint8_t)(word), (octets)[1] = (uint8_t)((word) >> 8), (octets)[2] = (uint8_t)((word) >> 16), \
     (octets)[3] = (uint8_t)((word) >> 24))
#endif

#define READ(core, name) spacelink_tmtc_read(core, SPACELINK_TMTC_##name)
#define WRITE(core, name, value) spacelink_tmtc_write(core, SPACELINK_TMTC_##name, value)
#define FIELD(word, name) (((word) & SPACELINK_TMTC_##name) >> SPACELINK_TMTC_##name##_SHIFT)

/* The sequence flags of a segment header (ECSS-E-50-04 5.2.2). */
#define BEGINS_UNIT 0x40u
#define ENDS_UNIT 0x80u
/* The length of a space packet whose length field is zero (CCSDS 133.0-B-2 4.1.3). */
#define SHORTEST_PACKET 7u
/* The free room, in octets, at which a FIFO raises IRQ_ROOM. */
#define ROOM_LEVEL 1024u
/* The offset of the first uplink channel's CLCW. Its macro is named after that channel, so it varies with the
 * profile. */
#define FIRST_CLCW 0x100u

uint32_t spacelink_tmtc_read(const spacelink_tmtc *core, uint32_t offset) {
    return SPACELINK_TMTC_LOAD(core->base + offset);
}

void spacelink_tmtc_write(const spacelink_tmtc *core, uint32_t offset, uint32_t value) {
    SPACELINK_TMTC_STORE(core->base + offset, value);
}

#ifdef SPACELINK_TMTC_FDU_STATUS
/* Remembers that data of a virtual channel was lost, until that channel's next unit reports it. */
static void note_loss(spacelink_tmtc *core, uint32_t vcid) {
    core->losses[vcid / 32] |= (uint32_t)1 << vcid % 32;
}
#endif

spacelink_tmtc_result spacelink_tmtc_start(spacelink_tmtc *core) {
    uint32_t commands = ~(core->running_sources << SPACELINK_TMTC_COMMAND_ABORT_PACKET_SHIFT);
    commands &= SPACELINK_TMTC_COMMAND_ABORT_PACKET;
    if (READ(core, IDENTITY) != SPACELINK_TMTC_IDENTITY_RESET || READ(core, LINKS) != SPACELINK_TMTC_LINKS_RESET) {
        return SPACELINK_TMTC_WRONG_CORE;
    }
    WRITE(core, IRQ_ENABLE, 0);
    core->losses[0] = core->losses[1] = 0;
#ifdef SPACELINK_TMTC_FDU_STATUS
    const uint32_t status = READ(core, FDU_STATUS);
    if (status & SPACELINK_TMTC_FDU_STATUS_BEGUN) {
        commands |= SPACELINK_TMTC_COMMAND_ABORT_FDU;
        note_loss(core, FIELD(status, FDU_STATUS_VCID));
    }
#endif
    WRITE(core, COMMAND, commands);
    for (size_t index = 0; index < core->unit_count; index++) {
        core->units[index].is_unfinished = 0;
    }
    core->fdus = 0;
    core->dropped_units = 0;
    core->dropped_segments = 0;
    return SPACELINK_TMTC_OK;
}

#ifdef SPACELINK_TMTC_FDU_STATUS

/* Copies the next `length` octets of an FDU to `to`. The first `count` of them are in `held`, with the first octet
 * lowest. The others are read from the register at the address `port`. */
static void copy_from_fdu(uintptr_t port, uint32_t held, unsigned count, uint8_t *to, size_t length) {
    const uint8_t *end = to + length;
    while (to != end) {
        if (((uintptr_t)to & 3) == 0 && count < 4) {
            /* Store whole words. Each consists of the held octets and the first octets of the next word. */
            const unsigned held_bits = 8 * count;
            for (const uint8_t *stop = to + ((size_t)(end - to) & ~(size_t)3); to != stop; to += 4) {
                const uint32_t next = SPACELINK_TMTC_LOAD(port), word = held | next << held_bits;
                PUT_WORD(to, word);
                held = next >> 1 >> (31 - held_bits);
            }
            if (to == end) {
                return;
            }
        }
        if (count == 0) {
            held = SPACELINK_TMTC_LOAD(port);
            count = 4;
        }
        *to++ = (uint8_t)held;
        held >>= 8;
        count--;
    }
}

static void drop_unit(spacelink_tmtc *core, spacelink_tmtc_unit *unit) {
    core->dropped_units++;
    unit->is_unfinished = 0;
    note_loss(core, unit->vcid);
}

/* Drops the unfinished units that the FDU with this status shows to be broken, and returns the one that it
 * continues. */
static spacelink_tmtc_unit *continued_unit(spacelink_tmtc *core, uint32_t status, uint32_t flags) {
    spacelink_tmtc_unit *found = NULL;
    if (status & SPACELINK_TMTC_FDU_STATUS_LOSS) {
        note_loss(core, FIELD(status, FDU_STATUS_VCID));
    }
    for (size_t index = 0; index < core->unit_count; index++) {
        spacelink_tmtc_unit *unit = &core->units[index];
        const int has_same_map = unit->map == FIELD(status, FDU_STATUS_MAP);
        if (!unit->is_unfinished || unit->vcid != FIELD(status, FDU_STATUS_VCID)) {
            continue;
        }
        /* A lost FDU may have been a segment of any unit of its channel. */
        if ((status & SPACELINK_TMTC_FDU_STATUS_LOSS) || (has_same_map && (flags & BEGINS_UNIT))) {
            drop_unit(core, unit);
        } else if (has_same_map) {
            found = unit;
        }
    }
    return found;
}

/* Returns a buffer for a unit that begins with the FDU with this status. If every buffer holds an unfinished unit, the
 * unit that has waited longest for a segment is dropped, because the ground may have given it up. */
static spacelink_tmtc_unit *new_unit(spacelink_tmtc *core, uint32_t status) {
    spacelink_tmtc_unit *unit = core->units;
    for (size_t index = 1; index < core->unit_count && unit->is_unfinished; index++) {
        spacelink_tmtc_unit *other = &core->units[index];
        if (!other->is_unfinished || core->fdus - other->last_used > core->fdus - unit->last_used) {
            unit = other;
        }
    }
    if (unit->is_unfinished) {
        drop_unit(core, unit);
    }
    unit->length = 0;
    unit->vcid = (uint8_t)FIELD(status, FDU_STATUS_VCID);
    unit->map = (uint8_t)FIELD(status, FDU_STATUS_MAP);
    return unit;
}

/* Takes the FDU with this status from the core. Returns the unit that the FDU completes, or NULL. */
static spacelink_tmtc_unit *take_fdu(spacelink_tmtc *core, uint32_t status) {
    const uintptr_t port = core->base + SPACELINK_TMTC_FDU_DATA;
    const unsigned header = (status & SPACELINK_TMTC_FDU_STATUS_SEGMENT) != 0;
    const size_t fdu_length = FIELD(status, FDU_STATUS_LENGTH), length = fdu_length - header;
    const uint32_t first = SPACELINK_TMTC_LOAD(port), flags = header ? first : BEGINS_UNIT | ENDS_UNIT;
    spacelink_tmtc_unit *unit = continued_unit(core, status, flags);

    core->fdus++;
    if (flags & BEGINS_UNIT) {
        unit = new_unit(core, status);
    }
    if (unit == NULL || length > unit->capacity - unit->length) {
        if (unit == NULL) {
            core->dropped_segments++;
            note_loss(core, FIELD(status, FDU_STATUS_VCID));
        } else {
            drop_unit(core, unit);
        }
        /* An FDU of up to four octets has left the core with its first word. An abort would discard the next FDU. */
        if (fdu_length > 4) {
            WRITE(core, COMMAND, SPACELINK_TMTC_COMMAND_ABORT_FDU);
        }
        return NULL;
    }
    copy_from_fdu(port, first >> 8 * header, 4 - header, unit->data + unit->length, length);
    unit->length += length;
    unit->last_used = core->fdus;
    unit->is_unfinished = !(flags & ENDS_UNIT);
    if (unit->is_unfinished) {
        return NULL;
    }
    unit->follows_loss = core->losses[unit->vcid / 32] >> unit->vcid % 32 & 1;
    core->losses[unit->vcid / 32] &= ~((uint32_t)1 << unit->vcid % 32);
    return unit;
}

const spacelink_tmtc_unit *spacelink_tmtc_receive(spacelink_tmtc *core) {
    const spacelink_tmtc_unit *unit = NULL;
    while (unit == NULL && core->unit_count > 0) {
        const uint32_t status = READ(core, FDU_STATUS);
        if (!(status & SPACELINK_TMTC_FDU_STATUS_READY)) {
            break;
        }
        if ((status & SPACELINK_TMTC_FDU_STATUS_BEGUN) || FIELD(status, FDU_STATUS_LENGTH) == 0) {
            /* Something else has read a part of this FDU, or an upset has changed its length. Its channel has lost
             * it. */
            continued_unit(core, status | SPACELINK_TMTC_FDU_STATUS_LOSS, 0);
            core->dropped_units++;
            WRITE(core, COMMAND, SPACELINK_TMTC_COMMAND_ABORT_FDU);
            break;
        }
        unit = take_fdu(core, status);
    }
    return unit;
}

#else

const spacelink_tmtc_unit *spacelink_tmtc_receive(spacelink_tmtc *core) {
    (void)core;
    return NULL;
}

#endif

/* The offsets of the registers of each downlink channel that is fed through the bus. An entry of zeros ends the
 * list. */
#define PACKET_PORT(vcid) \
    {vcid, SPACELINK_TMTC_PACKET_DATA_##vcid, SPACELINK_TMTC_PACKET_LAST_##vcid, SPACELINK_TMTC_PACKET_ROOM_##vcid},
static const struct packet_port {
    uint16_t vcid, data, last, room;
} packet_ports[] = {SPACELINK_TMTC_BUS_CHANNELS(PACKET_PORT){0, 0, 0, 0}};

static const struct packet_port *packet_port(unsigned vcid) {
    for (const struct packet_port *port = packet_ports; port->data != 0; port++) {
        if (port->vcid == vcid) {
            return port;
        }
    }
    return NULL;
}

/* Returns `count` octets, which is at most 4, as a word with the first octet lowest. */
static uint32_t word_of(const uint8_t *octets, size_t count) {
    uint32_t word = 0;
    while (count > 0) {
        word = word << 8 | octets[--count];
    }
    return word;
}

/* Writes `words` words, which is at least 1, from `from` to the register at the address `port`. */
static void copy_to_fifo(uintptr_t port, const uint8_t *from, size_t words) {
    /* Load aligned words only. Each word for the core consists of the held octets and the first octets of such a
     * word. */
    const unsigned count = (unsigned)(0 - (uintptr_t)from) & 3, held_bits = 8 * count;
    const uint8_t *last = from + 4 * (words - 1);
    uint32_t held = word_of(from, count);
    for (from += count; from != last + count; from += 4) {
        const uint32_t next = GET_WORD(from);
        SPACELINK_TMTC_STORE(port, held | next << held_bits);
        held = next >> 1 >> (31 - held_bits);
    }
    /* An aligned load for the last word could reach beyond the packet. */
    SPACELINK_TMTC_STORE(port, word_of(last, 4));
}

spacelink_tmtc_result spacelink_tmtc_send(const spacelink_tmtc *core, unsigned vcid, const uint8_t *packet,
                                          size_t length, size_t *sent) {
    const struct packet_port *port = packet_port(vcid);
    size_t room, words;
    if (port == NULL) {
        return SPACELINK_TMTC_WRONG_CHANNEL;
    }
    if (length < SHORTEST_PACKET || packet[0] >> 5 != 0 ||
        ((size_t)packet[4] << 8 | packet[5]) != length - SHORTEST_PACKET) {
        return SPACELINK_TMTC_WRONG_PACKET;
    }
    if (*sent >= length || *sent % 4 != 0) {
        return SPACELINK_TMTC_WRONG_VALUE;
    }
    room = spacelink_tmtc_read(core, port->room);
    for (;;) {
        /* Every word but the packet's last goes to PACKET_DATA. */
        words = (length - *sent - 1) / 4;
        words = words < room / 4 ? words : room / 4;
        if (words > 0) {
            copy_to_fifo(core->base + port->data, packet + *sent, words);
        }
        *sent += 4 * words;
        if (words < room / 4) {
            break;
        }
        /* The FIFO may have drained meanwhile. IRQ_ROOM is certain to come only if the room is below its level now. */
        room = spacelink_tmtc_read(core, port->room);
        if (room < ROOM_LEVEL) {
            return SPACELINK_TMTC_AGAIN;
        }
    }
    spacelink_tmtc_write(core, port->last, word_of(packet + *sent, length - *sent));
    *sent = length;
    return SPACELINK_TMTC_OK;
}

size_t spacelink_tmtc_room(const spacelink_tmtc *core, unsigned vcid) {
    const struct packet_port *port = packet_port(vcid);
    return port == NULL ? 0 : spacelink_tmtc_read(core, port->room);
}

spacelink_tmtc_result spacelink_tmtc_abort(const spacelink_tmtc *core, unsigned index) {
    if (index >= FIELD(SPACELINK_TMTC_LINKS_RESET, LINKS_DOWNLINK_CHANNELS)) {
        return SPACELINK_TMTC_WRONG_CHANNEL;
    }
    WRITE(core, COMMAND, (uint32_t)1 << (SPACELINK_TMTC_COMMAND_ABORT_PACKET_SHIFT + index));
    return SPACELINK_TMTC_OK;
}

void spacelink_tmtc_enable_interrupts(const spacelink_tmtc *core, uint32_t causes) {
    WRITE(core, IRQ_ENABLE, causes);
}

uint32_t spacelink_tmtc_take_interrupts(const spacelink_tmtc *core, uint32_t causes) {
    const uint32_t pending = READ(core, IRQ_PENDING) & causes;
    WRITE(core, IRQ_PENDING, pending);
    return pending;
}

spacelink_tmtc_result spacelink_tmtc_set_rate(const spacelink_tmtc *core, uint32_t clocks_per_symbol) {
#ifdef SPACELINK_TMTC_DIVIDER
    if (clocks_per_symbol >= 2 && clocks_per_symbol <= 0xFFFFFFu) {
        WRITE(core, DIVIDER, clocks_per_symbol);
        return SPACELINK_TMTC_OK;
    }
#else
    (void)core;
    (void)clocks_per_symbol;
#endif
    return SPACELINK_TMTC_WRONG_VALUE;
}

spacelink_tmtc_result spacelink_tmtc_set_coding(const spacelink_tmtc *core, uint32_t steps) {
    WRITE(core, CODING, steps);
    return READ(core, CODING) == steps ? SPACELINK_TMTC_OK : SPACELINK_TMTC_WRONG_VALUE;
}

void spacelink_tmtc_status(const spacelink_tmtc *core, spacelink_tmtc_link_status *status) {
    const uint32_t spacecraft = READ(core, SPACECRAFT), links = READ(core, LINKS), receivers = READ(core, RECEIVERS);
    status->uplink_scid = (uint16_t)FIELD(spacecraft, SPACECRAFT_UPLINK);
    status->downlink_scid = (uint16_t)FIELD(spacecraft, SPACECRAFT_DOWNLINK);
    status->frame_length = (uint16_t)FIELD(links, LINKS_FRAME_LENGTH);
    status->uplink_channels = (uint8_t)FIELD(links, LINKS_UPLINK_CHANNELS);
    status->downlink_channels = (uint8_t)FIELD(links, LINKS_DOWNLINK_CHANNELS);
    status->locked = (uint8_t)FIELD(receivers, RECEIVERS_LOCK);
    status->carrier = (uint8_t)FIELD(receivers, RECEIVERS_CARRIER);
    status->suspect = (uint8_t)FIELD(receivers, RECEIVERS_SUSPECT);
#ifdef SPACELINK_TMTC_PARTNER
    status->partner_heard = (READ(core, PARTNER) & SPACELINK_TMTC_PARTNER_HEARD) != 0;
#else
    status->partner_heard = 0;
#endif
    status->strobe_clock = READ(core, STROBE_CLOCK);
    status->clock = READ(core, CLOCK);
}

spacelink_tmtc_result spacelink_tmtc_channel(const spacelink_tmtc *core, unsigned index,
                                             spacelink_tmtc_channel_status *status) {
    if (index >= FIELD(SPACELINK_TMTC_LINKS_RESET, LINKS_UPLINK_CHANNELS)) {
        return SPACELINK_TMTC_WRONG_CHANNEL;
    }
    WRITE(core, CHANNEL_SELECT, index);
    status->vcid = (uint8_t)FIELD(READ(core, CHANNEL), CHANNEL_UPLINK_VCID);
    status->clcw = spacelink_tmtc_read(core, FIRST_CLCW + 4 * index);
    status->reassembling = READ(core, PAC_REASSEMBLING);
    status->locked_out = READ(core, PAC_LOCKOUT);
    return SPACELINK_TMTC_OK;
}

#ifdef SPACELINK_TMTC_KEY_DATA
/* Begins to load the association that `select` selects, and writes its key, if there is one. */
static void begin_key(const spacelink_tmtc *core, uint32_t select, const uint8_t *key) {
    WRITE(core, KEY_SELECT, select);
    WRITE(core, COMMAND, SPACELINK_TMTC_COMMAND_BEGIN_KEY);
    for (unsigned at = 0; key != NULL && at < 32; at += 4) {
        const uint32_t high = (uint32_t)key[at] << 8 | key[at + 1], low = (uint32_t)key[at + 2] << 8 | key[at + 3];
        WRITE(core, KEY_DATA, high << 16 | low);
    }
}
#endif

spacelink_tmtc_result spacelink_tmtc_load_key(const spacelink_tmtc *core, unsigned index, const uint8_t key[32],
                                              const uint32_t count[3]) {
#ifdef SPACELINK_TMTC_SECURITY_COUNT
    if (SPACELINK_TMTC_COUNT_WORDS == 1 && (count[1] | count[2]) != 0) {
        return SPACELINK_TMTC_WRONG_VALUE;
    }
    if (index > 0 && index < SPACELINK_TMTC_ASSOCIATIONS) {
        begin_key(core, index, key);
        for (unsigned word = SPACELINK_TMTC_COUNT_WORDS; word-- > 0;) {
            WRITE(core, KEY_DATA, count[word]);
        }
        return SPACELINK_TMTC_OK;
    }
#else
    (void)core, (void)index, (void)key, (void)count;
#endif
    return SPACELINK_TMTC_WRONG_CHANNEL;
}

spacelink_tmtc_result spacelink_tmtc_remove_key(const spacelink_tmtc *core, unsigned index) {
#ifdef SPACELINK_TMTC_SECURITY_COUNT
    if (index > 0 && index < SPACELINK_TMTC_ASSOCIATIONS) {
        begin_key(core, index, NULL);
        return SPACELINK_TMTC_OK;
    }
#else
    (void)core, (void)index;
#endif
    return SPACELINK_TMTC_WRONG_CHANNEL;
}

spacelink_tmtc_result spacelink_tmtc_read_count(const spacelink_tmtc *core, unsigned index, uint32_t count[3]) {
#ifdef SPACELINK_TMTC_SECURITY_COUNT
    if (index < SPACELINK_TMTC_ASSOCIATIONS) {
        /* A frame can change the count between two words, so it is read until two readings agree. */
        for (unsigned turn = 0, agreed = 0; agreed < 3; turn++) {
            WRITE(core, KEY_SELECT, index | turn % 3 << SPACELINK_TMTC_KEY_SELECT_COUNT_WORD_SHIFT);
            const uint32_t word = READ(core, SECURITY_COUNT);
            agreed = turn >= 3 && word == count[turn % 3] ? agreed + 1 : 0;
            count[turn % 3] = word;
        }
        return SPACELINK_TMTC_OK;
    }
#else
    (void)core, (void)index, (void)count;
#endif
    return SPACELINK_TMTC_WRONG_CHANNEL;
}

spacelink_tmtc_result spacelink_tmtc_set_epoch(const spacelink_tmtc *core, uint32_t epoch, const uint8_t *key) {
#ifdef SPACELINK_TMTC_TM_EPOCH
    if (READ(core, KEY_STATUS) & SPACELINK_TMTC_KEY_STATUS_EPOCH_WAITS) {
        return SPACELINK_TMTC_AGAIN;
    }
    begin_key(core, SPACELINK_TMTC_KEY_SELECT_DOWNLINK, key);
    WRITE(core, TM_EPOCH, epoch);
    return SPACELINK_TMTC_OK;
#else
    (void)core, (void)epoch, (void)key;
    return SPACELINK_TMTC_WRONG_CHANNEL;
#endif
}
