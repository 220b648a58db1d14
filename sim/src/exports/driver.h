/* The driver, whose code is in spacelink_tmtc.c. It allocates nothing, needs no C library, and never waits.
 *
 * The functions take no lock. These may run at the same time as each other, for example in an interrupt handler:
 * one call of spacelink_tmtc_receive, one call of spacelink_tmtc_send for each channel, and the functions for
 * interrupts. Two calls of spacelink_tmtc_channel must not overlap, and nor must two calls of the functions for keys
 * and counts. */
#ifndef __ASSEMBLER__
#include <stddef.h>
#include <stdint.h>
#ifdef __cplusplus
extern "C" {
#endif

/* The result of a function that can fail. */
typedef enum {
    SPACELINK_TMTC_OK = 0,
    /* The core is not ready. If a FIFO has had no room for all of a packet, call the function again at IRQ_ROOM. */
    SPACELINK_TMTC_AGAIN,
    /* No spacelink_tmtc answers at the address, or it was generated with other channels or another frame length. */
    SPACELINK_TMTC_WRONG_CORE,
    /* The core has no such channel, or cannot do this with it. */
    SPACELINK_TMTC_WRONG_CHANNEL,
    /* The octets are not one space packet: its version is not 0, or its length field disagrees with the length. */
    SPACELINK_TMTC_WRONG_PACKET,
    /* The core does not support the value. */
    SPACELINK_TMTC_WRONG_VALUE
} spacelink_tmtc_result;

/* A buffer for one unit from the uplink. A unit is the data of one FDU or, on a channel with segments, the joined data
 * of one or more segments without their headers. Set `data` and `capacity`. The driver sets the other members. */
typedef struct {
    uint8_t *data;
    size_t capacity;
    /* The unit's length in octets, its virtual channel, and its MAP or 0. */
    size_t length;
    uint8_t vcid;
    uint8_t map;
    /* 1 if the core or the driver has lost data of this virtual channel since the channel's previous unit. This unit
     * itself is whole. */
    uint8_t follows_loss;
    /* For the driver alone: whether the unit waits for further segments, and when it last got one. */
    uint8_t is_unfinished;
    uint32_t last_used;
} spacelink_tmtc_unit;

/* One core. Set the first four members, for example in an initializer, and then call spacelink_tmtc_start. */
typedef struct {
    /* The address of the core's registers. */
    uintptr_t base;
    /* The buffers for received units. Give one more than the number of MAPs that can have an unfinished unit at the
     * same time, each large enough for the longest unit. */
    spacelink_tmtc_unit *units;
    size_t unit_count;
    /* One bit per downlink channel, in the order of tm-vcid: set if the channel's source, such as a payload, keeps
     * running when the processor is reset. spacelink_tmtc_start leaves the packet of such a channel alone. */
    uint32_t running_sources;
    /* The number of FDUs that the driver has taken from the core. */
    uint32_t fdus;
    /* The number of units that the driver has dropped: because they were too long for their buffer, lacked a segment,
     * or had to give up their buffer. */
    uint32_t dropped_units;
    /* The number of segments that the driver has dropped, because it did not have the beginning of their unit. */
    uint32_t dropped_segments;
    /* For the driver alone: one bit for each virtual channel that has a loss to report. */
    uint32_t losses[2];
} spacelink_tmtc;

/* The state of the links. */
typedef struct {
    uint16_t uplink_scid;
    uint16_t downlink_scid;
    /* The length of a downlink frame, in octets. */
    uint16_t frame_length;
    uint8_t uplink_channels;
    uint8_t downlink_channels;
    /* One bit per receiver: it has bit lock, it has a carrier, and its latest frame was bad. */
    uint8_t locked;
    uint8_t carrier;
    uint8_t suspect;
    /* 1 while the messages of a cross-strapped partner arrive undamaged. */
    uint8_t partner_heard;
    /* The number of clock cycles since reset, now and at the latest time strobe. */
    uint32_t clock;
    uint32_t strobe_clock;
} spacelink_tmtc_link_status;

/* The state of one uplink channel. */
typedef struct {
    uint8_t vcid;
    uint32_t clcw;
    /* One bit for each of MAPs 0 to 31: the MAP has an unfinished unit, and the MAP is locked out. */
    uint32_t reassembling;
    uint32_t locked_out;
} spacelink_tmtc_channel_status;

/* Reads or writes the register at an offset, such as SPACELINK_TMTC_COUNT_CLTUS. */
uint32_t spacelink_tmtc_read(const spacelink_tmtc *core, uint32_t offset);
void spacelink_tmtc_write(const spacelink_tmtc *core, uint32_t offset, uint32_t value);

/* Takes the core over after a reset of the processor. The function abandons the packets that the earlier software had
 * not finished, discards an FDU that it had partly read, and disables all interrupts. Finished packets, unread FDUs,
 * the counters, the pending interrupts and the downlink's settings all stay. */
spacelink_tmtc_result spacelink_tmtc_start(spacelink_tmtc *core);

/* Reads the FDUs that wait, until one completes a unit. Returns that unit, or NULL if no unit is complete. The unit is
 * valid until the next call. A core whose FDUs go to a stream port never gives one. */
const spacelink_tmtc_unit *spacelink_tmtc_receive(spacelink_tmtc *core);

/* Writes as much of a space packet as the channel's FIFO has room for. `*sent` counts the octets that have been
 * written: set it to 0 for a new packet. While the result is SPACELINK_TMTC_AGAIN, repeat the call with the same
 * arguments before you send another packet on this channel. */
spacelink_tmtc_result spacelink_tmtc_send(const spacelink_tmtc *core, unsigned vcid, const uint8_t *packet,
                                          size_t length, size_t *sent);

/* The number of octets that a channel's FIFO has room for. It is 0 if the channel is not fed through the bus. */
size_t spacelink_tmtc_room(const spacelink_tmtc *core, unsigned vcid);

/* Abandons the unfinished packet of the downlink channel with this index in tm-vcid, which may be a stream channel. */
spacelink_tmtc_result spacelink_tmtc_abort(const spacelink_tmtc *core, unsigned index);

/* Sets the causes, such as SPACELINK_TMTC_IRQ_DISCARD, that raise the interrupt. All others are disabled. */
void spacelink_tmtc_enable_interrupts(const spacelink_tmtc *core, uint32_t causes);

/* Returns those of `causes` that are pending, and clears them. */
uint32_t spacelink_tmtc_take_interrupts(const spacelink_tmtc *core, uint32_t causes);

/* Sets the number of clock cycles in a downlink symbol, from 2 to 2^24 - 1, from the next frame on. A core whose symbol
 * clock comes from a pin refuses every value. */
spacelink_tmtc_result spacelink_tmtc_set_rate(const spacelink_tmtc *core, uint32_t clocks_per_symbol);

/* Sets the downlink's coding steps, such as SPACELINK_TMTC_CODING_CONV, from the next frame on. If the core lacks one
 * of the steps, it uses the others, and the result is SPACELINK_TMTC_WRONG_VALUE. */
spacelink_tmtc_result spacelink_tmtc_set_coding(const spacelink_tmtc *core, uint32_t steps);

void spacelink_tmtc_status(const spacelink_tmtc *core, spacelink_tmtc_link_status *status);

/* Reads the state of the uplink channel with this index in vcid. */
spacelink_tmtc_result spacelink_tmtc_channel(const spacelink_tmtc *core, unsigned index,
                                             spacelink_tmtc_channel_status *status);

/* Gives a security association of the uplink its key, and the count above which it accepts frames. `index` is the
 * association's place in the list of all, and must be 1 or more, because the first has its key from the board. The count
 * has its lowest word first. With CMAC, its two higher words must be zero. */
spacelink_tmtc_result spacelink_tmtc_load_key(const spacelink_tmtc *core, unsigned index, const uint8_t key[32],
                                              const uint32_t count[3]);

/* Disables a security association of the uplink until its key is loaded again. */
spacelink_tmtc_result spacelink_tmtc_remove_key(const spacelink_tmtc *core, unsigned index);

/* Reads the latest accepted count of an association, with its lowest word first. It is zero if the association has no key.
 * A core with only one association gives its count on the port tc_count, and refuses this call. */
spacelink_tmtc_result spacelink_tmtc_read_count(const spacelink_tmtc *core, unsigned index, uint32_t count[3]);

/* Gives the downlink a new epoch, and a new key unless `key` is NULL. Both come into use between frames. An epoch must
 * never be used again with the same key after a reset of the core. The result is SPACELINK_TMTC_AGAIN, and nothing is
 * changed, while the previous call's epoch still waits for the end of a frame. */
spacelink_tmtc_result spacelink_tmtc_set_epoch(const spacelink_tmtc *core, uint32_t epoch, const uint8_t *key);

#ifdef __cplusplus
}
#endif
#endif
