/* Reference vectors for: spacelink hdl tc_transmitter --fill randomized */
#ifndef SPACELINK_TC_TRANSMITTER_FILL_RANDOMIZED_H
#define SPACELINK_TC_TRANSMITTER_FILL_RANDOMIZED_H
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

static const uint8_t spacelink_tc_transmitter_fill_randomized_0_in_data[] = {
64,199,38,218,185,237,194,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,16,246,227,232,119,150,170,202,197,46,
87,172,161,24,247,239,205,53,126,68,169,47,102,108,202,46,93,189,174,61,172,229,9,179,184,172,244,97,35,36,160,131,
0};
static const spacelink_packet spacelink_tc_transmitter_fill_randomized_0_in[] = {
{"", 8, spacelink_tc_transmitter_fill_randomized_0_in_data + 0},
{"", 48, spacelink_tc_transmitter_fill_randomized_0_in_data + 1},
{"", 56, spacelink_tc_transmitter_fill_randomized_0_in_data + 7},
{"", 64, spacelink_tc_transmitter_fill_randomized_0_in_data + 14},
{"", 104, spacelink_tc_transmitter_fill_randomized_0_in_data + 22},
{"", 112, spacelink_tc_transmitter_fill_randomized_0_in_data + 35},
{"", 120, spacelink_tc_transmitter_fill_randomized_0_in_data + 49},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_fill_randomized_0_stages_data[] = {
64,85,85,85,85,85,85,199,38,218,185,237,194,85,142,79,196,14,58,175,175,21,170,232,193,25,233,171,102,85,85,85,
85,85,85,16,246,227,232,119,150,170,202,197,46,87,172,161,85,24,247,239,205,53,126,68,169,47,102,108,202,46,93,189,
174,61,172,229,9,179,184,172,244,97,35,36,160,131,85,85,85,85,85,85,191,108,203,15,61,188,83,56,31,68,227,133,
43,83,113,118,90,84,82,70,169,234,147,118,155,113,0,173,147,57,220,122,244,100,11,239,207,125,178,31,127,172,63,169,
167,120,13,144,11,231,206,113,151,93,151,66,92,67,239,67,107,31,3,66,151,163,246,141,224,181,77,192,125,78,130,21,
254,139,149,7,253,238,251,27,191,108,203,15,61,188,83,82,56,31,68,227,133,43,83,100,113,118,90,84,82,70,169,206,
234,147,118,155,113,0,173,234,147,57,220,122,244,100,11,240,239,207,125,178,31,127,172,198,63,169,167,120,13,144,11,20,
231,206,113,151,93,151,66,42,92,67,239,67,107,31,3,40,66,151,163,246,141,224,181,150,77,192,125,78,130,21,254,230,
139,149,7,253,238,251,27,156,
0};
static const spacelink_packet spacelink_tc_transmitter_fill_randomized_0_stages[] = {
{"filled", 672, spacelink_tc_transmitter_fill_randomized_0_stages_data + 0},
{"randomized", 672, spacelink_tc_transmitter_fill_randomized_0_stages_data + 84},
{"codewords", 768, spacelink_tc_transmitter_fill_randomized_0_stages_data + 168},
{NULL, 0, NULL}};
static const uint8_t spacelink_tc_transmitter_fill_randomized_0_out_data[] = {
235,144,191,108,203,15,61,188,83,82,197,197,197,197,197,197,197,121,235,144,56,31,68,227,133,43,83,100,197,197,197,197,
197,197,197,121,235,144,113,118,90,84,82,70,169,206,197,197,197,197,197,197,197,121,235,144,234,147,118,155,113,0,173,234,
147,57,220,122,244,100,11,240,197,197,197,197,197,197,197,121,235,144,239,207,125,178,31,127,172,198,63,169,167,120,13,144,
11,20,197,197,197,197,197,197,197,121,235,144,231,206,113,151,93,151,66,42,92,67,239,67,107,31,3,40,197,197,197,197,
197,197,197,121,235,144,66,151,163,246,141,224,181,150,77,192,125,78,130,21,254,230,139,149,7,253,238,251,27,156,197,197,
197,197,197,197,197,121,
0};
static const spacelink_packet spacelink_tc_transmitter_fill_randomized_0_out[] = {
{"", 144, spacelink_tc_transmitter_fill_randomized_0_out_data + 0},
{"", 144, spacelink_tc_transmitter_fill_randomized_0_out_data + 18},
{"", 144, spacelink_tc_transmitter_fill_randomized_0_out_data + 36},
{"", 208, spacelink_tc_transmitter_fill_randomized_0_out_data + 54},
{"", 208, spacelink_tc_transmitter_fill_randomized_0_out_data + 80},
{"", 208, spacelink_tc_transmitter_fill_randomized_0_out_data + 106},
{"", 272, spacelink_tc_transmitter_fill_randomized_0_out_data + 132},
{NULL, 0, NULL}};

#define SPACELINK_TC_TRANSMITTER_FILL_RANDOMIZED_CASES 1
static const spacelink_case spacelink_tc_transmitter_fill_randomized[1] = {
{"boundary_lengths", spacelink_tc_transmitter_fill_randomized_0_in, spacelink_tc_transmitter_fill_randomized_0_stages, spacelink_tc_transmitter_fill_randomized_0_out,
 "[]"},
};
#endif
