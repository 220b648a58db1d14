/* Reference vectors for: spacelink hdl tc_transmitter --randomizer off */
#ifndef SPACELINK_TC_TRANSMITTER_RANDOMIZER_OFF_H
#define SPACELINK_TC_TRANSMITTER_RANDOMIZER_OFF_H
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

static const uint8_t spacelink_tc_transmitter_randomizer_off_0_in_data[] = {
48,27,0,7,0,0,76,169,48,27,0,9,0,130,0,0,246,240,48,27,0,9,0,130,0,16,228,193,48,27,4,9,
0,130,0,0,240,81,48,27,4,9,0,130,0,16,226,96,0,27,0,7,255,1,112,251,0,27,0,8,0,1,2,190,
88,0,27,0,9,1,1,2,3,242,147,0,27,0,10,2,1,2,3,4,60,235,0,27,0,14,6,1,2,3,4,5,
6,7,8,20,187,0,27,0,15,7,1,2,3,4,5,6,7,8,9,207,144,0,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,159,113,0,27,0,18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,0,27,0,18,0,193,
17,4,192,0,0,4,1,2,3,114,23,141,128,32,27,0,7,0,225,187,34,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,
0};
static const spacelink_packet spacelink_tc_transmitter_randomizer_off_0_in[] = {
{"", 64, spacelink_tc_transmitter_randomizer_off_0_in_data + 0},
{"", 80, spacelink_tc_transmitter_randomizer_off_0_in_data + 8},
{"", 80, spacelink_tc_transmitter_randomizer_off_0_in_data + 18},
{"", 80, spacelink_tc_transmitter_randomizer_off_0_in_data + 28},
{"", 80, spacelink_tc_transmitter_randomizer_off_0_in_data + 38},
{"", 64, spacelink_tc_transmitter_randomizer_off_0_in_data + 48},
{"", 72, spacelink_tc_transmitter_randomizer_off_0_in_data + 56},
{"", 80, spacelink_tc_transmitter_randomizer_off_0_in_data + 65},
{"", 88, spacelink_tc_transmitter_randomizer_off_0_in_data + 75},
{"", 120, spacelink_tc_transmitter_randomizer_off_0_in_data + 86},
{"", 128, spacelink_tc_transmitter_randomizer_off_0_in_data + 101},
{"", 144, spacelink_tc_transmitter_randomizer_off_0_in_data + 117},
{"", 152, spacelink_tc_transmitter_randomizer_off_0_in_data + 135},
{"", 152, spacelink_tc_transmitter_randomizer_off_0_in_data + 154},
{"", 64, spacelink_tc_transmitter_randomizer_off_0_in_data + 173},
{"", 144, spacelink_tc_transmitter_randomizer_off_0_in_data + 181},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_randomizer_off_0_stages_data[] = {
48,27,0,7,0,0,76,169,85,85,85,85,85,85,48,27,0,9,0,130,0,0,246,240,85,85,85,85,48,27,0,9,
0,130,0,16,228,193,85,85,85,85,48,27,4,9,0,130,0,0,240,81,85,85,85,85,48,27,4,9,0,130,0,16,
226,96,85,85,85,85,0,27,0,7,255,1,112,251,85,85,85,85,85,85,0,27,0,8,0,1,2,190,88,85,85,85,
85,85,0,27,0,9,1,1,2,3,242,147,85,85,85,85,0,27,0,10,2,1,2,3,4,60,235,85,85,85,0,27,
0,14,6,1,2,3,4,5,6,7,8,20,187,85,85,85,85,85,85,0,27,0,15,7,1,2,3,4,5,6,7,8,
9,207,144,85,85,85,85,85,0,27,0,17,0,192,16,0,192,0,0,3,46,175,138,6,159,113,85,85,85,0,27,0,
18,0,193,16,0,255,255,0,4,1,2,3,17,130,141,128,85,85,0,27,0,18,0,193,17,4,192,0,0,4,1,2,
3,114,23,141,128,85,85,32,27,0,7,0,225,187,34,85,85,85,85,85,85,32,27,0,17,0,192,16,0,192,0,0,
3,46,175,138,6,217,101,85,85,85,48,27,0,7,0,0,76,164,169,85,85,85,85,85,85,122,48,27,0,9,0,130,
0,84,0,246,240,85,85,85,85,214,48,27,0,9,0,130,0,84,16,228,193,85,85,85,85,62,48,27,4,9,0,130,
0,232,0,240,81,85,85,85,85,170,48,27,4,9,0,130,0,232,16,226,96,85,85,85,85,66,0,27,0,7,255,1,
112,232,251,85,85,85,85,85,85,92,0,27,0,8,0,1,2,18,190,88,85,85,85,85,85,12,0,27,0,9,1,1,
2,10,3,242,147,85,85,85,85,92,0,27,0,10,2,1,2,34,3,4,60,235,85,85,85,68,0,27,0,14,6,1,
2,66,3,4,5,6,7,8,20,18,187,85,85,85,85,85,85,62,0,27,0,15,7,1,2,90,3,4,5,6,7,8,
9,142,207,144,85,85,85,85,85,174,0,27,0,17,0,192,16,20,0,192,0,0,3,46,175,158,138,6,159,113,85,85,
85,72,0,27,0,18,0,193,16,28,0,255,255,0,4,1,2,226,3,17,130,141,128,85,85,240,0,27,0,18,0,193,
17,150,4,192,0,0,4,1,2,244,3,114,23,141,128,85,85,0,32,27,0,7,0,225,187,56,34,85,85,85,85,85,
85,162,32,27,0,17,0,192,16,224,0,192,0,0,3,46,175,158,138,6,217,101,85,85,85,44,
0};
static const spacelink_packet spacelink_tc_transmitter_randomizer_off_0_stages[] = {
{"filled", 2128, spacelink_tc_transmitter_randomizer_off_0_stages_data + 0},
{"codewords", 2432, spacelink_tc_transmitter_randomizer_off_0_stages_data + 266},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_randomizer_off_0_out_data[] = {
235,144,48,27,0,7,0,0,76,164,169,85,85,85,85,85,85,122,197,197,197,197,197,197,197,121,235,144,48,27,0,9,
0,130,0,84,0,246,240,85,85,85,85,214,197,197,197,197,197,197,197,121,235,144,48,27,0,9,0,130,0,84,16,228,
193,85,85,85,85,62,197,197,197,197,197,197,197,121,235,144,48,27,4,9,0,130,0,232,0,240,81,85,85,85,85,170,
197,197,197,197,197,197,197,121,235,144,48,27,4,9,0,130,0,232,16,226,96,85,85,85,85,66,197,197,197,197,197,197,
197,121,235,144,0,27,0,7,255,1,112,232,251,85,85,85,85,85,85,92,197,197,197,197,197,197,197,121,235,144,0,27,
0,8,0,1,2,18,190,88,85,85,85,85,85,12,197,197,197,197,197,197,197,121,235,144,0,27,0,9,1,1,2,10,
3,242,147,85,85,85,85,92,197,197,197,197,197,197,197,121,235,144,0,27,0,10,2,1,2,34,3,4,60,235,85,85,
85,68,197,197,197,197,197,197,197,121,235,144,0,27,0,14,6,1,2,66,3,4,5,6,7,8,20,18,187,85,85,85,
85,85,85,62,197,197,197,197,197,197,197,121,235,144,0,27,0,15,7,1,2,90,3,4,5,6,7,8,9,142,207,144,
85,85,85,85,85,174,197,197,197,197,197,197,197,121,235,144,0,27,0,17,0,192,16,20,0,192,0,0,3,46,175,158,
138,6,159,113,85,85,85,72,197,197,197,197,197,197,197,121,235,144,0,27,0,18,0,193,16,28,0,255,255,0,4,1,
2,226,3,17,130,141,128,85,85,240,197,197,197,197,197,197,197,121,235,144,0,27,0,18,0,193,17,150,4,192,0,0,
4,1,2,244,3,114,23,141,128,85,85,0,197,197,197,197,197,197,197,121,235,144,32,27,0,7,0,225,187,56,34,85,
85,85,85,85,85,162,197,197,197,197,197,197,197,121,235,144,32,27,0,17,0,192,16,224,0,192,0,0,3,46,175,158,
138,6,217,101,85,85,85,44,197,197,197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_transmitter_randomizer_off_0_out[] = {
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 0},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 26},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 52},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 78},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 104},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 130},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 156},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 182},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 208},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 234},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 268},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 302},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 336},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 370},
{"", 208, spacelink_tc_transmitter_randomizer_off_0_out_data + 404},
{"", 272, spacelink_tc_transmitter_randomizer_off_0_out_data + 430},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_RANDOMIZER_OFF_CASES 1
static const spacelink_case spacelink_tc_transmitter_randomizer_off[1] = {
{"annex_f", spacelink_tc_transmitter_randomizer_off_0_in, spacelink_tc_transmitter_randomizer_off_0_stages, spacelink_tc_transmitter_randomizer_off_0_out,
 "[]"},
};
#endif
