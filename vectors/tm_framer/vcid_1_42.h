/* Reference vectors for: spacelink hdl tm_framer --scid 27 --vcid 1,42 --frame-length 32 --tm-fecf off --framing tm --tm-scid uplink --tm-vcid 0 --idle-vcid 7 --ocf on --flush-frames 2 --priority none --tmr off --scid-port off */
#ifndef SPACELINK_TM_FRAMER_VCID_1_42_H
#define SPACELINK_TM_FRAMER_VCID_1_42_H
#ifndef SPACELINK_VECTOR_TYPES
#define SPACELINK_VECTOR_TYPES
#include <stddef.h>
#include <stdint.h>
/* The first symbol is the MSB of data[0]. Only a stage has a name. */
typedef struct { const char *name; size_t bits; const uint8_t *data; } spacelink_packet;
/* Each list ends with an entry whose data is NULL. The verdicts are a JSON array. */
typedef struct {
    const char *name;
    const spacelink_packet *input, *stages, *output;
    const char *verdicts;
} spacelink_case;
#endif

static const uint8_t spacelink_tm_framer_vcid_1_42_0_in_data[] = {
0,0,249,198,205,0,16,231,251,5,204,247,43,123,134,115,38,170,230,189,202,237,227,159,255,154,37,26,247,108,0,37,
220,255,129,96,59,71,144,13,242,32,255,144,194,220,65,173,91,130,13,255,30,81,121,24,150,124,75,245,
0};
static const spacelink_packet spacelink_tm_framer_vcid_1_42_0_in[] = {
{"", 192, spacelink_tm_framer_vcid_1_42_0_in_data + 0},
{"", 72, spacelink_tm_framer_vcid_1_42_0_in_data + 24},
{"", 72, spacelink_tm_framer_vcid_1_42_0_in_data + 33},
{"", 72, spacelink_tm_framer_vcid_1_42_0_in_data + 42},
{"", 72, spacelink_tm_framer_vcid_1_42_0_in_data + 51},
{NULL, 0, NULL}};
static const spacelink_packet spacelink_tm_framer_vcid_1_42_0_stages[] = {
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_framer_vcid_1_42_0_out_data[] = {
1,177,0,0,24,0,0,249,198,205,0,16,231,251,5,204,247,43,123,134,115,38,170,230,189,202,237,227,154,37,26,247,
1,191,1,0,31,254,255,255,255,255,109,182,216,97,69,31,17,241,151,22,114,60,190,126,0,177,222,144,144,13,242,32,
1,191,2,1,31,254,178,98,16,122,248,52,148,206,227,50,63,3,84,190,245,193,82,140,155,185,237,53,144,194,220,65,
1,177,3,1,24,1,159,7,255,192,0,0,14,85,85,85,85,85,85,85,85,85,85,85,85,85,85,85,150,124,75,245,
0};
static const spacelink_packet spacelink_tm_framer_vcid_1_42_0_out[] = {
{"", 256, spacelink_tm_framer_vcid_1_42_0_out_data + 0},
{"", 256, spacelink_tm_framer_vcid_1_42_0_out_data + 32},
{"", 256, spacelink_tm_framer_vcid_1_42_0_out_data + 64},
{"", 256, spacelink_tm_framer_vcid_1_42_0_out_data + 96},
{NULL, 0, NULL}};

#define SPACELINK_TM_FRAMER_VCID_1_42_CASES 1
static const spacelink_case spacelink_tm_framer_vcid_1_42[1] = {
{"turns", spacelink_tm_framer_vcid_1_42_0_in, spacelink_tm_framer_vcid_1_42_0_stages, spacelink_tm_framer_vcid_1_42_0_out,
 "[{\"packet_error\":false}]"},
};
#endif
