/* Reference vectors for: spacelink hdl tm_transmitter --interleave 1 --frame-length 32 --randomizer off */
#ifndef SPACELINK_TM_TRANSMITTER_RANDOMIZER_OFF_H
#define SPACELINK_TM_TRANSMITTER_RANDOMIZER_OFF_H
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

static const uint8_t spacelink_tm_transmitter_randomizer_off_0_in_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_off_0_in[] = {
{"", 256, spacelink_tm_transmitter_randomizer_off_0_in_data + 0},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_randomizer_off_0_stages_data[] = {
0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,
53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,45,153,42,250,
26,207,252,29,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,
28,29,30,31,53,129,59,135,188,158,198,60,61,250,110,219,74,228,118,114,30,247,57,71,14,38,120,128,38,157,108,145,
45,153,42,250,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_off_0_stages[] = {
{"codeblock", 512, spacelink_tm_transmitter_randomizer_off_0_stages_data + 0},
{"cadu", 544, spacelink_tm_transmitter_randomizer_off_0_stages_data + 64},
{NULL, 0, NULL}};
static const uint8_t spacelink_tm_transmitter_randomizer_off_0_out_data[] = {
86,8,28,151,26,167,61,62,66,37,85,86,233,43,164,152,24,222,146,109,46,16,99,163,223,10,73,185,245,196,184,119,
4,49,142,130,50,255,127,76,192,89,38,234,154,151,215,36,107,98,225,209,93,172,16,31,172,182,58,5,134,120,203,203,
119,141,253,62,65,67,12,240,190,144,113,58,228,138,91,207,61,96,210,47,219,123,110,12,51,207,91,82,61,121,104,16,
79,195,98,132,100,234,229,17,23,243,214,53,98,68,126,212,223,63,113,81,149,240,22,73,91,145,79,226,119,199,162,246,
151,3,30,105,139,53,161,226,
0};
static const spacelink_packet spacelink_tm_transmitter_randomizer_off_0_out[] = {
{"", 1088, spacelink_tm_transmitter_randomizer_off_0_out_data + 0},
{NULL, 0, NULL}};

#define SPACELINK_TM_TRANSMITTER_RANDOMIZER_OFF_CASES 1
static const spacelink_case spacelink_tm_transmitter_randomizer_off[1] = {
{"counting", spacelink_tm_transmitter_randomizer_off_0_in, spacelink_tm_transmitter_randomizer_off_0_stages, spacelink_tm_transmitter_randomizer_off_0_out,
 "[{\"length_error\":false}]"},
};
#endif
